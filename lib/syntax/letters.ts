/**
 * One letter may have several meanings in a proof, such as one in each case. Each meaning has a name
 * of its own in the tree, so that no evaluator or prover can mix them up, and is written as the letter.
 * A statement's page loads this file in the browser, so it imports nothing.
 */

export function namesake(letter: string, tag: string | number): string {
  return `${letter}@${tag}`;
}

export function letterOf(name: string): string {
  return name.includes("@") ? name.slice(0, name.indexOf("@")) : name;
}
