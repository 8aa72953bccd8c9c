/** Linear inequalities, by Fourier and Motzkin's elimination. Each monomial is one unknown. */
import { spend } from "../base/budget.ts";
import { floorDiv, gcd, lcm } from "../arith/integers/integers.ts";
import { compare, denominator, divide, multiply, negate } from "../arith/integers/rational.ts";
import { numerator, ratio } from "../arith/integers/rational.ts";
import { leadingFirst, type Polynomial, polynomials, type Term } from "./multivariate.ts";

/** f ≥ 0, or f > 0. */
export interface Inequality {
  f: Polynomial;
  isStrict: boolean;
}

const MOST_KEPT = 60;

/** Undefined unless f is a constant. */
export function truthOf({ f, isStrict }: Inequality): boolean | undefined {
  const c = polynomials.constantValue(f);
  return c === undefined ? undefined : compare(c, 0n) >= Number(isStrict);
}

/** What follows without the monomial of `term`: all that does, unless `mostPairs` cuts it short. */
export function without(
  system: readonly Inequality[],
  term: Term,
  mostPairs: number = Infinity,
): Inequality[] {
  spend(300 * system.length, "Comparing these bounds");
  const rows = system.map((row) => (
    { row, slope: row.f.find((t) => leadingFirst(t, term) === 0)?.coefficient ?? 0n }
  ));
  const [upper, rest, lower] = [-1, 0, 1]
    .map((side) => rows.filter(({ slope }) => Math.sign(compare(slope, 0n)) === side));
  const sums = lower.flatMap((u) => upper.map((v) => [u, v])).slice(0, mostPairs).map(([u, v]) => ({
    f: polynomials.add(u.row.f, polynomials.scale(v.row.f, negate(divide(u.slope, v.slope)))),
    isStrict: u.row.isStrict || v.row.isStrict,
  }));
  return [...rest.map(({ row }) => row), ...sums];
}

/** True only if nothing satisfies them all. `isInteger` tells the unknowns that are integers. */
export function areImpossible(
  system: readonly Inequality[],
  isInteger: (index: number) => boolean,
): boolean {
  for (let old = new Set<Inequality>();;) {
    system = system.map((row) => old.has(row) ? row : tightened(row, isInteger));
    if (system.some((row) => truthOf(row) === false)) return true;
    system = system.filter((row) => truthOf(row) === undefined).slice(0, MOST_KEPT);
    if (system.length < 2) return false;
    old = new Set(system);
    const lead = system.map(({ f }) => f[0]).reduce((s, t) => leadingFirst(s, t) <= 0 ? s : t);
    system = without(system, lead);
  }
}

/** On integers, 2n > 3 is n ≥ 2. */
function tightened(row: Inequality, isInteger: (index: number) => boolean): Inequality {
  const { f, isStrict } = row;
  const varying = f.filter((term) => term.unknowns.length > 0);
  if (varying.length === 0 || !varying.every((term) => term.unknowns.every(isInteger))) return row;
  const factor = ratio(
    varying.reduce((m, term) => lcm(m, denominator(term.coefficient)), 1n),
    varying.reduce((d, term) => gcd(d, numerator(term.coefficient)), 0n),
  );
  const c = multiply(polynomials.constantValue(f.slice(varying.length))!, factor);
  if (factor === 1n && typeof c === "bigint" && !isStrict) return row;
  const whole = isStrict && typeof c === "bigint" ? c - 1n : floorDiv(numerator(c), denominator(c));
  const scaled = polynomials.scale(varying, factor);
  return { f: polynomials.add(scaled, polynomials.constant(whole)), isStrict: false };
}
