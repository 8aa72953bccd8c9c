/** Matrices, determinants and permanents, in each way that they are written. */
import { isMatrixType, widest } from "../kinds/mod.ts";
import { apply, axesOf, type Expr, freeVariables, isEndless, type Type } from "../tree.ts";
import { linesOf } from "./binders.ts";
import { listIn } from "./calls.ts";
import { conditionsOf, type Loops, loopsOf } from "./conditions.ts";
import type { Cursor } from "./cursor.ts";
import { type Group, is, isGroup, type Item, type Run, split, startOf } from "./items.ts";
import { commaSeparated, formula } from "./logic.ts";
import { joinedBy, operation, placed, require } from "./nodes.ts";
import { gaussianBinomial } from "./printed.ts";
import type { Part, Reading } from "./reading.ts";
import { takeScript } from "./scripts.ts";
import { TextError } from "./text_error.ts";
import { operand } from "./operands.ts";
import { longestVariable } from "./names.ts";
import { dottedMultinomial } from "./dots.ts";
import { widenedByRoots } from "../../functions/irrational.ts";

/** These take a matrix, or the formula of its entries. */
type OfEntries = "matrix" | "det" | "permanent";

export function takesEntries(name: string): name is OfEntries {
  return name === "matrix" || name === "det" || name === "permanent";
}

/** What follows `name`: rows, a matrix, (term, i in S, j in S), or [term] with a subscript. */
export function matrixCall(name: OfEntries, cursor: Cursor, reading: Reading, at: number): Part {
  const next = cursor.peek();
  if (name !== "matrix" && startsMatrix(next, reading)) {
    return operation(name, [bareMatrices(cursor, reading)], at);
  }
  if (!isGroup(next, "(") || is(cursor.peek(1), "_")) return withPlaces(name, cursor, reading, at);
  const [first, ...rest] = commaSeparated(cursor.take() as Group, reading);
  const hasLoops = rest.some(({ items }) => items.some((item) => is(item, "in", "<", "<=")));
  if (hasLoops) return ofEntries(name, loopsOf(conditionsOf(rest, reading), reading), first, at);
  if (name !== "matrix" || !first) {
    if (!first || rest.length > 0) throw usage(name, at);
    return operation(name, [formula(first, reading)], at);
  }
  const isRow = ({ items }: Run): boolean => items.length === 1 && isGroup(items[0], "[");
  const rows = [first, ...rest];
  if (!rows.every(isRow)) return operation(name, rows.map((row) => formula(row, reading)), at);
  return ofRows(rows.map(({ items }) => listIn(items[0] as Group, reading)), at);
}

function startsMatrix(item: Item | undefined, reading: Reading): boolean {
  return is(item, "\\pmatrix", "\\bmatrix") ||
    item?.kind === "word" && namesMatrix(longestVariable(item.text, 0, reading)[0], reading);
}

/** The A²B of det A²B. */
function bareMatrices(cursor: Cursor, reading: Reading): Part {
  const factors: Part[] = [];
  while (startsMatrix(cursor.peek(), reading)) {
    const base = operand(cursor, reading);
    const exponent = is(cursor.peek(), "^") && formula(takeScript(cursor, reading), reading);
    factors.push(exponent ? operation("power", [base, exponent]) : base);
  }
  return joinedBy("multiply", factors);
}

function usage(name: OfEntries, at: number): TextError {
  const other = {
    matrix: "matrix([a, b], [c, d])",
    det: "\\det[term]_{1\\le i,j\\le n}",
    permanent: "\\mathrm{per}[term]_{1\\le i,j\\le n}",
  }[name];
  return new TextError(`Write ${name}(term, i in S, j in S), or ${other}.`, at);
}

/** [term]_{0 ≤ i, j ≤ n}, with the conditions before or after the brackets. */
export function withPlaces(name: OfEntries, cursor: Cursor, reading: Reading, at: number): Part {
  const before = is(cursor.peek(), "_") ? takeScript(cursor, reading) : undefined;
  const next = cursor.peek();
  const entries = next?.kind === "group" ? cursor.take() as Group : undefined;
  const below = before ?? (is(cursor.peek(), "_") ? takeScript(cursor, reading) : undefined);
  const isWhole = entries && !below && name !== "matrix" && hasMatrix(entries, reading);
  if (isWhole) return operation(name, [formula(entries, reading)], at);
  if (!entries || !below) throw usage(name, at);
  const top = !before && is(cursor.peek(), "^") && below.items.some((item) => is(item, "=="))
    ? takeScript(cursor, reading)
    : undefined;
  const loops = loopsOf(conditionsOf(linesOf(below, reading), reading, { top }), reading);
  return ofEntries(name, loops, entries, at);
}

function ofEntries(name: OfEntries, { loops, inside }: Loops, entries: Run, at: number): Part {
  const term = withRoots(formula(entries, inside));
  const names = loops.flatMap((loop) => loop.names);
  const sets = loops.flatMap(({ set }) => axesOf(set));
  const isMatrix = names.length === 2 && sets.length === 2 && !sets.some(isEndless) &&
    !loops.some((loop) => loop.condition) && !freeVariables(sets[1]).has(names[0]);
  if (!isMatrix) {
    const message = `A ${name === "det" ? "determinant" : name} needs a set for its rows and one ` +
      `for its columns, as in ${name}(term, i in 1:n, j in 1:n).`;
    throw new TextError(message, at);
  }
  const pairs = operation("cartesian", sets.map((expr) => ({ expr, at })));
  const type = scalarType([term]);
  const args = [pairs.expr, require(term, type)];
  // A determinant of rationals has a node of its own, which can be taken modulo a number.
  if (name === "det" && type === "number") {
    return placed({ kind: "bind", type, binder: "det", names, args }, at);
  }
  const matrix = placed(
    { kind: "bind", type: `matrix of ${type}`, binder: "matrix", names, args },
    at,
  );
  return name === "matrix" ? matrix : operation(name, [matrix], at);
}

