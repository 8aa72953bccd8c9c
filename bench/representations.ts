import type { Point } from "../lib/forms/form.ts";
import { representations } from "../lib/forms/represent.ts";
import { toGp } from "../tests/system/gp.ts";
import { seededIntegers, type Workload } from "./workload.ts";

function solveRandom(digits: number, target: number): Workload<Point[][]> {
  return {
    id: `represent-${digits}`,
    target,
    prepare(scale) {
      const numbers = seededIntegers(2000 * scale, 10n ** BigInt(digits));
      return {
        title: `all solutions of x² + 7y² = n, ${numbers.length} random n < 10^${digits}`,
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
  solveRandom(12, 2),
  solveRandom(18, 3),
];
