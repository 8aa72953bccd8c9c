/** The solutions of x(n+1) = P·x(n) − Q·x(n−1): U starts with 0, 1 and V with 2, P. */
import { spend } from "../base/budget.ts";
import { mulModCost, sizeInBits } from "../arith/integers/cost.ts";
import { InputError } from "../base/errors.ts";
import { abs, mod, powMod } from "../arith/integers/integers.ts";
import { divide, multiply, negate, power, subtract } from "../arith/integers/rational.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { reduceMod } from "../arith/residues/reduce_mod.ts";

export type LucasKind = "U" | "V";
/** Sees each term on the way, to reduce it or to refuse one that is too long. */
type Tidy = (term: Rational) => Rational;

export function lucas(kind: LucasKind, n: bigint, P: Rational, Q: Rational, tidy: Tidy): Rational {
  if (n < 0n) {
    if (Q === 0n) throw new InputError("A Lucas sequence with Q = 0 has no terms before n = 0.");
    const term = divide(lucas(kind, -n, P, Q, tidy), power(Q, -n));
    return tidy(kind === "U" ? negate(term) : term);
  }
  const digits = n.toString(2);
  spend(200 * digits.length, "A term of a Lucas sequence");
  let [u, next]: Rational[] = [0n, 1n];
  const v = (): Rational => subtract(multiply(2n, next), multiply(P, u));
  for (const digit of digits) {
    const even = multiply(u, v());
    const odd = subtract(multiply(next, next), multiply(Q, multiply(u, u)));
    u = tidy(digit === "1" ? odd : even);
    next = tidy(digit === "1" ? subtract(multiply(P, odd), multiply(Q, even)) : odd);
  }
  return kind === "U" ? u : tidy(v());
}

/** Null where P or Q has no residue, or a negative n needs an inverse that Q lacks. */
export function lucasMod(
  kind: LucasKind,
  n: bigint,
  P: Rational,
  Q: Rational,
  m: bigint,
): bigint | null {
  const [p, q] = [reduceMod(P, m), reduceMod(Q, m)];
  const scale = n >= 0n ? 1n : Q === 0n ? null : reduceMod(divide(1n, Q), m);
  if (p === null || q === null || scale === null) return null;
  spend(3 * sizeInBits(n) * mulModCost(sizeInBits(m)), "A term of a Lucas sequence");
  const term = lucas(kind, abs(n), p, q, (term) => (term as bigint) % m) as bigint;
  return mod(n >= 0n ? term : (kind === "U" ? -term : term) * powMod(scale, -n, m), m);
}
