/** The library's statements of the paper, and its construction. */
import { InputError } from "../base/errors.ts";
import { variablesOf } from "../statements/compiled.ts";
import { readStatementId } from "../input/statement.ts";
import { quoted } from "../input/typed.ts";
import { paper as suns } from "../paper/mod.ts";
import { readPaperFiles } from "../paper/markdown/read.ts";
import type { Paper } from "../statements/paper.ts";
import { withoutFixes } from "../statements/read/places.ts";
import type { Problem } from "../statements/statement.ts";
import { sweepShard } from "../search/sweep/sweep.ts";
import { allVerified, type Verified } from "../search/sweep/verified.ts";
import type { Assignment } from "../statements/run/instance.ts";
import { type RunJson, runJson, statementsJson } from "../evidence/report.ts";
import * as proof from "../statements/run/run.ts";
import { applyingIds, constructReport } from "../workbench/construct.ts";
import { formArgument, type FormLike, type Integer, integerArgument } from "./arguments.ts";
import { recordArgument, textArgument } from "./arguments.ts";

/** The fields of a statement's JSON, with `values` as they are and not as strings. */
export type StatementRun = Omit<RunJson, "values"> & { values: Assignment };

export interface Construction {
  /** The x, y ≥ 0 with p = ax² + by², or null if there are none. */
  x: bigint | null;
  y: bigint | null;
  /** The ids of the theorems that apply. */
  theorems: string[];
}

type Values = Readonly<Record<string, Integer | FormLike>>;

export interface RunnablePaper {
  title?: string;
  /** What can be read, but may not be what its author meant. */
  warnings: readonly Problem[];
  /** Every statement in the paper's order, with the ids of those that its proof applies. */
  statements(): { id: string; title: string; uses: string[] }[];
  /** Runs a proof on `values`. A variable that is left out keeps the value of the example. */
  runStatement(id: string, values?: Values, options?: { force?: boolean }): StatementRun;
  /** Checks every step of one statement, or of all, as `qproof verify` does. */
  verify(id?: string): Verified[];
}

/** Reads Markdown: one text, or several by the names of their files. It throws a `PaperError`. */
export function readPaper(text: string | Readonly<Record<string, string>>): RunnablePaper {
  const texts = typeof text === "string" ? { "paper.md": text } : recordArgument(text, "text");
  const files = Object.entries(texts).map(([name, text]) => ({
    name,
    text: textArgument(text, name),
  }));
  return runnable(readPaperFiles(files));
}

/** These two are about Sun's paper. */
export const { statements, runStatement }: Pick<RunnablePaper, "statements" | "runStatement"> =
  runnable(suns);

function runnable(paper: Paper): RunnablePaper {
  const idOf = (name: string): string => readStatementId(paper, textArgument(name, "id"));
  return {
    title: paper.document.title,
    warnings: withoutFixes(paper.document.warnings),
    statements: () => statementsJson(paper).statements,
    runStatement: (id, values = {}, options = {}) => run(paper, idOf(id), values, options),
    verify(id) {
      const ids = id === undefined ? paper.statements.map(({ id }) => id) : [idOf(id)];
      return allVerified(paper, new Map(ids.map((id) => [id, sweepShard(paper, id)])));
    },
  };
}

function run(paper: Paper, id: string, values: Values, options: { force?: boolean }): StatementRun {
  const statement = paper.compiled(id);
  const names = variablesOf(statement);
  const given = Object.entries(recordArgument(values, "values")).map(([name, value]) => {
    if (!names.includes(name)) {
      const takes = `${statement.source.title} takes ${names.join(", ") || "no numbers"}`;
      throw new InputError(`${takes}, and no ${quoted(name)}.`, name);
    }
    const type = statement.scope.get(name);
    if (type === "number") return [name, integerArgument(value, name)];
    const isForm = type === "tuple 3" || !Array.isArray(value);
    return [name, isForm ? formArgument(value, name) : value.map((n) => integerArgument(n, name))];
  });
  const force = Boolean(recordArgument(options, "options").force);
  const result = proof.runStatement(paper, id, Object.fromEntries(given), { force });
  return { ...runJson(result), values: result.values };
}

/** Solves p = ax² + by² for a prime p, and says which theorems of Sections 3 and 4 apply. */
export function construct(a: Integer, b: Integer, p: Integer): Construction {
  const { solution, theorems } = constructReport(
    integerArgument(a, "a"),
    integerArgument(b, "b"),
    integerArgument(p, "p"),
  );
  const [x, y] = solution ?? [null, null];
  return { x, y, theorems: applyingIds(theorems) };
}
