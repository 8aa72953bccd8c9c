/** From a statement as it was written to its trees. It is the one reader of papers and conjectures. */
import { MILLISECOND, withBudget } from "../../base/budget.ts";
import { letterOf } from "../../syntax/letters.ts";
import { TextError } from "../../syntax/read/text_error.ts";
import { subexpressions } from "../../syntax/tree.ts";
import type { CompiledStatement, LocalDefinition } from "../compiled.ts";
import type { Problem, Statement } from "../statement.ts";
import { GivenReader } from "./given.ts";
import { narrowedByLaterLines } from "./narrowings.ts";
import { inOrder } from "./places.ts";
import { Reader } from "./reader.ts";
import { inProofOrder, StepReader } from "./steps.ts";
import { formulaOf } from "../clauses.ts";

/** Only constants cost work to read, such as thousands of numerals like 1e99999. */
const WORK_FOR_READING = 400 * MILLISECOND;

export interface Compilation {
  /** With problems it is good only for finding more of them. */
  statement: CompiledStatement;
  problems: Problem[];
}

export function readStatement(source: Statement, otherwise?: ReadonlySet<string>): Compilation {
  return withBudget(WORK_FOR_READING, () => {
    const reader = new Reader(otherwise);
    const statement = blank(source);
    const given = new GivenReader(statement, reader);
    const steps = new StepReader(statement, reader);
    const cases = Object.entries(source.cases ?? {})
      .sort(([, u], [, v]) => (u.place?.line ?? 0) - (v.place?.line ?? 0));
    const definedAfter: LocalDefinition[][] = [];
    for (let i = 0; i <= source.given.length; i++) {
      steps.noteSituation(given.situation);
      for (const [id, split] of cases) {
        if ((split.givenBefore ?? source.given.length) === i) steps.readCase(id, split);
      }
      const { length } = statement.definitions;
      if (i < source.given.length) given.read(source.given[i]);
      definedAfter.push(statement.definitions.slice(length).filter((one) => !one.isJoined));
    }
    let shown = 0;
    for (const written of inProofOrder(source)) {
      const step = steps.readStep(written);
      const isAtEnd = step.isConclusion && written.position === undefined;
      const count = isAtEnd ? Infinity : written.givenBeforeReached ?? written.givenBefore ?? 0;
      step.definitions = definedAfter.slice(shown, count).flat().filter((one) => one.isInProof);
      shown = Math.max(shown, count);
    }
    checkRecurrences(statement, given, reader);
    checkForms(statement, reader);
    const isOfPaper = source.place !== undefined;
    statement.warnings = inOrder([
      ...reader.warnings,
      ...isOfPaper && reader.problems.length === 0 ? narrowedByLaterLines(statement) : [],
    ]);
    statement.choices = reader.choices;
    return { statement, problems: inOrder(reader.problems) };
  });
}

/** For a statement that has been read before, or that a program built. A fault is not the reader's. */
export function compileStatement(source: Statement): CompiledStatement {
  const { statement, problems: [first] } = readStatement(source);
  if (first) throw new Error(`${source.id}, ${first.message}`);
  return statement;
}

function blank(source: Statement): CompiledStatement {
  return {
    id: source.id,
    source,
    scope: new Map(),
    clauses: [],
    chosen: [],
    solved: [],
    hypotheses: [],
    definitions: [],
    cases: [],
    steps: [],
    example: {},
    origins: new Map(),
    warnings: [],
    choices: [],
  };
}

function checkRecurrences(statement: CompiledStatement, given: GivenReader, reader: Reader): void {
  const { source, origins } = statement;
  for (const [name, { text, place }] of given.lateStarts) {
    const isUsed = [...origins].some(([line, origin]) => {
      const formula = "callee" in line
        ? line.callee.body
        : "source" in line
        ? line.claim
        : formulaOf(line);
      return origin.line < place!.line &&
        subexpressions(formula).some((u) => u.kind === "call" && u.callee.name === name);
    });
    reader.attempt({ text, place, name }, given.situation, () => {
      if (isUsed) {
        throw new TextError(`Give all starting values of ${letterOf(name)} before it is used.`, 0);
      }
    });
  }
  const name = given.lets.unfinished;
  if (!name) return;
  const message = `${name} has starting values but no rule. ` +
    `Add a line such as: let ${name}(n) = ${name}(n-1) + 1`;
  const uses = reader.problems.filter((one) => one.message.startsWith(`Unknown function ${name}.`));
  for (const problem of uses) problem.message = message;
  if (uses.length > 0 || reader.problems.length > 0) return;
  const last = source.given.findLast((clause) =>
    clause.kind === "let" && clause.text.includes(name)
  );
  reader.problems.push({ line: 0, column: 0, ...last?.kind === "let" && last.place, message });
}

function checkForms({ chosen, origins }: CompiledStatement, reader: Reader): void {
  for (const { name, type, clause } of chosen) {
    if (type === "number" || clause.set.args.length > 0 || !origins.has(clause)) continue;
    const { file, line, column } = origins.get(clause)!;
    const message = `Say which forms to try, as in: try ${name} in H(-56)`;
    reader.problems.push({ file, line, column, message });
  }
}
