import type { Domain } from "../../claims/domain.ts";
import { domainTex, solutionEquation, toTex } from "../../claims/tex.ts";
import type { TexOptions } from "../../claims/tex_atoms.ts";
import { apply, type Expr, variable } from "../../claims/tree.ts";

/** A formula keeps only the ends of a long number. The list of values has it whole. */
const OPTIONS: TexOptions = { isColoured: true, isNarrow: true, maxDigits: 24 };

export function tex(expr: Expr): string {
  return toTex(expr, OPTIONS);
}

/** One name, or several as a tuple. */
export function pattern(names: readonly string[]): Expr {
  const letters = names.map((name) => variable(name));
  return letters.length === 1 ? letters[0] : apply("tuple", "tuple", ...letters);
}

/** What follows the words "for each". */
export function eachTex({ names, set }: Domain): string {
  const lead = solutionEquation(set, names)
    ? `${tex(pattern(names))}\\text{ with }\\allowbreak `
    : "";
  return lead + domainTex(names, set, OPTIONS);
}
