/** Numbers, forms and polynomials in Unicode, as the tools show them. */
import type { PrimePower } from "../arith/factoring/factor.ts";
import { abs, bitLength } from "../arith/integers/integers.ts";
import type { Form, Point } from "../forms/form.ts";

/** In a formula a number keeps only its ends from here on; on its own, from `FULL` on. */
const SHORT = 40;
const FULL = 400;
const END = 10;

export function numberText(n: bigint, maxDigits: number = SHORT): string {
  if (n < 0n) return `−${numberText(-n, maxDigits)}`;
  // Writing out a very long number takes far longer than cutting off its ends.
  const surplus = Math.floor(0.301 * bitLength(n)) - 2 * FULL;
  const digits = String(surplus > 0 ? n / 10n ** BigInt(surplus) : n);
  if (digits.length <= maxDigits) return digits;
  return `${digits.slice(0, END)}…${String(n % 10n ** BigInt(END)).padStart(END, "0")}`;
}

export function fullText(n: bigint): string {
  return numberText(n, FULL);
}

/** As a factor or a later term, where a negative number needs brackets. */
export function factorText(n: bigint): string {
  return n < 0n ? `(${numberText(n)})` : numberText(n);
}

export function formText(form: Form): string {
  return `[${form.map((n) => numberText(n)).join(", ")}]`;
}

export function pointText(point: Point): string {
  return `(${point.map((n) => numberText(n)).join(", ")})`;
}

export function lambdaText(a: bigint, b: bigint, n: bigint | string): string {
  return `λ(${numberText(a)},${numberText(b)};${typeof n === "string" ? n : numberText(n)})`;
}

/** The sum of the terms, without those that are zero and without coefficients 1. */
export function sumText(
  terms: readonly (readonly [coefficient: bigint, monomial: string])[],
): string {
  const parts = terms.filter(([coefficient]) => coefficient !== 0n).map(([n, monomial], i) => {
    const sign = i === 0 ? (n < 0n ? "−" : "") : n < 0n ? " − " : " + ";
    return sign + (abs(n) === 1n && monomial ? "" : numberText(abs(n))) + monomial;
  });
  return parts.join("") || "0";
}

export function polynomialText([a, b, c]: Form): string {
  return sumText([[a, "x^2"], [b, "xy"], [c, "y^2"]]);
}

export function factorsText(factors: readonly PrimePower[]): string {
  const powers = factors.map(([p, e]) => numberText(p) + (e > 1 ? `^(${e})` : ""));
  return powers.join(" · ") || "1";
}
