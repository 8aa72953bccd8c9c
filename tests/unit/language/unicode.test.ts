import { strictEqual } from "node:assert/strict";
import { parse } from "../../../lib/syntax/read/parse.ts";
import { literal, substitute } from "../../../lib/syntax/tree.ts";
import { toUnicode } from "../../../lib/syntax/write/unicode.ts";

const SCOPE = new Map(
  ["a", "b", "p", "x", "y", "n", "n1", "eps"].map((v) => [v, "number" as const]),
);

Deno.test("formulas read as the paper prints them", () => {
  for (
    const [text, expected] of [
      ["4*a*x^2 - 2*p", "4ax² − 2p"],
      ["congruent(x, y, 1, 4)", "x ≡ y ≡ 1 (mod 4)"],
      ["not congruent(x, 1, 4)", "x ≢ 1 (mod 4)"],
      ["not divides(p, a*b + 1)", "p ∤ ab + 1"],
      ["lambda(a, b, n + 1) == x*y", "λ(a,b;n + 1) = xy"],
      ["a*(x + b*y)^2 != n1", "a(x + by)² ≠ n₁"],
      ["(-1)^((a + b)/2)*(a*x - y)", "(−1)^((a + b)/2)·(ax − y)"],
      ["x^(n + 1)", "xⁿ⁺¹"],
      ["a*gcd(x, y)*2", "a·gcd(x, y)·2"],
      ["eps*x", "eps·x"],
      ["sum(k^2, k in 0:n, odd(k))", "∑(k² : 0 ≤ k ≤ n, k is odd)"],
      ["all(u > v, [u, v] in solutions([1, 0, 7], p))", "u > v for all (u, v) with u² + 7v² = p"],
      ["H(-60) == {[1, 0, 15], [3, 0, 5]}", "H(−60) = {[1, 0, 15], [3, 0, 5]}"],
      ["a > 0 ? 1 : b > 0 ? 2 : 3", "(1 if a > 0, else 2 if b > 0, else 3)"],
    ]
  ) strictEqual(toUnicode(parse(text, SCOPE)), expected);
});

Deno.test("no bracket that carries meaning is lost", () => {
  for (
    const [text, expected] of [
      ["a - (b - x)", "a − (b − x)"],
      ["a/(b*x)", "a/(bx)"],
      ["a/b*x", "(a/b)x"],
      ["a/b/x", "(a/b)/x"],
      ["(x^2)^3", "(x²)³"],
      ["(-x)^2 + -x^2", "(−x)² + (−x²)"],
      ["(a*b)!", "(ab)!"],
      ["(odd(a) or odd(b)) and odd(x)", "(a is odd or b is odd) and x is odd"],
    ]
  ) strictEqual(toUnicode(parse(text, SCOPE)), expected);
});

Deno.test("numbers put in keep their signs and stay apart", () => {
  const values: Record<string, bigint> = { a: 2n, x: -3n, y: -1n };
  const expr = substitute(parse("4a*x^2 + y - a*y", SCOPE), (name) => literal(values[name]));
  strictEqual(toUnicode(expr), "4·2(−3)² + (−1) − 2(−1)");
});
