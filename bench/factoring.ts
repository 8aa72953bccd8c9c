import { factor } from "../lib/arith/factor.ts";
import { nextPrime } from "../lib/arith/primality.ts";
import { toGp } from "../tests/system/gp.ts";
import { seededIntegers, type Workload } from "./workload.ts";

/** The hardest n that must always be answered. There are more than the cache of factors holds. */
export const factoringWorkloads: Workload[] = [{
  id: "factor",
  prepare(scale) {
    const primes = seededIntegers(200 * scale, 10n ** 11n).map((n) =>
      nextPrime(10n ** 12n - n - 999n)
    );
    const numbers = primes.slice(100 * scale).map((p, i) => p * primes[i]);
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
