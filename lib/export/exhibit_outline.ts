/** A step's tables and solution sets, as blocks of a document. */
import { comparison, type Expr, literal, quadratic, variable } from "../syntax/tree.ts";
import { pattern } from "../syntax/notation/idioms.ts";
import type { ExhibitResult, SolutionsResult, TableResult } from "../statements/exhibits/run.ts";
import { aside, type Block, display, type Line, paragraph } from "./outline.ts";
import { toUnicode } from "../syntax/write/unicode.ts";

/** A longer formula would make its column too wide, and is spelled out above the table. */
const LONGEST_HEADING = 22;

export function exhibitOutline(exhibit: ExhibitResult): Block[] {
  const caption = paragraph(exhibit.caption);
  if (exhibit.kind === "unavailable") return [caption, aside(`Not shown: ${exhibit.reason}`)];
  return [caption, ...exhibit.kind === "table" ? table(exhibit) : solutions(exhibit)];
}

function tabulate(formulas: readonly (Expr | string)[], rows: Line[][]): Block[] {
  const legend: Block[] = [];
  const header = formulas.map((formula): Line => {
    if (typeof formula === "string" || toUnicode(formula).length <= LONGEST_HEADING) {
      return [formula];
    }
    const label = `(${"ABCDEFGHIJ"[legend.length]})`;
    legend.push(display(`${label} `, formula));
    return [label];
  });
  return [...legend, { kind: "table", header, rows }];
}

function sumOf(term: Expr | undefined, total: TableResult["total"]): Block[] {
  if (total === undefined) return [];
  return [paragraph("The values of ", term!, " add up to ", literal(total), ".")];
}

function tick(isMarked: boolean): Line {
  return [isMarked ? "yes" : "no"];
}

function table({ over, columns, mark, rows, rowCount, total, reason }: TableResult): Block[] {
  if (rows.length === 0) return [aside("The table has no rows on these numbers.")];
  const names = pattern(over.names);
  const first = toUnicode(columns[0]) === toUnicode(names) ? 1 : 0;
  const cells = rows.map(({ member, cells, isMarked }): Line[] => [
    ...[member, ...cells].slice(first).map((value) => [literal(value)]),
    ...mark ? [tick(isMarked)] : [],
  ]);
  const blocks = tabulate([names, ...columns, ...mark ? [mark] : []].slice(first), cells);
  if (rowCount > rows.length) blocks.push(aside(`${rows.length} of ${rowCount} rows are shown.`));
  if (reason) blocks.push(aside(`The table stops early: ${reason}`));
  return [...blocks, ...sumOf(columns.at(-1), total)];
}

function solutions(exhibit: SolutionsResult): Block[] {
  const { coefficients, n, rows, formulas, over, mark, term, total, foundCount, method } = exhibit;
  const [x, y] = exhibit.unknowns.map((name) => variable(name));
  const equation = comparison(quadratic(literal(coefficients), x, y)!, "==", literal(n));
  const count = foundCount === 1 ? "1 solution" : `${foundCount || "no"} solutions`;
  const blocks = [
    paragraph(equation, ` has ${count}.${method ? ` Computed with ${method}.` : ""}`),
  ];
  if (rows.length === 0) return blocks;

  type Column = [heading: Expr | string, cell: (row: typeof rows[number]) => Line];
  const columns: Column[] = [];
  if (over) columns.push([pattern(over.names), ({ member }) => member ? [literal(member)] : []]);
  if (formulas.length > 0) columns.push(["formula", ({ formula }) => [formula ?? "none"]]);
  columns.push([pattern(exhibit.unknowns), ({ point }) => [literal(point)]]);
  if (mark) columns.push([mark, ({ isMarked }) => tick(isMarked)]);
  if (term) columns.push([term, (row) => row.term === undefined ? [] : [literal(row.term)]]);
  if (rows.some(({ isFound, isRepeat }) => !isFound || isRepeat)) {
    columns.push(["", (row) => [!row.isFound ? "no solution" : row.isRepeat ? "a repeat" : ""]]);
  }
  const cells = rows.map((row) => columns.map(([, cell]) => cell(row)));
  return [...blocks, ...tabulate(columns.map(([head]) => head), cells), ...sumOf(term, total)];
}
