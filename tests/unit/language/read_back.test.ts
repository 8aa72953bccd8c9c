import { deepStrictEqual, ok } from "node:assert/strict";
import { Environment } from "../../../lib/evaluate/environment.ts";
import { valueIfAny } from "../../../lib/evaluate/sides.ts";
import { valueText } from "../../../lib/syntax/values.ts";
import { parse } from "../../../lib/syntax/read/parse.ts";
import { type Expr, isApply, subexpressions } from "../../../lib/syntax/tree.ts";
import { toTex } from "../../../lib/syntax/write/tex.ts";
import { toText } from "../../../lib/syntax/write/text.ts";
import { toUnicode } from "../../../lib/syntax/write/unicode.ts";
import { randomClaim, VARIABLES } from "../../system/random_claims.ts";
import { formulas, samples } from "./support.ts";

const SCOPE = new Map([...VARIABLES, "p"].map((name) => [name, "number" as const]));

/** A tree up to what print does not show: the grouping of a sum or product, and where its sign is. */
function shape(expr: Expr): string {
  const flat = (u: Expr, name: "and" | "or" | "union"): Expr[] =>
    isApply(u, name) ? u.args.flatMap((arg) => flat(arg, name)) : [u];
  const factors = (u: Expr): string[] =>
    isApply(u, "multiply")
      ? u.args.flatMap(factors)
      : isApply(u, "negate")
      ? ["-", ...factors(u.args[0])]
      : isApply(u, "divide")
      ? [...factors(u.args[0]), `/${shape(u.args[1])}`]
      : [shape(u)];
  const terms = (u: Expr): string[] =>
    isApply(u, "add")
      ? u.args.flatMap(terms)
      : isApply(u, "subtract")
      ? [...terms(u.args[0]), `-${shape(u.args[1])}`]
      : [shape(u)];
  if (isApply(expr, "add", "subtract")) return `sum(${terms(expr)})`;
  if (isApply(expr, "multiply", "negate", "divide")) return `product(${factors(expr)})`;
  if (isApply(expr, "and", "or", "union")) {
    return `${expr.name}(${flat(expr, expr.name).map(shape)})`;
  }
  if (expr.kind === "bind") return `${expr.binder} ${expr.names}[${expr.args.map(shape)}]`;
  const top = toText({ ...expr, args: expr.args.map(() => parse("0")) } as Expr);
  return `${top}[${expr.args.map(shape)}]`;
}

const field = formulas(
  [
    ...["N + N", "N - N", "N * N", "N / N", "-N", "N^N", "N!", "ceil(N)", "pochhammer(N, N)"],
    ...[
      "bernoulli(N)",
      "bernoulli(N, N)",
      "euler(N)",
      "harmonic(N)",
      "harmonic(N, N)",
      "catalan(N)",
    ],
    ...[
      "fibonacci(N)",
      "lucasU(N, N, N)",
      "phi(N)",
      "mu(N)",
      "tau(N)",
      "sigma(N, N)",
      "order(N, N)",
    ],
    ...["partitionCount(N)", "h(N)", "padicGamma(p, N)", "fermatQuotient(p, N)"],
    ...["doubleFactorial(N)", "fractionalPart(N)", "stirling2(N, N)", "kronecker(N, N)"],
    ...["coefficient(f_1^3 * (q; q^2)_oo, N)", "coefficient(sum(q^(k^2), k in Z), N)"],
    ...["coefficient(product(1 - q^k, k in 1:oo), N)", "coefficient(qBinomial(5, 2), N)"],
    ...["det(i + j * a, i in 1:p, j in 1:3)", "sum(t^2, t^2 <= p)"],
    ...["count(u^2 + v^2 + z^2 = p, [u, v, z] in Z^3)", "size(setOf(i * j, i in 1:p, j in 1:i))"],
  ],
  ["a", "x", "p", "2", "11"],
  3,
);

const WRITERS = { text: toText, Unicode: toUnicode, TeX: (tree: Expr) => `$${toTex(tree)}$` };

for (const [notation, write] of Object.entries(WRITERS)) {
  Deno.test(`a formula printed as ${notation} reads back as the same tree`, async () => {
    const texts = [...await samples(randomClaim, 300), ...await samples(field, 300)];
    const wrong = texts.flatMap((text) => {
      const tree = parse(text, SCOPE);
      if (notation !== "text" && subexpressions(tree).some(hasPictureOnly)) return [];
      const printed = write(tree);
      try {
        const back = parse(printed, SCOPE, tree.type);
        const isSame = shape(back) === shape(tree) ||
          (subexpressions(tree).some(isNarrowedEllipse) && valueOf(back) === valueOf(tree));
        return isSame ? [] : [`${printed} became ${toText(back)}`];
      } catch (error) {
        return [`${printed}: ${(error as Error).message}`];
      }
    });
    deepStrictEqual(wrong.sort((u, v) => u.length - v.length).slice(0, 12), []);
  });
}

/** Beside another condition, an equation with a cross term is read as one of any signature. */
function isNarrowedEllipse(expr: Expr) {
  return expr.kind === "bind" && isApply(expr.args[0], "solutions") && expr.args.length === 3;
}

function valueOf(tree: Expr) {
  const environment = new Environment();
  [...SCOPE.keys()].forEach((name, i) => environment.declare([name])(BigInt(i + 2)));
  return valueIfAny(() => valueText(environment.evaluate(tree)));
}

/** These are printed with dots or roots of unity, as the paper sets them. */
function hasPictureOnly(expr: Expr) {
  return isApply(expr, "partitions", "eulerCoefficient", "rootsOfUnitySum");
}

Deno.test("what is printed with dots is refused, and never read as something else", () => {
  for (const text of ["sum(k[1], k in partitions(a))", "rootsOfUnitySum(a, x)"]) {
    const tree = parse(text, SCOPE);
    for (const printed of [toTex(tree), toUnicode(tree)]) {
      let back = tree;
      try {
        back = parse(printed, SCOPE);
      } catch (error) {
        ok(error instanceof Error && error.name === "TextError", printed);
      }
      deepStrictEqual(shape(back), shape(tree), printed);
    }
  }
});
