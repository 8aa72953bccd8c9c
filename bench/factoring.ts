import { factor } from "../lib/arith/factoring/factor.ts";
import { toGp } from "../tests/system/gp.ts";
import { semiprimes } from "./semiprimes.ts";
import type { Workload } from "./workload.ts";

/** The hardest n that must always be answered. There are more than the cache of factors holds. */
export const factoringWorkloads: Workload[] = [{
  id: "factor",
  prepare(scale) {
    const numbers = semiprimes(100 * scale);
    return {
      title: `factors of ${numbers.length} products of two primes near 10^12`,
      run: () => numbers.map((n) => factor(n).map(([p]) => p)),
      answer: toGp,
      gp: {
        setup: `numbers = ${toGp(numbers)};`,
        run: "[factor(n)[, 1]~ | n <- numbers]",
        answer: "result",
      },
    };
  },
}];
