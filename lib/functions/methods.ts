/**
 * The functions that can be computed in several ways. A caller that is checking a lemma passes
 * methods that do not rest on that lemma.
 */
import { factor } from "../arith/factoring/factor.ts";
import { abs } from "../arith/integers/integers.ts";
import { primality } from "../arith/primes/primality.ts";
import { WORD } from "../arith/residues/word_kernel.ts";
import { brief, LimitError } from "../base/errors.ts";
import { isObstructed } from "../forms/by_factoring.ts";
import type { Form, Point } from "../forms/form.ts";
import { representations } from "../forms/represent.ts";
import { lambda } from "../series/lambda.ts";

export interface Methods {
  solutions(form: Form, n: bigint): readonly Point[];
  lambda(a: bigint, b: bigint, n: bigint): bigint;
  /** Set for a proof. Whatever tests for a prime or factors then asks one of the two checks below. */
  needsCertainPrimes?: boolean;
}

export type MethodName = "solutions" | "lambda";

export const FASTEST_METHODS: Methods = { solutions: representations, lambda };

export class ProbablePrimeError extends LimitError {}

/** The same methods, which refuse to give a value that rests on a probable prime. */
export function withCertainPrimes(methods: Methods): Methods {
  const relyOnSolving = (form: Form, n: bigint): void => {
    if (n >= WORD && !isObstructed(form, n)) relyOnFactors(n, certain);
  };
  const certain: Methods = {
    needsCertainPrimes: true,
    solutions(form, n) {
      const points = methods.solutions(form, n);
      relyOnSolving(form, n);
      return points;
    },
    lambda(a, b, n) {
      const value = methods.lambda(a, b, n);
      relyOnSolving([a, 0n, b], 8n * (n - 1n) + a + b);
      return value;
    },
  };
  return certain;
}

/** Gives n back, for a caller whose value depends on whether n is prime. */
export function relyOnPrimality(n: bigint, { needsCertainPrimes }: Methods): bigint {
  if (!needsCertainPrimes || n < WORD || primality(n) !== "probable prime") return n;
  throw new ProbablePrimeError(`${brief(n)} is only a probable prime.`);
}

/** Gives n back, for a caller whose value is read off the prime factors of n. */
export function relyOnFactors(n: bigint, methods: Methods): bigint {
  if (methods.needsCertainPrimes && abs(n) >= WORD) relyOnPrimality(factor(n).at(-1)![0], methods);
  return n;
}

function refuse(): never {
  throw new LimitError("No method was chosen for this function.");
}

/** For a constant that a prover computes in passing, where it does not know what may be used. */
export const NO_METHODS: Methods = { solutions: refuse, lambda: refuse, needsCertainPrimes: true };
