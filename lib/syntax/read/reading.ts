/** What the reader knows at one place in a text. */
import { conjuncts, type Expr, isApply, memberType, type Scope, type Type } from "../tree.ts";
import { describeType } from "../../functions/type_rules.ts";
import type { Choice } from "./choices.ts";
import type { Macros } from "./macros.ts";
import type { Replacement, Spellings } from "./spellings.ts";
import { TextError } from "./text_error.ts";

/** What the lines before a formula say of its letters, beyond their types. */
export type Known = ReadonlyMap<string, "prime" | "integer" | "discriminant">;

export interface Context {
  known?: Known;
  macros?: Macros;
  /** Told of each doubt that no computation can settle, with the replacements that would. */
  warn?(message: string, offset: number, fixes?: Replacement[]): void;
  /** Told of each choice between two readings, perhaps more than once. True asks for the other. */
  takesOther?(choice: Choice): boolean;
}

/** A choice as the rule that makes it describes it. */
export interface Fork extends Pick<Choice, "kind" | "at" | "message"> {
  isFarFetched?: boolean;
  spellings?: Spellings;
}

export interface Listener {
  /** For a doubt whose other reading has no tree. */
  warn(message: string, offset: number, spellings?: Spellings): void;
  /** Records a choice. If this is true, the rule has to build the other reading. */
  takesOther(fork: Fork): boolean;
}

export const UNHEARD: Listener = { warn(): void {}, takesOther: () => false };

export interface Reading extends Listener {
  known: Known;
  scope: Scope;
  isTex: boolean;
  /** Whether it stands in $…$ or a display, and so is a source that TeX has set. */
  isDelimited: boolean;
  /** Whether the formula has a power series in it. */
  isBesideQ: boolean;
  isBesideMatrix?: boolean;
  /** Whether it is a side of a congruence modulo a polynomial, where [4k + 1] is in no doubt. */
  isInQCongruence?: boolean;
  /** Whether it is the argument of sin or exp, where i and π are expected. */
  isInAngle?: boolean;
  /** How many formulas lie around this one. */
  depth: number;
  /** The words that the text itself declares, as in `k in S`. None of them is a keyword. */
  declared: ReadonlySet<string>;
  /** Where new letters may appear, as under a sum sign: those met so far. */
  fresh?: Set<string>;
}

/** A formula that has been read, and where its text starts. */
export interface Part {
  expr: Expr;
  at: number;
}

/** `scope` with `names` running through a set of the type `set`. */
export function declare(scope: Scope, names: readonly string[], set: Type, at: number): Scope {
  const member = set === "set of any" ? undefined : memberType(set);
  if (names.length !== 1 && member && member !== `tuple ${names.length}`) {
    const message = `Each member of this set is ${describeType(member)}, ` +
      `which does not match the ${names.length} names.`;
    throw new TextError(message, at);
  }
  const extended = new Map(scope);
  for (const name of names) {
    if (extended.has(name)) throw new TextError(`The name ${name} is already in use.`, at);
    extended.set(name, names.length === 1 && member ? member : "number");
  }
  return extended;
}

/** What is known once `names` run through `set`. */
export function knownIn(known: Known, names: readonly string[], set: Expr): Known {
  if (!isApply(set, "primes", "range", "divisors", "solutions")) return known;
  const kind = set.name === "primes" ? "prime" : "integer";
  return new Map([...known, ...names.map((name) => [name, kind] as const)]);
}

/** What is known once `claim` is assumed. */
export function knownGiven(known: Known, claim: Expr): Known {
  const facts = conjuncts(claim).flatMap((part) => {
    if (!isApply(part, "isPrime", "isDiscriminant") || part.args[0].kind !== "variable") return [];
    const { name } = part.args[0];
    const isPrime = part.name === "isPrime" || known.get(name) === "prime";
    return [[name, isPrime ? "prime" : "discriminant"] as const];
  });
  return facts.length === 0 ? known : new Map([...known, ...facts]);
}

export function within(reading: Reading, names: readonly string[], set: Expr, at: number): Reading {
  const scope = declare(reading.scope, names, set.type, at);
  return { ...reading, scope, known: knownIn(reading.known, names, set) };
}

export function given(reading: Reading, claim: Expr): Reading {
  return { ...reading, known: knownGiven(reading.known, claim) };
}
