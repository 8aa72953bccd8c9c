import { exactSqrt, inverseMod } from "../arith/integers/integers.ts";
import { sqrtMod } from "../arith/residues/sqrt_mod.ts";
import type { Point } from "../forms/form.ts";
import type { Equation } from "./recover.ts";

/**
 * Cornacchia's algorithm for a right side such as 2p or 4p, where each square root of −b/a has to be
 * tried. It gives coprime x, y ≥ 0, or null, and needs a to be prime to the right side.
 */
export function cornacchiaAtComposite({ a, b, value }: Equation): Point | null {
  const inverse = inverseMod(a, value);
  if (inverse === null) return null;
  for (const root of sqrtMod(-b * inverse, value)) {
    let [previous, x] = [value, root];
    while (a * x * x >= value) [previous, x] = [x, previous % x];
    const y = exactSqrt((value - a * x * x) / b);
    if (y !== null && a * x * x + b * y * y === value) return [x, y];
  }
  return null;
}
