/** Works out the tables and solution sets that steps show, on an instance's numbers. */
import { MILLISECOND, spend, withBudget } from "../../base/budget.ts";
import { LimitError, Refusal } from "../../base/errors.ts";
import { abs, bitLength } from "../../arith/integers/integers.ts";
import {
  add,
  denominator,
  multiply,
  numerator,
  type Rational,
} from "../../arith/integers/rational.ts";
import { withNumbers } from "../../evaluate/sides.ts";
import { sized } from "../../syntax/limits.ts";
import { type Expr, isApply, subexpressions } from "../../syntax/tree.ts";
import { definitionsIn } from "../clauses.ts";
import { areEqual, integer, isNumber, type Value, valueText } from "../../syntax/values.ts";
import { form as asForm } from "../../functions/operations.ts";
import { type Form, type Point, valueAt } from "../../forms/form.ts";
import { forEachMember } from "../run/check_step.ts";
import type { CompiledExhibit, CompiledStep } from "../compiled.ts";
import type { Instance } from "../run/instance.ts";
import { exhibitsOf } from "./suggested.ts";

const ASKED = { work: 80 * MILLISECOND, rowsShown: 48, rows: Infinity, bits: Infinity };
const UNASKED = { work: MILLISECOND, rowsShown: 12, rows: 100, bits: 200 };

type Limits = typeof ASKED;

type Of<Kind> = Extract<CompiledExhibit, { kind: Kind }>;

export interface TableRow {
  member: Value;
  cells: Value[];
  /** Each column's formula on the numbers of this row. */
  formulas: Expr[];
  isMarked: boolean;
}

export interface TableResult extends Of<"table"> {
  rows: TableRow[];
  /** The rows counted, shown or not. */
  rowCount: number;
  /** Its tuples are the multiplicities of the parts of partitions. */
  hasPartitions: boolean;
  total?: Rational;
  /** Why the table stops early, if it does. */
  reason?: string;
}

export interface SolutionRow {
  point: Point;
  /** The formula that gave it, and the member of `over` that the formula was applied to. */
  formula?: Expr;
  member?: Value;
  /** The form's value there. */
  value: bigint;
  isFound: boolean;
  /** An earlier row has the same point. */
  isRepeat: boolean;
  isMarked: boolean;
  term?: Rational;
}

export interface SolutionsResult extends Of<"solutions"> {
  coefficients: Form;
  n: bigint;
  /** What the formulas give, and then any solution that they miss. */
  rows: SolutionRow[];
  foundCount: number;
  /** How the solutions were found without the formulas. */
  method: string;
  total?: Rational;
}

export type ExhibitResult =
  | TableResult
  | SolutionsResult
  | { kind: "unavailable"; caption: string; reason: string };

/** An exhibit that nobody asked for is left out unless it is cheap, whole and not empty. */
export function runExhibits(instance: Instance, step: CompiledStep): ExhibitResult[] {
  const isAsked = step.source.exhibits !== undefined;
  return exhibitsOf(instance.statement, step).flatMap((exhibit) => {
    const result = runExhibit(instance, exhibit, isAsked ? ASKED : UNASKED);
    if (isAsked) return result;
    if (result.kind === "unavailable" || result.rows.length === 0) return [];
    if (result.kind === "solutions") return result.rows.length > ASKED.rowsShown ? [] : result;
    return result.reason ? [] : result;
  });
}

function runExhibit(instance: Instance, exhibit: CompiledExhibit, limits: Limits): ExhibitResult {
  try {
    return withBudget(
      limits.work,
      () =>
        exhibit.kind === "table" ? table(instance, exhibit, limits) : solutions(instance, exhibit),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { kind: "unavailable", caption: exhibit.caption, reason: error.message };
  }
}

function table(
  { environment, statement }: Instance,
  exhibit: Of<"table">,
  limits: Limits,
): TableResult {
  const { over, where, columns, mark, hasTotal } = exhibit;
  const named = definitionsIn([over.set], statement.definitions).map(({ body }) => body);
  const hasPartitions = [over.set, ...named].flatMap((set) => subexpressions(set))
    .some((part) => isApply(part, "partitions"));
  const result: TableResult = { ...exhibit, rows: [], rowCount: 0, hasPartitions };
  let total: Rational = 0n;
  let product: Rational = 1n;
  try {
    forEachMember(over, environment, (member) => {
      spend(2000 * columns.length, "This table");
      if (where && !environment.evaluate(where)) return;
      const cells = columns.map((column) => environment.evaluate(column));
      const isMarked = mark !== undefined && environment.evaluate(mark) === true;
      if (hasTotal) total = add(total, cells.at(-1) as Rational);
      if (exhibit.hasProduct) product = sized(multiply(product, cells.at(-1) as Rational));
      if (++result.rowCount > limits.rows || cells.some((cell) => bitsOf(cell) > limits.bits)) {
        throw new LimitError("This table is too large to be of use.");
      }
      // In a long table the marked rows are the ones to see, so they push out the others.
      if (result.rows.length >= limits.rowsShown) {
        const spare = isMarked ? result.rows.findLastIndex((row) => !row.isMarked) : -1;
        if (spare < 0) return;
        result.rows.splice(spare, 1);
      }
      const formulas = columns.map((column) => withNumbers(column, environment));
      result.rows.push({ member: member!, cells, formulas, isMarked });
    });
  } catch (error) {
    if (!(error instanceof Refusal) || result.rows.length === 0) throw error;
    return { ...result, reason: error.message };
  }
  if (exhibit.hasProduct && bitsOf(product) <= limits.bits) {
    result.caption += ` They multiply to $${valueText(product).replace("-", "−")}$.`;
  }
  return hasTotal ? { ...result, total } : result;
}

function bitsOf(value: Value): number {
  return isNumber(value) ? bitLength(abs(numerator(value)) * denominator(value)) : 0;
}

function solutions({ environment, chooser }: Instance, exhibit: Of<"solutions">): SolutionsResult {
  const coefficients = asForm(environment.evaluate(exhibit.form));
  const n = integer(environment.evaluate(exhibit.value), "The number that a form represents");
  chooser.used.clear();
  const found = environment.methods.solutions(coefficients, n);
  const [method] = chooser.used;
  const setUnknowns = environment.declare(exhibit.unknowns);
  const rows: SolutionRow[] = [];

  function addRow(point: Point, formula?: Expr, member?: Value): void {
    spend(200 * (rows.length + found.length), "Comparing these solutions");
    setUnknowns(point);
    const isMarked = exhibit.mark !== undefined && environment.evaluate(exhibit.mark) === true;
    const counts = exhibit.term && (isMarked || !exhibit.mark);
    rows.push({
      point,
      formula,
      member,
      value: valueAt(coefficients, ...point),
      isFound: found.some((other) => areEqual(other, point)),
      isRepeat: rows.some((row) => areEqual(row.point, point)),
      isMarked,
      term: counts ? environment.evaluate(exhibit.term!) as Rational : undefined,
    });
  }

  forEachMember(exhibit.over, environment, (member) => {
    for (const formula of exhibit.formulas) {
      const [x, y] = environment.evaluate(formula) as Value[];
      addRow([integer(x, "A coordinate"), integer(y, "A coordinate")], formula, member);
    }
  });
  for (const point of found) if (!rows.some((row) => areEqual(row.point, point))) addRow(point);
  const terms = rows.filter((row) => row.isFound && !row.isRepeat).map((row) => row.term ?? 0n);
  const total = exhibit.term && terms.reduce((sum, term) => add(sum, term), 0n);
  return { ...exhibit, coefficients, n, rows, foundCount: found.length, method, total };
}
