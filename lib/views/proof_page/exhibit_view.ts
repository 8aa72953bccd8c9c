/** Exhibits as the text and TeX that a page shows. */
import { pattern } from "../../syntax/notation/idioms.ts";
import { apply, comparison, isApply, literal, quadratic, variable } from "../../syntax/tree.ts";
import type { Expr } from "../../syntax/tree.ts";
import type { Value } from "../../syntax/values.ts";
import { toUnicode } from "../../syntax/write/unicode.ts";
import type { Form, Point } from "../../forms/form.ts";
import type {
  ExhibitResult,
  SolutionRow,
  SolutionsResult,
  TableResult,
} from "../../statements/exhibits/run.ts";
import { shortText } from "./short_text.ts";
import { tex } from "./tex.ts";
import { classLink, toolLink } from "./tool_links.ts";

export interface Cell {
  text: string;
  href?: string;
}

export interface TableView {
  /** TeX, or plain words. A phone shows a long formula above the table, and its `key` here. */
  headings: ({ tex: string; key?: string } | { words: string })[];
  /** `key` is that of the point which the row is about. */
  rows: { cells: Cell[]; isMarked: boolean; key?: string }[];
  total?: string;
  /** Says what is left out. */
  note?: string;
}

export interface EllipseView {
  form: Form;
  n: bigint;
  points: { key: string; point: Point; label: string; isMarked: boolean }[];
  description: string;
}

export interface ExhibitView {
  caption: string;
  /** TeX of the equation that is solved. */
  equation?: string;
  table?: TableView;
  ellipse?: EllipseView;
  /** How the formulas compare with the search, or why there is nothing to show. */
  finding?: string;
  href?: string;
}

const LONGEST_HEADING = 14;
const SOLUTIONS_SHOWN = 48;
const POINTS_WITHOUT_TABLE = 16;

export function exhibitView(exhibit: ExhibitResult): ExhibitView {
  const { caption } = exhibit;
  if (exhibit.kind === "unavailable") return { caption, finding: `Not shown. ${exhibit.reason}` };
  return exhibit.kind === "table" ? { caption, table: tableView(exhibit) } : solutionsView(exhibit);
}

function tableView(table: TableResult): TableView {
  const { over, columns, rows, rowCount, total, reason, hasPartitions } = table;
  const isPartition = ({ type }: Expr): boolean => hasPartitions && type === "tuple";
  const long = columns.filter((column) =>
    columns.length > 2 && toUnicode(column).length > LONGEST_HEADING
  );
  const shown = `${rows.length} of ${reason ? "the" : rowCount} rows are shown.`;
  return {
    headings: columns.map((column) => {
      if (isPartition(column)) return { words: "partition" };
      return {
        tex: tex(column, { bound: over.names }),
        key: long.includes(column) ? `(${"ABCDEF"[long.indexOf(column)]})` : undefined,
      };
    }),
    rows: rows.map(({ cells, formulas, isMarked }) => ({
      cells: cells.map((value, i) =>
        isPartition(columns[i])
          ? { text: partitionText(value as bigint[]) }
          : cell(value, columns[i], formulas[i])
      ),
      isMarked,
    })),
    total: textOf(total),
    note: reason ? `${shown} ${reason}` : rows.length < rowCount ? shown : undefined,
  };
}

function cell(value: Value, column: Expr, formula: Expr): Cell {
  const href = column.type === "tuple 3" ? classLink(value as Form) : toolLink(formula)?.href;
  return { text: shortText(value), href };
}

/** The multiplicities [2, 0, 1] are the partition 3 + 1 + 1, and a long run is cut short. */
function partitionText(multiplicities: readonly bigint[]): string {
  return multiplicities
    .flatMap((times, i) =>
      times > 6n ? [`${i + 1} + ⋯ + ${i + 1} (${times} times)`] : Array(Number(times)).fill(i + 1)
    )
    .reverse().join(" + ");
}

