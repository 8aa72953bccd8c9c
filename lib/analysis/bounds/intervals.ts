/** Intervals with integer ends that are sure to hold the values of a polynomial on a box. */
import { spend } from "../../base/budget.ts";
import {
  type End,
  EVERYTHING,
  type Interval,
  leastValue,
} from "../../algebra/integer_polynomial.ts";
import { floorDiv } from "../../arith/integers/integers.ts";
import { product, raised, sumOf } from "../../algebra/intervals.ts";
import type { Arranged, Atom, Mixed } from "./arranged.ts";

/** An interval for each letter. */
export type Box = Interval[];

/**
 * A lower bound for the numerator of p, less all terms in the letter `without`. Powers are followed
 * up to about 2^bits.
 */
export function lowerBound(p: Arranged, box: Box, bits: number, without = -1): End {
  let total: End = p.constant;
  for (const { letter, f } of p.curves) {
    if (letter !== without) total = sumOf(total, leastValue(f, box[letter]));
  }
  for (const term of p.mixed) {
    if (!(term.powers[without] > 0)) total = sumOf(total, termSpan(term, box, bits)[0]);
  }
  return total;
}

/** The values of a term, with the power of the letter `without` left out. */
export function termSpan(term: Mixed<bigint>, box: Box, bits: number, without = -1): Interval {
  let values: Interval = [term.coefficient, term.coefficient];
  term.powers.forEach((power, i) => {
    if (power > 0 && i !== without) values = product(values, raised(box[i], power));
  });
  for (const atom of term.atoms) {
    values = product(values, raised(atomSpan(atom, box, bits), atom.power));
  }
  return values;
}

function span(p: Arranged, box: Box, bits: number): Interval {
  let [lo, hi]: Interval = [p.constant, p.constant];
  for (const { letter, f } of p.curves) {
    lo = sumOf(lo, leastValue(f, box[letter]));
    hi = sumOf(hi, -leastValue(f.map((c) => -c), box[letter]));
  }
  for (const term of p.mixed) {
    const values = termSpan(term, box, bits);
    [lo, hi] = [sumOf(lo, values[0]), sumOf(hi, values[1])];
  }
  const down = (end: End): End => typeof end === "number" ? end : floorDiv(end, p.denominator);
  return [down(lo), -down(-hi)];
}

function atomSpan({ interval, args }: Atom<bigint>, box: Box, bits: number): Interval {
  spend(400, "Bounding these conditions");
  return interval?.(args.map((arg) => span(arg, box, bits)), bits) ?? EVERYTHING;
}
