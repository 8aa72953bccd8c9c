/** Sums, products, quantifiers and sets as PARI/GP text. */
import { eliminated, minorants } from "../analysis/bounds/elimination.ts";
import {
  expand,
  lettersIn,
  MAX_DEGREE,
  minus,
  numberIn,
  times,
} from "../analysis/bounds/expand.ts";
import { type Relation, relationsIn } from "../analysis/bounds/facts.ts";
import { whyUnbounded } from "../analysis/bounds/mod.ts";
import { planOf } from "../analysis/bounds/plan.ts";
import { isWithin } from "../syntax/kinds/mod.ts";
import { apply, type Bind, type Expr, isApply, isEndless, literal } from "../syntax/tree.ts";
import { call, gpName, type Piece, toGp } from "./gp.ts";

export function rounded(end: Expr, direction: "ceil" | "floor"): string {
  const isInteger = end.kind === "literal" && typeof end.value === "bigint";
  return isInteger ? toGp(end) : `${direction}(${toGp(end)})`;
}

/** An axis of `seriesOver`. */
function axis(set: Expr): string {
  if (isApply(set, "integers")) return '"Z"';
  return isApply(set, "integersFrom") ? `ceil(${toGp(set.args[0])})` : toGp(set);
}

export function binding(bind: Bind): Piece {
  const { binder, names, args: [set, term, condition] } = bind;
  const letters = names.map(gpName).join(", ");
  const neutral = binder === "sum" ? "0" : "1";
  const each = (): string =>
    condition ? `if(${toGp(condition)}, ${toGp(term)}, ${neutral})` : toGp(term);
  if (isWithin("series", bind.type) && isEndless(set)) {
    const axes = (isApply(set, "cartesian") ? set.args : [set]).map(axis).join(", ");
    return call("seriesOver", `[${axes}]`, neutral, `(${letters}) -> ${each()}`);
  }
  if (bind.type === "real" && whyUnbounded(bind)) {
    return call("realSeries", rounded(set.args[0], "ceil"), `${letters} -> ${each()}`);
  }
  if (isApply(set, "range") && (binder === "sum" || binder === "product")) {
    const [lo, hi] = [rounded(set.args[0], "ceil"), rounded(set.args[1], "floor")];
    return call(binder === "sum" ? "sum" : "prod", `${letters} = ${lo}`, hi, each());
  }
  const closure = (body: Expr): string => `(${letters}) -> ${toGp(body)}`;
  if (binder === "det" || binder === "matrix") {
    const name = binder === "det" ? "determinant" : "matrixOver";
    return call(name, ...set.args.map(toGp), closure(term));
  }
  const [candidates, domain] = isEndless(set) ? latticePoints(bind, letters) : [toGp(set), []];
  const demands = [...domain, ...condition ? [condition] : []];
  const members = demands.length > 0
    ? `where(${candidates}, ${closure(demands.reduce((u, v) => apply("and", "truth", u, v)))})`
    : candidates;
  if (binder === "all") return call("forAll", members, closure(term));
  if (binder === "some") return call("forSome", members, closure(term));
  const gather = { sum: "vecsum", product: "vecprod", setOf: "set", unionOf: "unionOf" }[binder];
  return call(gather, `terms(${members}, ${closure(term)})`);
}

/** A list with every member that matters, and what the set demands of those in it. */
function latticePoints(bind: Bind, letters: string): [list: string, domain: Expr[]] {
  const plan = planOf(bind);
  if (typeof plan === "string") return [`error("this script cannot bound a sum or set")`, []];
  const { names, lists, claims, domain } = plan.facts;
  // GP would take ⌊x⌋ or 2^x of a formal x for something else.
  const isPolynomial = ({ expr }: Relation): boolean =>
    expand(expr, names).mixed.every(({ atoms }) => atoms.length === 0);
  const written = claims.flatMap((claim) => relationsIn(claim, names))
    .map((relation) => ({ ...relation, expr: withBinomialsSpelt(relation.expr, names) }));
  const weakened = written.filter((relation) => !isPolynomial(relation))
    .flatMap(({ expr, sense }) => sense === "==" ? [expr, minus(literal(0n), expr)] : [expr])
    .flatMap((expr) => minorants(expr, 1)).map((expr): Relation => ({ expr, sense: "<=" }));
  const combined = weakened.length > 0 || plan.steps.some((step) => step.isByElimination)
    ? names.flatMap((_, i) => eliminated(written, names, i))
    : [];
  const usable = [...written, ...weakened, ...combined].filter(isPolynomial);
  const vectors = ["==", "<=", "<"].map((wanted) => {
    const texts = usable.filter(({ sense }) => sense === wanted).map(({ expr }) => toGp(expr));
    return `[${[...new Set(texts)].join(", ")}]`;
  });
  const sets = lists.map((list) => list ? toGp(list) : "0").join(", ");
  const relations = `(${letters}) -> [${vectors.join(", ")}]`;
  const isFormAlone = plan.form && claims.length === 1;
  return [
    isFormAlone ? `formPoints(${relations})` : `latticePoints([${sets}], ${relations})`,
    domain,
  ];
}

/** Our GP function for binomials takes numbers only. */
function withBinomialsSpelt(expr: Expr, names: readonly string[]): Expr {
  if (expr.kind === "bind" || lettersIn(expr, names).length === 0) return expr;
  const args = expr.args.map((arg) => withBinomialsSpelt(arg, names));
  const k = isApply(expr, "binomial") ? numberIn(args[1]) : undefined;
  if (typeof k !== "bigint" || k < 0n || k > MAX_DEGREE) return { ...expr, args };
  let product: Expr = literal(1n);
  for (let i = 0n; i < k; i++) {
    const numerator = times(product, minus(args[0], literal(i)));
    product = apply("divide", "number", numerator, literal(i + 1n));
  }
  return product;
}
