import { checkConjecture, type CheckResult } from "../lib/search/conjecture/check.ts";
import type { Job, Workload } from "./workload.ts";

/** gp gets the methods that a practised user would choose: qfbsolve, for λ too. */
const THEOREM_3_1 = `lam(a, b, n) = {
  my(found = qfbsolve(Qfb(a, 0, b), 8*(n - 1) + a + b, 3));
  found = Set([abs(s) | s <- found, s[1] % 2 && s[2] % 2]);
  sum(i = 1, #found, my([x, y] = found[i]); (-1)^((x + y)/2 - 1) * x * y);
}
check(N) = {
  my(count = 0, s);
  forstep(a = 1, 15, 2, forstep(b = 3, 15, 2, if(gcd(a, b) == 1, my(f = Qfb(a, 0, b));
    forprime(p = 3, N, if(p != a && p != b && (a*b + 1) % p && #(s = qfbsolve(f, p)) && s[1] && s[2],
      my(x = abs(s[1]), n = ((a*b + 1)*p - a - b)/8);
      if((-1)^((a + b)/2*x + (b + 1)/2) * (4*a*x^2 - 2*p) != lam(a, b, n + 1), return(-1));
      count++)))));
  count;
}`;

function job(title: string, lines: string[], setup: string, run: string): Job<CheckResult> {
  return {
    title,
    run: () => checkConjecture(lines.join("\n"), { work: Infinity }),
    answer: ({ verdict, instances }) => `${verdict === "holds" ? instances : -1}`,
    gp: { setup, run, answer: "result" },
  };
}

export const conjectureWorkloads: Workload<CheckResult>[] = [{
  id: "check-theorem",
  target: 1,
  prepare: (scale) =>
    job(
      `Theorem 3.1 through checkConjecture, p ≤ 10^${4 + Math.log10(10 * scale)}`,
      [
        "for a in 1:15",
        "for b in 3:15",
        "assume odd(a) and odd(b) and gcd(a, b) = 1",
        `for p in primes(3, ${1e5 * scale})`,
        "assume p != a and p != b and not divides(p, ab + 1)",
        "for [x, y] in solutions([a, 0, b], p)",
        "assume x > 0 and y > 0",
        "let n = ((ab + 1)p - a - b)/8",
        "claim (-1)^((a + b)/2 * x + (b + 1)/2) * (4ax^2 - 2p) = lambda(a, b, n + 1)",
      ],
      THEOREM_3_1,
      `check(${1e5 * scale})`,
    ),
}];
