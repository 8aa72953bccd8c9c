/** Gauss's reduction of positive definite forms (Cohen, Algorithm 5.4.2). */
import { spend } from "../base/budget.ts";
import { productCost, sizeInBits } from "../arith/integers/cost.ts";
import { floorDiv } from "../arith/integers/integers.ts";
import { type Form, requirePositiveDefinite } from "./form.ts";
import type { Matrix } from "./matrix.ts";

/** One move and the form it leads to: (x, y) → (x + ky, y) or (x, y) → (-y, x). */
export type ReductionMove =
  | { kind: "translate"; k: bigint; form: Form }
  | { kind: "swap"; form: Form };

const TASK = "Reducing a form";
/** With a and c below this, no coefficient or matrix entry on the way passes 2^52. */
const SMALL = 1n << 50n;

/** The one form in the class with |b| ≤ a ≤ c, and b ≥ 0 when either is an equality. */
export function reduce(form: Form): Form {
  return reduceWithMatrix(form).form;
}

/** Also gives the matrix of determinant 1 with `substitute(original, matrix)` the reduced form. */
export function reduceWithMatrix(form: Form): { form: Form; matrix: Matrix } {
  const a = form[0], b = form[1], c = form[2];
  const isSmall = a > 0n && a < SMALL && c < SMALL && b * b < 4n * a * c;
  return isSmall ? reduceInDoubles(Number(a), Number(b), Number(c)) : runReduction(form, null);
}

/** Tells apart the reduced forms of one discriminant, as a key for a map. */
export function classKey([a, b]: Form): bigint {
  return a * a + b;
}

/** The moves from `form` to its reduction, in order. A reduced form needs none. */
export function reductionMoves(form: Form): ReductionMove[] {
  const moves: ReductionMove[] = [];
  runReduction(form, moves);
  return moves;
}

function runReduction(form: Form, moves: ReductionMove[] | null): { form: Form; matrix: Matrix } {
  let a = form[0], b = form[1], c = form[2];
  const bits = sizeInBits(a > c ? a : c);
  spend(100 + 2 * productCost(bits), TASK);
  requirePositiveDefinite(form, "reduce");
  // Kept moves are priced by the memory they take.
  const roundCost = 200 + (moves ? 2 * bits : bits / 4);
  let p = 1n, q = 0n, r = 0n, s = 1n;
  while (true) {
    if (b > a || b <= -a) {
      spend(roundCost, TASK);
      const k = floorDiv(a - b, 2n * a);
      const halfway = b + a * k;
      c += k * halfway;
      b = 2n * halfway - b;
      q += k * p;
      s += k * r;
      moves?.push({ kind: "translate", k, form: [a, b, c] });
    }
    if (a < c || (a === c && b >= 0n)) return { form: [a, b, c], matrix: [[p, q], [r, s]] };
    [a, b, c] = [c, -b, a];
    [p, q] = [q, -p];
    [r, s] = [s, -r];
    moves?.push({ kind: "swap", form: [a, b, c] });
  }
}

function reduceInDoubles(a: number, b: number, c: number): { form: Form; matrix: Matrix } {
  spend(300, TASK);
  let p = 1, q = 0, r = 0, s = 1;
  while (true) {
    const k = Math.floor((a - b) / (2 * a));
    const nextC = c + k * (b + a * k), nextQ = q + k * p, nextS = s + k * r;
    b += 2 * a * k;
    if (a < nextC || (a === nextC && b >= 0)) {
      return {
        form: [BigInt(a), BigInt(b), BigInt(nextC)],
        matrix: [[BigInt(p), BigInt(nextQ)], [BigInt(r), BigInt(nextS)]],
      };
    }
    c = a, a = nextC, b = -b;
    q = -p, p = nextQ;
    s = -r, r = nextS;
  }
}
