/** A conjecture file is a statement without a proof. This is its reading, line by line. */
import { Refusal, type RefusalCode } from "../../base/errors.ts";
import { MAX_CHARACTERS } from "../../syntax/limits.ts";
import { apply, type Expr, freeVariables, isApply, type Scope } from "../../syntax/tree.ts";
import type { ForClause, LoopClause } from "../../statements/clauses.ts";
import type { CompiledStatement, FunctionClause, Origin } from "../../statements/compiled.ts";
import { narrowed } from "../../statements/loops/ranges.ts";
import { StatementBuilder } from "../../statements/read/builder.ts";
import { type Compilation, readStatement } from "../../statements/read/compile.ts";
import { plainLines } from "../../statements/read/decode.ts";
import { inOrder } from "../../statements/read/places.ts";
import { CONJECTURE_KEYWORDS, rowsOf } from "../../statements/read/rows.ts";
import type { Problem } from "../../statements/statement.ts";

type Clause = LoopClause | FunctionClause | { kind: "claim"; claim: Expr };

/** A clause with its text after the keyword, and where that starts, counted from 1. */
export type Line<Kind extends Clause["kind"] = Clause["kind"]> =
  & Extract<Clause, { kind: Kind }>
  & Omit<Origin, "file">;

/** A doubt about what a text means, or about what its verdict covers. Both count from 1. */
export type Warning = Pick<Problem, "line" | "column" | "message">;

export interface Conjecture {
  text: string;
  statement: CompiledStatement;
  /** Each `for` has the set that a search runs through. */
  lines: Line[];
  scope: Scope;
  /** The doubts about its text that no trial settles. */
  warnings: Warning[];
}

/** A refusal of a conjecture, with the place at fault. Lines and columns count from 1. */
export class ConjectureError extends Refusal {
  override name = "ConjectureError";

  constructor(
    readonly reason: string,
    readonly line: number,
    readonly column: number,
    code: RefusalCode = "bad-input",
  ) {
    super(code, `Line ${line}, column ${column}: ${reason}`);
  }
}

const HEAD = { id: "conjecture", title: "The conjecture", summary: "" };
const NOTHING_TO_CHECK = "There is nothing to check. Add a line such as: claim n^2 >= n";

export function readConjecture(typed: string): Conjecture {
  const text = plainLines(typed);
  if (text.length > MAX_CHARACTERS) {
    const before = text.slice(0, MAX_CHARACTERS).split("\n");
    const reason = `The text has ${text.length} characters, past the limit of 20,000.`;
    throw new ConjectureError(reason, before.length, before.at(-1)!.length + 1, "limit");
  }
  // What reads as a range, as in “claim a: b = S”, is no label.
  const unlabelled = compiled(text, false);
  const mayHaveLabels = unlabelled.problems.length > 0 && text.includes(":");
  const { statement, problems: [first] } = mayHaveLabels ? compiled(text, true) : unlabelled;
  if (first) {
    const code = first.isLimit ? "limit" : "bad-input";
    throw new ConjectureError(first.message, first.line, first.column, code);
  }
  if (statement.steps.length === 0) {
    const lines = text.split("\n");
    throw new ConjectureError(NOTHING_TO_CHECK, lines.length, [...lines.at(-1)!].length + 1);
  }
  const { scope, warnings } = statement;
  return { text, statement, lines: linesIn(statement), scope, warnings };
}

function compiled(text: string, hasLabels: boolean): Compilation {
  const builder = new StatementBuilder(HEAD, CONJECTURE_KEYWORDS, hasLabels);
  for (const row of rowsOf(text, CONJECTURE_KEYWORDS, { line: 1, column: 1 })) builder.row(row);
  const { statement, problems } = readStatement(builder.finish());
  statement.warnings = inOrder([...builder.warnings, ...statement.warnings]);
  return { statement, problems: inOrder([...builder.problems, ...problems]) };
}

export function linesIn(statement: CompiledStatement): Line[] {
  const lines = [...statement.origins].flatMap(([written, origin]): Line[] => {
    if ("source" in written) return [{ kind: "claim", claim: written.claim, ...origin }];
    if (written.kind !== "for") {
      return isInRange(statement, written) ? [] : [{ ...written, ...origin }];
    }
    return [{ kind: "for", names: written.names, set: searched(statement, written), ...origin }];
  });
  return lines.sort((u, v) => u.line - v.line);
}

/** Whether it assumes only what the range of a variable sees to. */
function isInRange(statement: CompiledStatement, clause: LoopClause | FunctionClause): boolean {
  const { declares, claim } = statement.hypotheses.find((one) => one.clause === clause) ?? {};
  const chosen = statement.chosen.find(({ name }) => name === declares);
  if (!chosen || !isApply(chosen.clause.set, "range")) return false;
  if (chosen.tried.some((end) => end && end.kind !== "literal")) return isApply(claim!, "isPrime");
  const isBound = claim!.kind === "compare" && claim!.relations[0] !== "!=";
  return isApply(claim!, "isPrime") || (isBound && freeVariables(claim!).size === 1);
}

/** A constant range of a conjecture is only how far to search, so `try` replaces its ends. */
function searched({ chosen, solved, hypotheses }: CompiledStatement, clause: ForClause): Expr {
  const { set } = clause;
  const loop = solved.find((other) => other === clause);
  if (!loop) {
    const { name, primeBy } = chosen.find((variable) => variable.clause === clause)!;
    const isPrime = hypotheses.some(({ id, declares }) => id === primeBy && declares === name);
    return isPrime && isApply(set, "range") ? apply("primes", set.type, ...set.args) : set;
  }
  const { tried } = loop;
  if (!tried) return set;
  if (!isApply(set, "range", "primes") || freeVariables(set).size > 0) {
    return narrowed(loop, tried).set;
  }
  return { ...set, args: set.args.map((end, i) => tried[i] ?? end) };
}

export function linesOf<Kind extends Clause["kind"]>(
  { lines }: Conjecture,
  ...kinds: Kind[]
): Line<Kind>[] {
  return lines.filter((line): line is Line & Line<Kind> => kinds.includes(line.kind as Kind));
}

export function isOn(warning: Warning, { line, lastLine }: Line): boolean {
  return line <= warning.line && warning.line <= lastLine;
}
