/** Results in the tools' output. Minus signs stay ASCII, so that a value can be pasted anywhere. */
import { brief } from "../base/errors.ts";
import type { PrimePower } from "../arith/factoring/factor.ts";
import { literal, quadratic, variable } from "../syntax/tree.ts";
import { toUnicode } from "../syntax/write/unicode.ts";
import { raised } from "../syntax/notation/unicode_scripts.ts";
import type { Form } from "../forms/form.ts";

/** 3x² + 5y² */
export function polynomialText(form: Form): string {
  return toUnicode(quadratic(literal(form), variable("x"), variable("y"))!);
}

/** 2⁴·17 */
export function factorsText(factors: readonly PrimePower[]): string {
  return factors.map(([p, e]) => brief(p) + (e === 1 ? "" : raised(String(e)))).join("·") || "1";
}
