/**
 * One letter may have several meanings in a proof, such as one in each case. Each meaning has a name
 * of its own in the tree, so that no evaluator or prover can mix them up, and is written as the letter.
 */
import { type Expr, substitute, variable } from "./tree.ts";

export function namesake(letter: string, tag: string | number): string {
  return `${letter}@${tag}`;
}

export function letterOf(name: string): string {
  return name.includes("@") ? name.slice(0, name.indexOf("@")) : name;
}

/** `expr` with other names for its free variables. The functions that it calls keep theirs. */
export function renamed(expr: Expr, nameOf: (name: string) => string): Expr {
  return substitute(expr, (name, type) => variable(nameOf(name), type));
}