function scalarType(entries: readonly Part[]): Type {
  return widest(entries.map(({ expr }) => expr.type).filter((type) => !isMatrixType(type)));
}

/** No prover looks into a matrix, so a root in it need not be taken for a rational. */
function withRoots({ expr, at }: Part): Part {
  return { expr: widenedByRoots(expr), at };
}

function ofRows(written: readonly Part[][], at: number): Part {
  const rows = written.map((row) => row.map(withRoots));
  const uneven = rows.find((row) => row.length !== rows[0].length || row.length === 0);
  if (uneven) {
    const message = "The rows of a matrix must have one length, and not be empty.";
    throw new TextError(message, uneven[0]?.at ?? at);
  }
  const type = scalarType(rows.flat());
  const tuples = rows.map((row): Expr =>
    placed(apply("tuple", `tuple ${row.length}`, ...row.map((x) => require(x, type))), at).expr
  );
  return placed(apply("matrix", `matrix of ${type}`, ...tuples), at);
}

function cellsOf(group: Group): Run[][] {
  return split(group, (item) => is(item, "\\\\")).filter(({ items }) => items.length > 0)
    .map((row) => split(row, (item) => is(item, "&")));
}

function looksLikeBinomial(cells: readonly Run[][]): boolean {
  return cells.length === 2 && cells.every((row) => row.length === 1);
}

function namesMatrix(text: string, { scope }: Reading): boolean {
  const known = scope.get(text) ?? "number";
  return isMatrixType(typeof known === "object" ? known.body.type : known);
}

/** Whether the subscript that comes next runs through rows and columns, as in 1 ≤ i, j ≤ n. */
export function isBeforePlaces(cursor: Cursor): boolean {
  const script = cursor.peek(1);
  return is(cursor.peek(), "_") && isGroup(script, "{") &&
    script.items.some((item) => is(item, ",")) &&
    script.items.some((item) => is(item, "in", "<", "<=", "=="));
}

/** Whether a run has a matrix that cannot be a binomial coefficient. */
export function hasMatrix({ items }: Run, reading: Reading): boolean {
  return items.some((item, i) => {
    if (item.kind === "word") return item.text === "matrix" || namesMatrix(item.text, reading);
    if (item.kind !== "group") return false;
    return is(items[i - 1], "\\pmatrix", "\\bmatrix") && !looksLikeBinomial(cellsOf(item)) ||
      hasMatrix(item, reading);
  });
}

/** Square brackets round an array make it a bmatrix, which may be a Gaussian polynomial. */
export function withBracketsAsBmatrix(cursor: Cursor): void {
  const group = cursor.peek();
  if (!isGroup(group, "[") || group.items.length !== 2 || !is(group.items[0], "\\pmatrix")) return;
  cursor.take();
  cursor.putBack({ kind: "symbol", text: "\\bmatrix", at: group.at }, group.items[1]);
}

/** A pmatrix or a bmatrix. One column of two is a binomial coefficient, except beside a matrix. */
export function printedMatrix(sign: Item, cursor: Cursor, reading: Reading): Part {
  const { at, text } = sign;
  const cells = isGroup(cursor.peek(), "{") ? cellsOf(cursor.take() as Group) : [];
  if (cells.length === 0) throw new TextError("This matrix has no entries.", at);
  const dots = cells.flat().find(({ items }) => items.length === 1 && is(items[0], "…"));
  if (dots) {
    const message = "Dots are not read in a matrix. Write matrix(term, i in 1:n, j in 1:n).";
    throw new TextError(message, startOf(dots));
  }
  const rows = cells.map((row) => row.map((cell) => formula(cell, reading)));
  if (!looksLikeBinomial(cells)) return ofRows(rows, at);
  if (text === "\\bmatrix" && (is(cursor.peek(), "_") || !reading.isBesideMatrix)) {
    return gaussianBinomial(rows.flat(), cursor, reading, at);
  }
  const isColumn = Boolean(reading.isBesideMatrix) !== reading.takesOther({
    kind: "column",
    at,
    message: reading.isBesideMatrix
      ? "This is read as a column. For a binomial coefficient, write \\binom{n}{k}."
      : "This is read as a binomial coefficient. For a column, write matrix([u], [v]).",
    isFarFetched: reading.isBesideMatrix,
  });
  return isColumn ? ofRows(rows, at) : operation("binomial", rows.flat(), at);
}

/** \binom{n}{k}, and \binom{n}{a, b, c} for a multinomial coefficient. */
export function printedBinomial(top: Part, below: Group, reading: Reading, at: number): Part {
  if (!below.items.some((item) => is(item, ","))) {
    return operation("binomial", [top, formula(below, reading)], at);
  }
  if (below.items.some((item) => is(item, "…"))) return dottedMultinomial(top, below, reading);
  const parts = listIn(below, reading);
  const hasRest = reading.takesOther({
    kind: "rest-of-multinomial",
    at,
    message: "This is read as 0 unless its lower entries add up to the upper one. " +
      "If the last of them is left out, write it.",
  });
  if (hasRest) parts.push(parts.reduce((rest, part) => operation("subtract", [rest, part]), top));
  return operation("multinomialOf", [top, ...parts], at);
}
