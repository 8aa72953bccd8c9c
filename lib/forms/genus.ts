/** Gauss's genera, by assigned characters (Cox, Primes of the Form x² + ny², Theorem 3.15). */
import { factor } from "../arith/factoring/factor.ts";
import { gcd } from "../arith/integers/integers.ts";
import { kronecker } from "../arith/residues/kronecker.ts";
import { requireClass } from "./compose.ts";
import { requireDiscriminant } from "./discriminant.ts";
import { discriminant, type Form } from "./form.ts";

/** The characters at 2 for d = -4n, by n mod 8. */
const EVEN_CHARACTERS = [[-4n, 8n], [-4n], [-8n], [], [-4n], [-4n], [8n], []];

/**
 * The assigned characters of d. Each is the Kronecker symbol (D/·), and is given by its D: -4, 8,
 * -8, or ±p ≡ 1 (mod 4) for an odd prime p dividing d. With μ of them there are 2^(μ-1) genera.
 */
export function genusCharacters(d: bigint): bigint[] {
  requireDiscriminant(d, "find the genera of H");
  const even = d & 1n ? [] : EVEN_CHARACTERS[Number((-d / 4n) & 7n)];
  const odd = factor(d).filter(([p]) => p > 2n).map(([p]) => p & 2n ? -p : p);
  return [...even, ...odd];
}

/** The value, 1 or -1, that each character takes on the numbers that the form represents. */
export function genusOf(
  form: Form,
  characters: readonly bigint[] = genusCharacters(discriminant(form)),
): bigint[] {
  requireClass(form, "find the genus of");
  const [a, , c] = form;
  // A prime of d that divided both a and c would divide b too.
  return characters.map((character) => kronecker(character, gcd(a, character) === 1n ? a : c));
}
