/** The classes and the solutions among which a page lets its reader pick. */
import { numbersLink } from "../../display/links.ts";
import { isApply } from "../../syntax/tree.ts";
import { areEqual, isNumber, type Value } from "../../syntax/values.ts";
import type { SolvedClause } from "../../statements/compiled.ts";
import { type Assignment, chosenOnly, Instance } from "../../statements/run/instance.ts";
import type { Run } from "../../statements/run/run.ts";
import { rangeVariables } from "./fields.ts";
import type { RunView } from "./run_view.ts";
import { nameText, shortText } from "./short_text.ts";

const CHOICES_SHOWN = 24;

function linkTo({ statement, values, isForced }: Run, changes: Assignment): string {
  const numbers = { ...chosenOnly(statement, values), ...changes };
  return numbersLink(statement.id, numbers, { force: isForced ? 1 : undefined });
}

export function classPicks(run: Run): RunView["picks"] {
  const { statement, values, instance: { paper } } = run;
  return statement.chosen.filter(({ type }) => type !== "number").map((variable) => ({
    title: `Class $${nameText(variable.name)}$`,
    choices: new Instance(paper, statement).choices(variable, chosenOnly(statement, values))
      .slice(0, CHOICES_SHOWN).map((form) => ({
        label: shortText(form),
        href: linkTo(run, { [variable.name]: form }),
        isCurrent: areEqual(form, values[variable.name]),
      })),
  }));
}

export function solutionPicks(run: Run): RunView["picks"] {
  return run.statement.solved.flatMap((clause) => {
    const { names, set } = clause;
    if (rangeVariables(run.statement).includes(names[0])) return [];
    const choices = solutionLinks(run, clause)
      .map(({ member, ...link }) => ({ label: memberText(member), ...link }));
    const pattern = names.length > 1 ? `(${names.map(nameText).join(", ")})` : nameText(names[0]);
    return { title: `${isApply(set, "solutions") ? "Solution" : "Pick"} $${pattern}$`, choices };
  });
}

/** A pick from one set keeps those from the sets before it, and those after it where it can. */
export function solutionLinks(
  run: Run,
  clause: SolvedClause,
): { member: Value[]; href: string; isCurrent: boolean }[] {
  const { statement: { solved }, values, fits } = run;
  const agrees = (solution: Assignment, names: readonly string[]): boolean =>
    names.every((name) => name in values && areEqual(solution[name], values[name]));
  const solutions = run.solutions.filter((one) => one.fits || !fits).map(({ values }) => values);
  const i = solved.indexOf(clause);
  const [before, after] = [solved.slice(0, i), solved.slice(i + 1)]
    .map((clauses) => clauses.flatMap(({ names }) => names));
  const memberOf = (solution: Assignment): Value[] => clause.names.map((name) => solution[name]);
  const open = solutions.filter((solution) => agrees(solution, before));
  const byMember = Map.groupBy(open, (solution) => memberOf(solution).join());
  return [...byMember.values()].slice(0, CHOICES_SHOWN).map((alike) => ({
    member: memberOf(alike[0]),
    href: linkTo(run, alike.find((solution) => agrees(solution, after)) ?? alike[0]),
    isCurrent: agrees(alike[0], clause.names),
  }));
}

function memberText(values: Value[]): string {
  const isTuple = values.length > 1 && values.every(isNumber);
  return isTuple ? shortText(values) : values.map((value) => shortText(value)).join(", ");
}
