/** The functions that also take a series with algebraic coefficients. */
import { widest } from "../syntax/kinds/mod.ts";
import type { Type } from "../syntax/tree.ts";
import type { Signature } from "./entry.ts";

/** Undefined for a call that is not one of these. */
export function algebraicSeriesSignature(
  name: string,
  given: readonly Type[],
): Signature | undefined {
  const [type] = given, gives = "algebraic series";
  if (name === "qPochhammer" && given.length > 1 && widest(given.slice(0, 2)) === gives) {
    return { takes: given.length < 3 ? [gives, gives] : [gives, gives, "number"], gives };
  }
  if (type !== "algebraic series") return undefined;
  if (name === "coefficient") return { takes: [type, "number"], gives: "algebraic" };
  return name === "dissection" ? { takes: [type, "number", "number"], gives: type } : undefined;
}
