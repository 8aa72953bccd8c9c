/** Series with algebraic coefficients, against identities whose other side is rational. */
import { equal, throws } from "node:assert/strict";
import { checkConjecture } from "../../../lib/mod.ts";
import { evaluate } from "../../../lib/evaluate/evaluate.ts";
import { valueText } from "../../../lib/syntax/values.ts";

const LETS = "let w = exp(2 pi i/3)\nlet α = (1 + √5)/2\nlet β = (1 - √5)/2\ntry terms <= 30";

Deno.test("identities hold, and fail once a late term is added", () => {
  for (
    const claim of [
      "product((1 - w q^n)(1 - w^2 q^n), n in 1:∞) = f_3/f_1",
      "dissection(product((1 - (w^s q)^n)(1 - w^(n s) q^(2n)), n in 1:∞, s in 1:2), 3, 2) = 3 f_3^2 f_6^2",
      "(1/(1 - α q) - 1/(1 - β q))/√5 = sum(F_n q^n, n in 0:∞)",
      "(1 + q^2)/(q^2 + i q^3) = (1 - i q)/q^2",
      "(q, w q, w^2 q; q)_∞ = f_3",
      "(i/q; q)_3 (-i/q; q)_3 = (-1/q^2; q^2)_3",
      "(i q; q)_(-2) (-i q; q)_(-2) = (-q^2; q^2)_(-2)",
      "sum(q^(n^2)/((w q; q)_n (w^2 q; q)_n), n in 0:∞) = sum(q^(n^2) (q; q)_n/(q^3; q^3)_n, n in 0:∞)",
      "sum(i^n q^(n^2), n in Z) = f_4^2/f_8",
      "(w + w^2 + 1 + √2 q)^(-2) = 1/(2q^2)",
    ]
  ) {
    equal(checkConjecture(`${LETS}\nclaim ${claim}`).verdict, "holds", claim);
    equal(checkConjecture(`${LETS}\nclaim ${claim} + w q^25`).verdict, "refuted", claim);
  }
});

Deno.test("a coefficient is an algebraic number, and what has no value is refused", () => {
  equal(valueText(evaluate("coefficient(1/(1 - i q), 6)")), "-1");
  equal(valueText(evaluate("(1 + i q)^2")), "1 + (2*i)*q + (-1)*q^2 + O(q^10)");
  throws(() => evaluate("coefficient(1/(i q - i q), 0)"), /may be 0/);
  throws(() => evaluate("coefficient((1 + i q)^(1/2), 0)"), /integer exponents/);
});
