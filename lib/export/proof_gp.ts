/** A proof on the reader's numbers as a PARI/GP script that recomputes each value that we show. */
import { feelsScaling, indeterminateGp, isSmall } from "./gp_indeterminates.ts";
import { recurs } from "../evaluate/recurrences/shape.ts";
import { valueWithin } from "../evaluate/sides.ts";
import { toText } from "../syntax/write/text.ts";
import { apply, comparison, type Expr, literal, substitute, variable } from "../syntax/tree.ts";
import { type Tuple, valueText } from "../syntax/values.ts";
import { type Definition, isIndeterminate } from "../statements/clauses.ts";
import type { CompiledCase } from "../statements/compiled.ts";
import type { HypothesisResult } from "../statements/run/instance.ts";
import {
  type Reading,
  type Run,
  SOLUTIONS_KEPT,
  STEP_WORK,
  type StepRun,
} from "../statements/run/run.ts";
import { gpName, toGp, valueGp } from "./gp.ts";
import { calledIn, gpPrelude } from "./gp_library.ts";
import { recurrenceGp, RECURRENCES_GP } from "./gp_recurrence.ts";
import { entryType } from "../syntax/kinds/mod.ts";

const ASSERT = `passed = 0;
assert(what, isTrue) = if(isTrue, passed++, error(what, " is not as qproof has it"));`;

export function proofGp(run: Run): string {
  const { statement, instance } = run;
  const lines: string[] = [];
  const leftOut: string[] = [];
  const casesSeen = new Set<CompiledCase>();
  let count = 0;
  let hasRecurrence = false;
  const formulas = [
    ...statement.definitions.map((one) => one.body),
    ...statement.steps.map((one) => one.claim),
  ];
  const small = statement.definitions.filter(({ name, body }) =>
    isIndeterminate(body) && isSmall(name, formulas, instance.environment)
  ).map(({ name }) => name);

  function assert(what: string, claim: Expr, holds = true): void {
    if (small.length > 0 && feelsScaling(claim, statement.definitions)) {
      return void leftOut.push(
        `${what}: GP cannot write it beside a series in ${small.join(", ")}.`,
      );
    }
    lines.push(`assert("${what}", ${toGp(holds ? claim : apply("not", "truth", claim))});`);
    count++;
  }

  function define({ name, parameters, body }: Definition): void {
    if (isIndeterminate(body)) {
      return void lines.push(indeterminateGp(name, small.includes(name)));
    }
    const head = gpName(name) + (parameters ? `(${parameters.map(gpName).join(", ")})` : "");
    const hasValue = parameters || (run.isComplete &&
      valueWithin(STEP_WORK, () => instance.environment.valueOf(name)) !==
        undefined);
    if (!hasValue) return void leftOut.push(`the value of ${name}: it has none, or is too costly.`);
    const isRecurrence = parameters && recurs(body);
    hasRecurrence ||= Boolean(isRecurrence);
    const rule = isRecurrence ? recurrenceGp({ name, parameters, body }) : toGp(body);
    lines.push(`${head} = ${rule};`);
    if (!(name in run.defined)) return;
    assert(gpName(name), comparison(variable(name, body.type), "==", literal(run.defined[name])));
  }

  function hypothesis(
    { hypothesis: { id, claim, clause }, holds, reason }: HypothesisResult,
  ): void {
    const what = `hypothesis ${id}`;
    const isListed = run.statement.solved.length === 1 && run.solutions.length < SOLUTIONS_KEPT;
    if (holds === null || reason) {
      leftOut.push(`${what}: ${reason ?? "it could not be looked at."}`);
    } else if (clause.kind === "for" && isListed) {
      const listed = run.solutions.map(({ values }) => {
        const entries = clause.names.map((name) => values[name]);
        return literal(entries.length > 1 ? entries as Tuple : entries[0]);
      });
      const set = apply("set", clause.set.type, ...listed);
      assert("the solutions", comparison(clause.set, "==", set));
      if (run.isComplete) assert(what, claim, holds);
    } else if (clause.kind !== "for" || run.isComplete) assert(what, claim, holds);
  }

  function step({ step, status, reason, readings }: StepRun, i: number): void {
    const what = `step ${i + 1}`;
    if (status === "other-case") leftOut.push(`${what}: it belongs to another case.`);
    else if (reason) leftOut.push(`${what}: ${reason}`);
    if (reason) return;
    if (step.case && !casesSeen.has(step.case)) {
      casesSeen.add(step.case);
      lines.push("", comment(`Case ${step.case.id}`));
      assert(`case ${step.case.id}`, step.case.condition, status !== "other-case");
    }
    if (status === "other-case") return;
    lines.push("", comment(`Step ${i + 1} (${step.id}) ${status}: ${toText(step.claim)}`));
    assert(what, step.claim, status === "holds");
    for (const reading of readings) {
      for (const equation of sideEquations(step, reading)) assert(`a side of ${what}`, equation);
    }
  }

  const numbers = Object.entries(instance.assignment());
  lines.push(...numbers.map(([name, value]) => `${gpName(name)} = ${valueGp(value)};`));
  statement.definitions.forEach(define);
  lines.push("", comment("Hypotheses"));
  run.hypotheses.forEach(hypothesis);
  if (run.steps.length === 0) leftOut.push("every step: the hypotheses are not met.");
  run.steps.forEach(step);

  const body = lines.join("\n");
  const given = numbers.map(([name, value]) => `${name} = ${valueText(value)}`).join(", ");
  const title = statement.source.title + (given && ` with ${given}`);
  return [
    comment(`${title}, from qproof. Its verdict: ${run.verdict}.`),
    // Setting the stack's size from the script would make GP's read() drop the rest of it.
    comment("Run: gp -q -D parisizemax=1G < FILE"),
    comment("What qproof found false is asserted to be false."),
    comment("Left out: the exhibits, and the hypotheses of the results that a step applies."),
    ...leftOut.map((entry) => comment(`Left out: ${entry}`)),
    "",
    gpPrelude(calledIn(body)),
    ...hasRecurrence ? [RECURRENCES_GP] : [],
    ASSERT,
    "",
    body,
    "",
    `if(passed < ${count}, warning("only ", passed, " of ${count} assertions hold"); quit(1));`,
    `print("All ${count} assertions hold.");`,
    "",
  ].join("\n");
}

function comment(text: string): string {
  return `\\\\ ${text.replace(/\s+/g, " ")}`;
}

/** For each side of the claim that takes any computing, that it has the value shown. */
function sideEquations({ body, forEach }: StepRun["step"], { member, evaluated }: Reading): Expr[] {
  const names = forEach?.names ?? [];
  const claim = substitute(body, (name) => {
    if (!names.includes(name)) return undefined;
    return literal(names.length === 1 ? member! : (member as Tuple)[names.indexOf(name)]);
  });
  function equations(side: Expr, shown: Expr): Expr[] {
    if (shown.kind === "literal") {
      // The digits that are shown of a real number are not equal to it.
      const isWorthChecking = side.type !== "truth" && entryType(shown.type) !== "real" &&
        toGp(side) !== toGp(shown);
      return isWorthChecking ? [comparison(side, "==", shown)] : [];
    }
    const hasSides = side.type === "truth" && (side.kind === "compare" || side.kind === "apply");
    return hasSides ? side.args.flatMap((arg, i) => equations(arg, shown.args[i])) : [];
  }
  return evaluated ? equations(claim, evaluated) : [];
}
