/** Guo's q-analogue of Van Hamme's (B.2), modulo [n]Φ_n(q)². */
import { searchWorkload } from "./search.ts";
import type { Workload } from "./workload.ts";

/**
 * gp follows Horner's rule modulo (q^d − 1)^e. It holds a polynomial as its e digits in q^d − 1,
 * each an integer by q = 2^B, so that a factor 1 − q^m costs only shifts and subtractions.
 */
const PRELUDE = `
turn(f, m) = {
  for(j = 1, m\\d, forstep(i = #f, 2, -1, f[i] += f[i - 1]));
  my(r = m % d, carry = 0);
  vector(#f, i, my(last = carry); carry = f[i] >> (B*(d - r));
    ((f[i] - (carry << (B*(d - r)))) << (B*r)) + (carry + last));
}
cube(f, m) = if(m % d, for(i = 1, 3, f -= turn(f, m)); f, -(m/d)^3*f);
holds(n, D, e) = {
  d = D; B = 3*n\\2 + 64;
  my(P = vector(e, i, i == 1), Q = P, S = P - turn(P, 1), v = 0, T);
  for(k = 1, (n - 1)/2,
    P = cube(P, 2*k - 1); S = cube(S, 2*k); if(e > 1, Q = cube(Q, 2*k));
    v += ((2*k - 1) % d == 0) - (k % d == 0);
    if(v == 0, T = turn(P, k^2); T -= turn(T, 4*k + 1); S = if(k % 2, S - T, S + T)));
  if(e > 1, T = turn(Q, (n - 1)^2/4); S -= (-1)^((n - 1)/2)*(T - turn(T, n)));
  subst(Polrev(S), 'x, 2^(B*d) - 1) % polcyclo(d, 2^B)^e == 0;
}
`;

export const qCongruenceWorkloads: Workload[] = [searchWorkload({
  id: "check-q-van-hamme",
  title: "the q-analogue of (B.2) modulo [n]Φ_n(q)², odd n",
  top: 199,
  target: 1,
  lines: [
    "for n in 3:TOP",
    "assume n is odd",
    "claim sum((-1)^k q^(k^2) [4k+1] (q;q^2)_k^3/(q^2;q^2)_k^3, k in 0:(n-1)/2) ≡ " +
    "[n] q^((n-1)^2/4) (-1)^((n-1)/2) (mod [n] cyclotomic(n)^2)",
  ],
  prelude: PRELUDE,
  gp: `forstep(n = 3, TOP, 2,
    fordiv(n, D, if(D > 1 && !holds(n, D, if(D == n, 3, 1)), return(-1))); c++)`,
}, 2)];
