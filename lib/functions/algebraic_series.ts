/** The functions that also take a series with algebraic coefficients. */
import type { Type } from "../syntax/tree.ts";
import type { Signature } from "./entry.ts";

/** Undefined for a call that is not one of these. */
export function algebraicSeriesSignature(
  name: string,
  [type]: readonly Type[],
): Signature | undefined {
  if (type !== "algebraic series") return undefined;
  if (name === "coefficient") return { takes: [type, "number"], gives: "algebraic" };
  return name === "dissection" ? { takes: [type, "number", "number"], gives: type } : undefined;
}
