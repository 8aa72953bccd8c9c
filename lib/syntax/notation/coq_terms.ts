/** Numbers and truths as terms of Coq, and the arithmetic on them. */
import { gcd } from "../../arith/integers/gcd.ts";
import type { Expr } from "../tree.ts";

/** A formula that has no counterpart in Coq. Its message ends a sentence: "tau has no …". */
export class Untranslatable extends Error {}

/** An integer term over a positive constant, which Coq's tactics for Z can work with. */
export interface Scaled {
  top: string;
  bottom: bigint;
  /** The value of `top`, where that is a numeral. */
  constant?: bigint;
}

/** A term of the type Qc, with its integer parts if it was written as one quotient. */
export interface Fractional {
  term: string;
  parts?: [top: string, bottom: string];
}

export type CoqNumber = Scaled | Fractional;

/** A proposition, and the same as a `bool` unless it ranges over an infinite set. */
export interface Truth {
  prop: string;
  bool?: string;
}

/** What a function's entry translates its arguments with. Each method adds their conditions. */
export interface CoqWriter {
  number(expr: Expr): CoqNumber;
  /** For an argument that has to be an integer. */
  integer(expr: Expr | CoqNumber): string;
  /** For one that the evaluator also takes as a fraction. Only a goal may suppose so. */
  supposedInteger(u: CoqNumber): string;
  /** Whether the formula is to be proved, and not assumed. */
  readonly isGoal: boolean;
  /** For one that has to be a form with integer coefficients. */
  form(expr: Expr): string;
  /** A set or a tuple. */
  value(expr: Expr): string;
  /** Adds a proposition without which the call has no value. */
  require(condition: string): void;
  /** An integer of at least `least`. */
  atLeast(least: bigint, expr: Expr): string;
  /** An integer that a modulus divides just when it divides `u`. */
  multipleTest(u: CoqNumber, modulus: Expr): string;
  /** A property that only integers have. */
  ofInteger(expr: Expr, test: (n: string) => string): Truth;
}

/** A string is a term of the function's own type, and for a property a proposition. */
export type CoqNotation = (args: readonly Expr[], write: CoqWriter) => string | CoqNumber | Truth;

export function numeral(n: bigint): string {
  return n < 0n ? `(${n})` : String(n);
}

export function whole(top: string): Scaled {
  return { top, bottom: 1n };
}

export function constant(top: bigint, bottom = 1n): Scaled {
  return { top: numeral(top), bottom, constant: top };
}

export function isScaled(u: CoqNumber): u is Scaled {
  return "top" in u;
}

export function isWhole(u: CoqNumber): u is Scaled & { bottom: 1n } {
  return isScaled(u) && u.bottom === 1n;
}

export function asRational(u: CoqNumber): string {
  if (!isScaled(u)) return u.term;
  const top = call("rational", u.top);
  return u.bottom === 1n ? top : inQc(top, "/", `(rational ${u.bottom})`);
}

/** The scope of Qc would reach into a sum or a list, and give its numerals and signs another type. */
function inQc(...parts: string[]): string {
  const shielded = parts.map((part) =>
    /^\(rational \w+\)$|%Qc$|^.$/.test(part) ? part : `${part}%Z`
  );
  return `(${shielded.join(" ")})%Qc`;
}

/** Two integers whose quotient it is. They need not be coprime, nor the second positive. */
export function partsOf(u: CoqNumber): [top: string, bottom: string] {
  if (isScaled(u)) return [u.top, String(u.bottom)];
  return u.parts ?? [`(numerator ${u.term})`, `(denominator ${u.term})`];
}

function times(k: bigint, u: Scaled): string {
  if (k === 1n) return u.top;
  return u.constant === undefined ? `(${numeral(k)}*${u.top})` : numeral(k * u.constant);
}

/** The two numerators over one denominator, and that. */
export function overOne(u: Scaled, v: Scaled): [string, string, bigint] {
  const bottom = u.bottom * v.bottom / gcd(u.bottom, v.bottom);
  return [times(bottom / u.bottom, u), times(bottom / v.bottom, v), bottom];
}

export function added(u: CoqNumber, sign: "+" | "-", v: CoqNumber): CoqNumber {
  if (!isScaled(u) || !isScaled(v)) {
    return { term: inQc(asRational(u), sign, asRational(v)) };
  }
  const [s, t, bottom] = overOne(u, v);
  return { top: `(${s} ${sign} ${t})`, bottom };
}

export function negated(u: CoqNumber): CoqNumber {
  if (!isScaled(u)) return { term: inQc("-", u.term) };
  return u.constant === undefined ? { ...u, top: `(- ${u.top})` } : constant(-u.constant, u.bottom);
}

export function multiplied(u: CoqNumber, v: CoqNumber): CoqNumber {
  if (!isScaled(u) || !isScaled(v)) return { term: inQc(asRational(u), "*", asRational(v)) };
  const top = u.constant === 1n ? v.top : `(${u.top}*${v.top})`;
  return { top, bottom: u.bottom * v.bottom };
}

/** The divisor must be known not to be 0. */
export function divided(u: CoqNumber, v: CoqNumber): CoqNumber {
  if (isScaled(u) && isScaled(v) && v.constant) {
    const [factor, bottom] = v.constant < 0n ? [-v.bottom, -v.constant] : [v.bottom, v.constant];
    if (u.constant !== undefined) return constant(factor * u.constant, u.bottom * bottom);
    return { top: times(factor, u), bottom: u.bottom * bottom };
  }
  const term = inQc(asRational(u), "/", asRational(v));
  return isScaled(u) && isScaled(v)
    ? { term, parts: [times(v.bottom, u), times(u.bottom, v)] }
    : { term };
}

export function floorOf(u: CoqNumber): string {
  return isWhole(u) ? u.top : `(${partsOf(u).join(" / ")})`;
}

export function ceilingOf(u: CoqNumber): string {
  return isWhole(u) ? u.top : `(- ${floorOf(negated(u))})`;
}

/** Between two integers. */
export function related(s: string, relation: string, t: string): Truth {
  return { prop: `(${s} ${relation} ${t})`, bool: `(${s} ${relation}? ${t})` };
}

export function decided(prop: string): Truth {
  return { prop, bool: `(holds ${prop})` };
}

export function not({ prop, bool }: Truth): Truth {
  return { prop: `(~ ${prop})`, bool: bool && `(negb ${bool})` };
}

export function joined(word: "and" | "or", truths: readonly Truth[]): Truth {
  if (truths.length === 1) return truths[0];
  const [inProp, inBool] = word === "and" ? [" /\\ ", " && "] : [" \\/ ", " || "];
  return {
    prop: `(${truths.map(({ prop }) => prop).join(inProp)})`,
    bool: truths.every(({ bool }) => bool)
      ? `(${truths.map(({ bool }) => bool).join(inBool)})`
      : undefined,
  };
}

export function boolOf({ bool }: Truth): string {
  if (bool) return bool;
  throw new Untranslatable("a condition over an infinite set has no Coq definition");
}

/** A function of Definitions.v on some terms. */
export function call(name: string, ...terms: string[]): string {
  return `(${name} ${terms.join(" ")})`;
}
