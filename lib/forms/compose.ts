/** The group law of H(d), on primitive positive definite forms of any size. */
import { spend } from "../base/budget.ts";
import { productCost, sizeInBits } from "../arith/integers/cost.ts";
import { brief, InputError } from "../base/errors.ts";
import { extendedGcd, mod } from "../arith/integers/integers.ts";
import { briefForm, content, discriminant, type Form, requirePositiveDefinite } from "./form.ts";
import { reduce } from "./reduce.ts";

/** The quantities in Dirichlet's composition of [a1, b1, c1] and [a2, b2, c2]. */
export interface Composition {
  /** (b1 + b2)/2 */
  s: bigint;
  /** gcd(a1, a2, s) = u·a1 + v·a2 + w·s */
  e: bigint;
  u: bigint;
  v: bigint;
  w: bigint;
  /**
   * [A, B, (B² - d)/4A] with A = a1·a2/e², and B in 0..2A-1 congruent modulo 2A to
   * (u·a1·b2 + v·a2·b1 + w·(b1·b2 + d)/2)/e.
   */
  composite: Form;
  reduced: Form;
}

export function compose(f: Form, g: Form): Form {
  return composition(f, g).reduced;
}

/** One composition with its working. `reductionMoves(composite)` gives the rest of it. */
export function composition(f: Form, g: Form): Composition {
  requireClass(f, "compose");
  requireClass(g, "compose");
  const [d, other] = [discriminant(f), discriminant(g)];
  if (d === other) return composeClasses(f, g, d);
  throw new InputError(
    `Cannot compose ${briefForm(f)} with ${briefForm(g)}: their discriminants must be equal, ` +
      `but are ${brief(d)} and ${brief(other)}.`,
  );
}

export function inverse(form: Form): Form {
  requireClass(form, "invert");
  return reduce([form[0], -form[1], form[2]]);
}

function composeClasses([a1, b1]: Form, [a2, b2]: Form, d: bigint): Composition {
  spend(400 + 12 * productCost(sizeInBits(a1 * a2 - d)), "Composing forms");
  const s = (b1 + b2) / 2n;
  const [partial, x, y] = extendedGcd(a1, a2);
  const [e, z, w] = extendedGcd(partial, s);
  const [u, v] = [x * z, y * z];
  const a = a1 * a2 / (e * e);
  const b = mod((u * a1 * b2 + v * a2 * b1 + w * (b1 * b2 + d) / 2n) / e, 2n * a);
  const composite: Form = [a, b, (b * b - d) / (4n * a)];
  return { s, e, u, v, w, composite, reduced: reduce(composite) };
}

/** Refuses a form that stands for no class of H(d). */
export function requireClass(form: Form, action: string): void {
  requirePositiveDefinite(form, action);
  const common = content(form);
  if (common === 1n) return;
  throw new InputError(
    `Cannot ${action} ${briefForm(form)}: a class of H(d) needs a primitive form, ` +
      `but ${brief(common)} divides every coefficient.`,
  );
}
