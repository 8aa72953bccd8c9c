/** A real number as the digits of it that are certain. */
import { absolute, type Enclosure, signOf } from "./enclosure.ts";
import { DEFAULT_DIGITS, type Real, workingDigits } from "./real.ts";
import { Refusal } from "../base/errors.ts";

const TOWARDS_ZERO = 1;

/** mantissa × 10^exponent, where the mantissa is cut short, or else `isBound` for the size. */
export interface Decimals {
  mantissa: string;
  exponent: number;
  isBound: boolean;
}

export function decimalsOf(x: Real, digits = DEFAULT_DIGITS): Decimals {
  let found: Decimals = { mantissa: "∞", exponent: 0, isBound: true };
  for (const precision of workingDigits(digits)) {
    let enclosure: Enclosure;
    try {
      enclosure = x.enclosure(precision);
    } catch (error) {
      // Writing a value never fails: it shows what is known.
      if (error instanceof Refusal) break;
      throw error;
    }
    const [least, most] = absolute(enclosure);
    if (!most.isFinite()) continue;
    const width = most.minus(least);
    const certain = width.isZero() ? digits : Math.min(digits, least.e - width.e - 2);
    if (signOf(enclosure) === 0 || certain < 1) {
      found = { mantissa: "1", exponent: most.e + 1, isBound: true };
      continue;
    }
    // The end that is further from 0 writes a value of 2 as 2.000…, and not as 1.999….
    const cut = most.toSD(certain, TOWARDS_ZERO), isPlain = cut.e > -7 && cut.e < certain - 1;
    const text = isPlain ? cut.toFixed(certain - 1 - cut.e) : cut.toExponential(certain - 1);
    const mantissa = (signOf(enclosure) < 0 ? "-" : "") + text.split("e")[0];
    found = { mantissa, exponent: isPlain ? 0 : cut.e, isBound: false };
    if (certain === digits) break;
  }
  return found;
}

/** 3.14159…, 1.38389… * 10^-87, or 0 ± 10^-258. */
export function realText(x: Real, digits?: number): string {
  const { mantissa, exponent, isBound } = decimalsOf(x, digits);
  if (isBound) return mantissa === "1" ? `0 ± 10^${exponent}` : "0 ± ∞";
  return `${mantissa}…${exponent === 0 ? "" : ` * 10^${exponent}`}`;
}
