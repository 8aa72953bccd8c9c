/** The clauses with which many statements begin, for programs that build statements. */
import { assume, type Choose, choose, type Clause } from "../../statements/statement.ts";

/** A positive integer, swept from 1 to `highest`. */
export function positive(name: string, example: number, highest: number): Clause[] {
  return [choose(name, example, `1:${highest}`), assume(`${name}-positive`, `${name} >= 1`)];
}

export function prime(example: number, highest: number): Clause[] {
  return [choose("p", example, `2:${highest}`), assume("p-prime", "isPrime(p)")];
}

export function oddPrime(example: number, highest: number): Clause[] {
  return [...prime(example, highest), assume("p-odd", "odd(p)")];
}

/** A discriminant d, and a class K of H(d). */
export function classOfDiscriminant(d: number, K: string, lowest: number): Clause[] {
  const discriminant: Choose = { ...choose("d", d, `${lowest}:-3`), limitExponent: 10 };
  return [
    discriminant,
    assume("discriminant", "isDiscriminant(d)"),
    choose("K", K, "H(d)"),
    assume("class", "isClass(K, d)"),
  ];
}
