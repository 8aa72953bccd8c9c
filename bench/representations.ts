import { kronecker } from "../lib/arith/residues/kronecker.ts";
import type { Point } from "../lib/forms/form.ts";
import { representations } from "../lib/forms/represent.ts";
import { toGp } from "../tests/system/gp.ts";
import { semiprimes } from "./semiprimes.ts";
import { seededIntegers, type Workload } from "./workload.ts";

function solveAll(
  id: string,
  target: number,
  kind: string,
  numbersFor: (scale: number) => bigint[],
): Workload<Point[][]> {
  return {
    id: `represent-${id}`,
    target,
    prepare(scale) {
      const numbers = numbersFor(scale);
      return {
        title: `all solutions of x² + 7y² = n, ${numbers.length} ${kind}`,
        run: () => numbers.map((n) => representations([1n, 0n, 7n], n)),
        answer: toGp,
        gp: {
          setup: `numbers = ${toGp(numbers)}; Q = Qfb(1, 0, 7);`,
          run: "[qfbsolve(Q, n, 3) | n <- numbers]",
          // PARI lists the solutions only up to sign.
          answer: "[Set(concat(s, -s)) | s <- result]",
        },
      };
    },
  };
}

export const representationWorkloads: Workload<Point[][]>[] = [
  solveAll("12", 2, "random n < 10^12", (scale) => seededIntegers(2000 * scale, 10n ** 12n)),
  solveAll("18", 3, "random n < 10^18", (scale) => seededIntegers(2000 * scale, 10n ** 18n)),
  // Both primes split, so no symbol spares the factoring.
  solveAll(
    "24",
    2,
    "products of two split primes near 10^12",
    (scale) => semiprimes(100 * scale, (p) => kronecker(-7n, p) === 1n),
  ),
];
