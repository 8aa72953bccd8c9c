/** What changes from one line of a calculation to the next. */
import { type Expr, isApply, subexpressions } from "../../syntax/tree.ts";
import { shapeOf } from "../../syntax/shape.ts";

const areAlike = (u: Expr, v: Expr): boolean => shapeOf(u) === shapeOf(v);

/**
 * The parts of `claim` that are new: in each side of a chain against the side before, or else
 * against the last of the `earlier` equations that it continues.
 */
export function changesIn(claim: Expr, earlier: readonly Expr[]): Set<Expr> {
  const sides = sidesOf(claim);
  if (sides.length > 2) {
    return new Set(sides.slice(1).flatMap((side, i) => newParts(sides[i], side)));
  }
  if (sides.length < 2) return new Set();
  const [left, right] = sides;
  const isKept = (old: Expr): boolean =>
    old.args.length > 0 && partsOf(right).some((part) => areAlike(old, part));
  const equations = earlier.map(sidesOf).filter(({ length }) => length > 1);
  const before = equations.findLast(([first]) => areAlike(first, left)) ??
    equations.findLast((old) => partsOf(old.at(-1)!).some(isKept));
  return new Set(before ? newParts(before.at(-1)!, right) : []);
}

function sidesOf(claim: Expr): readonly Expr[] {
  if (isApply(claim, "congruent")) return claim.args.slice(0, -1);
  return claim.kind === "compare" && claim.relations.includes("==") ? claim.args : [];
}

/** Nothing, where the two have nothing in common: a mark on all of a side says nothing. */
function newParts(before: Expr, after: Expr): Expr[] {
  return differences(before, after).filter((part) => part !== after);
}

function differences(before: Expr, after: Expr): Expr[] {
  if (areAlike(before, after)) return [];
  const isSameKind = headOf(before) === headOf(after) && after.args.length > 0;
  if (!isSameKind) return [after];
  const [olds, news] = [partsOf(before), partsOf(after)];
  const [lost, taken] = [before, after].map(subtracted);
  const hasTurned = news.some((part) =>
    olds.some((old) => areAlike(old, part) && lost.includes(old) !== taken.includes(part))
  );
  if (hasTurned) return [after];
  const gone = olds.filter((old) => !news.some((part) => areAlike(old, part)));
  const come = news.filter((part) => !olds.some((old) => areAlike(old, part)));
  // Where something has only dropped out, what is left of that term is marked.
  if (come.length === 0) return gone.length > 0 ? [after] : [];
  const found = gone.length === come.length
    ? come.flatMap((part, i) => differences(gone[i], part))
    : come;
  const isRelated = come.length < news.length || gone.length === come.length &&
      come.every((part, i) =>
        partsOf(part).some((u) => partsOf(gone[i]).some((v) => areAlike(u, v)))
      );
  return isRelated ? found : [after];
}

/** The terms of a sum that have a minus sign. */
function subtracted(expr: Expr): Expr[] {
  if (!isApply(expr, "add", "subtract")) return [];
  const [left, right] = expr.args.map(subtracted);
  const turned = partsOf(expr).filter((part) =>
    !right.includes(part) && subexpressions(expr.args[1]).includes(part)
  );
  return [...left, ...expr.name === "add" ? right : turned];
}

function headOf(expr: Expr): string {
  if (expr.kind === "apply") return expr.name === "subtract" ? "add" : expr.name;
  return expr.kind === "bind" ? expr.binder : expr.kind === "call" ? expr.callee.name : expr.kind;
}

/** The terms of a sum, the factors of a product, or else the arguments. */
function partsOf(expr: Expr): readonly Expr[] {
  if (!isApply(expr, "add", "subtract", "multiply")) return expr.args;
  return expr.args.flatMap((arg) => headOf(arg) === headOf(expr) ? partsOf(arg) : [arg]);
}
