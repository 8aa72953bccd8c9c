/** Which formulas get a finding, and where a finding says that they stand. */
import type { Finding, FormulaInContext } from "./reading.ts";

/** Every display, and each inline formula that is asserted. */
export function isListed({ formula, role }: FormulaInContext): boolean {
  return formula.isDisplay || role === "asserted";
}

export function placeOf({ formula, within }: FormulaInContext): Omit<Finding, "status"> {
  const { file, line, endLine, isDisplay, rows } = formula;
  return { file, line, endLine, isDisplay, number: rows.find((row) => row.number)?.number, within };
}
