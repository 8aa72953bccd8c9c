/** Solutions of f(x, y) = n straight from the definition: try every row of the ellipse. */
import { MAX_SAFE } from "../arith/integers/bits.ts";
import { spend } from "../base/budget.ts";
import { productCost, sizeInBits } from "../arith/integers/cost.ts";
import { brief } from "../base/errors.ts";
import { exactSqrt, floorDiv, isqrt } from "../arith/integers/integers.ts";
import { briefForm, comparePoints, discriminant, type Form, type Point } from "./form.ts";
import { applyMatrix } from "./matrix.ts";
import { reduceWithMatrix } from "./reduce.ts";

/** Every integer solution, by x then y. It uses no factoring and no theory of classes. */
export function solutionsBySearch(form: Form, n: bigint): Point[] {
  // The reduced form has the same ellipse in the basis that gives it the fewest rows.
  const { form: reduced, matrix } = reduceWithMatrix(form);
  if (n <= 0n) return n === 0n ? [[0n, 0n]] : [];
  spend(rowsCost(reduced, n), () => `Searching the ellipse ${briefForm(form)} = ${brief(n)}`);
  const [a, b] = reduced;
  const solutions: Point[] = [];
  // f(x, y) = n means (2ax + by)² = 4an + dy².
  for (const [y, root] of squareRows(4n * a * n, discriminant(reduced))) {
    for (const signed of root === 0n || y === 0n ? [root] : [root, -root]) {
      if ((signed - b * y) % (2n * a) !== 0n) continue;
      const point = applyMatrix(matrix, [(signed - b * y) / (2n * a), y]);
      solutions.push(point, [-point[0], -point[1]]);
    }
  }
  return solutions.sort(comparePoints);
}

/** What `solutionsBySearch` would spend. */
export function searchCost(form: Form, n: bigint): number {
  const { form: reduced } = reduceWithMatrix(form);
  return n <= 0n ? 0 : rowsCost(reduced, n);
}

function rowsCost(reduced: Form, n: bigint): number {
  const top = 4n * reduced[0] * n;
  const rows = Math.sqrt(Number(floorDiv(top, -discriminant(reduced)))) + 1;
  return 500 + rows * (top <= MAX_SAFE ? 3 : 150 + 2 * productCost(sizeInBits(top)));
}

/** Each y ≥ 0 for which top + dy² is a square, with its root. */
function squareRows(top: bigint, d: bigint): [y: bigint, root: bigint][] {
  const rows: [bigint, bigint][] = [];
  const lastRow = isqrt(top / -d);
  if (top <= MAX_SAFE && -d <= MAX_SAFE) {
    const smallTop = Number(top), smallD = Number(d), last = Number(lastRow);
    for (let y = 0; y <= last; y++) {
      const square = smallTop + smallD * y * y;
      const root = Math.floor(Math.sqrt(square));
      if (root * root === square) rows.push([BigInt(y), BigInt(root)]);
    }
    return rows;
  }
  for (let y = 0n; y <= lastRow; y++) {
    const root = exactSqrt(top + d * y * y);
    if (root !== null) rows.push([y, root]);
  }
  return rows;
}