function solutionsView(exhibit: SolutionsResult): ExhibitView {
  const { caption, coefficients, n, rows, formulas, over, term, total, foundCount } = exhibit;
  const form = literal(coefficients);
  const left = quadratic(form, variable("X"), variable("Y"))!;
  const bound = ["X", "Y", ...exhibit.unknowns, ...over?.names ?? []];
  const hasFormulas = formulas.length > 0;
  const columns: [TableView["headings"][number], cell: (row: SolutionRow) => string][] = [];
  const heading = (expr: Expr): { tex: string } => ({ tex: tex(expr, { bound }) });
  if (over) {
    columns.push([heading(pattern(over.names)), (row) => row.member ? shortText(row.member) : ""]);
  }
  if (hasFormulas) columns.push([{ words: "formula" }, formulaWords]);
  columns.push([heading(pattern(["X", "Y"])), (row) => shortText(row.point)]);
  if (hasFormulas) columns.push([{ words: "in the search" }, searchWords]);
  if (term) columns.push([heading(term), (row) => textOf(row.term) ?? ""]);

  const table: TableView = {
    headings: columns.map(([heading]) => heading),
    rows: rows.slice(0, SOLUTIONS_SHOWN).map((row) => ({
      cells: columns.map(([, text]) => ({ text: text(row) })),
      isMarked: row.isMarked,
      key: pointKey(coefficients, n, row.point),
    })),
    total: textOf(total),
    note: rows.length > SOLUTIONS_SHOWN
      ? `${SOLUTIONS_SHOWN} of ${rows.length} rows are shown.`
      : undefined,
  };
  const points = rows.filter((row) => !row.isRepeat && row.isFound).map((row) => ({
    point: row.point,
    key: pointKey(coefficients, n, row.point),
    label: pointLabel(row),
    isMarked: row.isMarked,
  }));
  // A short list of bare points is read more easily off the ellipse.
  const isTableNeeded = rows.length > (columns.length > 1 || n === 0n ? 0 : POINTS_WITHOUT_TABLE);
  const listed = isTableNeeded
    ? "The table lists them."
    : points.map(({ label }) => label).join(", ");
  const description = `The ellipse ${toUnicode(left)} = ${
    shortText(n)
  }, with ${foundCount} lattice points on it. ${listed}`;
  return {
    caption,
    equation: equationTex(coefficients, n),
    table: isTableNeeded ? table : undefined,
    ellipse: n > 0n ? { form: coefficients, n, points, description } : undefined,
    finding: finding(exhibit),
    href: toolLink(apply("R", "number", form, literal(n)))?.href,
  };
}

export function equationTex(form: Form, n: bigint, names: readonly string[] = ["X", "Y"]): string {
  const left = quadratic(literal(form), variable(names[0]), variable(names[1]))!;
  return tex(comparison(left, "==", literal(n)), { bound: names });
}

/** By these a page knows the same equation, and the same point, in a table and in a figure. */
export function equationKey(form: Form, n: bigint): string {
  return shortText([...form, n]).replace(/[^\d,−…]/g, "");
}

export function pointKey(form: Form, n: bigint, point: Point): string {
  return equationKey(form, n) + shortText(point).replace(/\s/g, "");
}

export function pointLabel({ formula, point }: SolutionRow): string {
  return formula && isApply(formula, "tuple")
    ? toUnicode(formula).replace(/ ([+−]) /g, "$1")
    : shortText(point);
}

function textOf(value: Value | undefined): string | undefined {
  return value === undefined ? undefined : shortText(value);
}

function formulaWords({ formula }: SolutionRow): string {
  return formula ? `$${toUnicode(formula)}$` : "none";
}

function searchWords({ formula, isFound, isRepeat }: SolutionRow): string {
  if (!isFound) return "✗ no solution";
  return !formula ? "✗ missed" : isRepeat ? "✗ a repeat" : "✓";
}

function finding({ rows, formulas, foundCount, method }: SolutionsResult): string {
  const how = method.replace(/^solutions /, "");
  const found = `Solving the equation ${how} gives ${foundCount || "no"} solution${
    foundCount === 1 ? "" : "s"
  }.`;
  if (formulas.length === 0 || rows.length === 0) return found;
  const isMatch = rows.every((row) => row.formula && row.isFound && !row.isRepeat);
  return `${found} The formulas ${
    isMatch ? "give each of them once, and nothing else" : "do not give each of them exactly once"
  }.`;
}
