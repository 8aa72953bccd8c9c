/** Solutions of f(x, y) = n for forms that are not definite, which mostly have none or no end. */
import { spend } from "../base/budget.ts";
import { LimitError } from "../base/errors.ts";
import { divisors } from "../arith/factoring/divisors.ts";
import { factor } from "../arith/factoring/factor.ts";
import { productCost, sizeInBits } from "../arith/integers/cost.ts";
import { abs, extendedGcd, isqrt, isSquare, mod } from "../arith/integers/integers.ts";
import { sqrtMod } from "../arith/residues/sqrt_mod.ts";
import { content, discriminant, type Form, formsEqual, type Point } from "./form.ts";
import { applyMatrix, IDENTITY, type Matrix, multiplyMatrices, substitute } from "./matrix.ts";

const TASK = "Solving this quadratic equation";
/** How often each solution is moved on, for a caller that wants more of it than the equation. */
const FURTHER = 12;
const LONGEST_CYCLE = 1_000_000;

/** For a discriminant ≥ 0. There is at least one unless the equation has no solution at all. */
export function* someSolutions(form: Form, n: bigint): Iterable<Point> {
  const common = content(form) || 1n;
  if (n % common !== 0n) return;
  const f: Form = [form[0] / common, form[1] / common, form[2] / common];
  if (n === 0n) yield [0n, 0n];
  const solve = isSquare(discriminant(f)) ? ofSplitForm : byReduction;
  for (const [x, y] of solve(f, n / common)) yield* [[x, y], [-x, -y]];
}

/** Whether `someSolutions` gives every solution. */
export function hasFewSolutions(form: Form, n: bigint): boolean {
  const d = discriminant(form);
  return isSquare(d) ? d > 0n && n !== 0n : n === 0n;
}

/** With a zero of the form as its first basis vector, it is y(bx + cy). */
function* ofSplitForm(f: Form, n: bigint): Iterable<Point> {
  const zero = f[0] === 0n ? [1n, 0n] : [isqrt(discriminant(f)) - f[1], 2n * f[0]];
  const [g, u, v] = extendedGcd(zero[0], zero[1]);
  const basis: Matrix = [[zero[0] / g, -v], [zero[1] / g, u]];
  const [, b, c] = substitute(f, basis);
  if (n === 0n) yield applyMatrix(basis, [1n, 0n]);
  else if (b === 0n) {
    if (c * n > 0n && isSquare(c * n)) yield applyMatrix(basis, [0n, isqrt(c * n)]);
  } else {
    for (const y of divisors(abs(n))) {
      if ((n / y - c * y) % b === 0n) yield applyMatrix(basis, [(n / y - c * y) / b, y]);
    }
  }
}

/**
 * Gauss's method: f takes the value m at a primitive point just if some form [m, b, c] of its
 * discriminant is equivalent to it, and so reduces into the cycle of f.
 */
function* byReduction(f: Form, n: bigint): Iterable<Point> {
  if (n === 0n) return;
  const d = discriminant(f), root = isqrt(d);
  const wanted = Map.groupBy(formsWithValue(n, d, root), ({ reduced }) => reduced.join());
  if (wanted.size === 0) return;
  const [start, toStart] = reduction(f, root);
  const shifts: bigint[] = [], found: Point[] = [];
  let g = start;
  do {
    for (const { point } of wanted.get(g.join()) ?? []) {
      found.push(applyMatrix(toStart, applyMatrix(stepsTogether(shifts), point)));
      yield found.at(-1)!;
    }
    const [next, shift] = neighbour(g, root);
    if (shifts.push(shift) > LONGEST_CYCLE) {
      throw new LimitError(
        "The cycle of this form would pass the limit of 1,000,000 reduced forms.",
      );
    }
    g = next;
  } while (!formsEqual(g, start));
  if (found.length === 0) return;
  const automorph = [toStart, stepsTogether(shifts), inverse(toStart)].reduce(multiplyMatrices);
  let [forth, back] = [found, found];
  for (let i = 0; i < FURTHER; i++) {
    spend(8 * found.length * productCost(sizeInBits(forth[0][0])), TASK);
    yield* forth = forth.map((point) => applyMatrix(automorph, point));
    yield* back = back.map((point) => applyMatrix(inverse(automorph), point));
  }
}

/** Reduced forms of discriminant d, each with a point where it is n. */
function* formsWithValue(
  n: bigint,
  d: bigint,
  root: bigint,
): Iterable<{ reduced: Form; point: Point }> {
  const greatest = factor(abs(n)).reduce((g, [p, e]) => g * p ** BigInt(e >> 1), 1n);
  for (const g of divisors(greatest)) {
    const m = n / (g * g);
    for (const b of sqrtMod(d, 4n * abs(m)).filter((b) => b < 2n * abs(m))) {
      const [reduced, matrix] = reduction([m, b, (b * b - d) / (4n * m)], root);
      yield { reduced, point: applyMatrix(inverse(matrix), [g, 0n]) };
    }
  }
}

/** Cohen, Algorithm 5.6.5. `root` is the floor of the root of the discriminant. */
function reduction(f: Form, root: bigint): [Form, Matrix] {
  const isReduced = ([a, b]: Form): boolean =>
    b <= root && root - b < 2n * abs(a) && 2n * abs(a) <= root + b;
  const shifts: bigint[] = [];
  while (!isReduced(f)) {
    const [next, shift] = neighbour(f, root);
    shifts.push(shift);
    f = next;
  }
  return [f, stepsTogether(shifts)];
}

/** The next form, and the t of the substitution [[0, −1], [1, t]] that leads to it. */
function neighbour([a, b, c]: Form, root: bigint): [Form, bigint] {
  spend(1500 + 4 * productCost(sizeInBits(c)), TASK);
  const top = abs(c) > root ? abs(c) : root;
  const r = top - mod(top + b, 2n * abs(c)), t = (r + b) / (2n * c);
  return [[c, r, a - t * (b - c * t)], t];
}

/** By halves, so that long numbers are seldom multiplied. */
function stepsTogether(shifts: readonly bigint[], from = 0, to = shifts.length): Matrix {
  if (to - from < 2) return from < to ? [[0n, -1n], [1n, shifts[from]]] : IDENTITY;
  const middle = (from + to) >> 1;
  const [first, second] = [stepsTogether(shifts, from, middle), stepsTogether(shifts, middle, to)];
  spend(8 * productCost(sizeInBits(first[1][1])), TASK);
  return multiplyMatrices(first, second);
}

function inverse([[p, q], [r, s]]: Matrix): Matrix {
  return [[s, -q], [-r, p]];
}
