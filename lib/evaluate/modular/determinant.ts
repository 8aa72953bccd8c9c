/** A determinant with the fixed number of digits of a ring. */
import { determinantModulo } from "../../algebra/determinant.ts";
import { Padic, type PadicRing } from "../../arith/residues/padic.ts";

/** The least power of p in each row is taken out, which leaves a matrix of residues. */
export function padicDeterminant(rows: readonly (readonly Padic[])[], ring: PadicRing): Padic {
  if (rows.some((row) => row.every((x) => x === ring.zero))) return ring.zero;
  const shifts = rows.map((row) => Math.min(...row.map(({ shift }) => shift)));
  const digits = Math.min(
    ring.digits,
    ...rows.map((row, i) => Math.min(...row.map(({ precision }) => precision)) - shifts[i]),
  );
  const shifted = ({ top, bottom }: Padic, shift: number): Padic =>
    new Padic(top, bottom, shift, digits);
  const residues = rows.map((row, i) =>
    row.map((x) => ring.approximation(shifted(x, x.shift - shifts[i]), digits) as bigint)
  );
  const rest = ring.fromResidue(determinantModulo(residues, ring.modulus));
  return shifts.reduce((x, shift) => ring.multiply(x, shifted(ring.one, shift)), rest);
}
