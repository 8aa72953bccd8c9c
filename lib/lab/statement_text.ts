/** A statement as a conjecture: its hypotheses and conclusions, in its author's own formulas. */
import { toText } from "../syntax/write/text.ts";
import { type Expr, isApply, subexpressions } from "../syntax/tree.ts";
import { definitionsIn } from "../statements/clauses.ts";
import type { CompiledCase, CompiledStatement, CompiledStep } from "../statements/compiled.ts";
import { namesDefinedBy } from "../statements/read/lets.ts";
import type { Clause } from "../statements/statement.ts";

/** A sum over the partitions of n soon outgrows any search. */
const LARGEST_PARTITIONED = 10;

export function statementText(statement: CompiledStatement): string {
  const { source } = statement;
  const conclusions = statement.steps.filter((step) => step.isConclusion);
  const needed = neededNames(statement, conclusions);
  const isNeeded = (name: string): boolean => needed.has(name) || !statement.scope.has(name);

  function clauseText(clause: Clause): string[] {
    switch (clause.kind) {
      case "choose":
        return [`for ${clause.name} in ${clause.sweep}`];
      case "assume":
        return [`assume ${clause.claim}`];
      case "solve":
        return [`for [x, y] in solutions(${clause.form}, ${clause.value})`];
      case "define":
        return clauseText({ kind: "let", text: `${clause.head} = ${clause.body}` });
      case "let":
        return !clause.isInProof && namesDefinedBy(clause.text).some(isNeeded)
          ? [`let ${clause.text}`]
          : [];
      case "macro":
        return [clause.text];
      case "example":
      case "limit":
        return [];
      default:
        return [`${clause.kind} ${clause.text}`];
    }
  }

  function conditions(split: CompiledCase | undefined): string[] {
    return split ? [...conditions(split.within), source.cases![split.id].when] : [];
  }

  function claimText(step: CompiledStep): string {
    const { claim, forEach } = step.source;
    const parts = conditions(step.case);
    parts.push(forEach ? `all(${claim}, ${forEach})` : claim);
    const bracketed = (part: string): string => /\?|implies/.test(part) ? `(${part})` : part;
    return `claim ${parts.length > 1 ? parts.map(bracketed).join(" implies ") : parts[0]}`;
  }

  /** A bound on the size is an assumption, so that what it passes over never counts as held. */
  function claimLines(): string[] {
    const costly = conclusions.filter((step) => sizeGuards(step.claim).length > 0);
    const cheap = conclusions.filter((step) => !costly.includes(step)).map(claimText);
    if (costly.length === 0) return cheap;
    const guards = new Set(costly.flatMap((step) => sizeGuards(step.claim)));
    const bounded = [...[...guards].map((guard) => `assume ${guard}`), ...costly.map(claimText)];
    const reason = "# A sum over partitions soon gets too costly, so";
    if (cheap.length === 0) return [`${reason} larger numbers are passed over.`, ...bounded];
    return [
      ...cheap,
      `${reason} the claim below is not checked.`,
      "# To check it, remove the # signs below. The bound then limits every claim.",
      ...bounded.map((line) => line.replace(/^/gm, "# ")),
    ];
  }

  const title = `# ${source.title}: ${source.summary.replaceAll("$", "")}`;
  return [title, ...source.given.flatMap(clauseText), ...claimLines(), ""].join("\n");
}

function sizeGuards(claim: Expr): string[] {
  const sets = subexpressions(claim).filter((part) => isApply(part, "partitions"));
  return [...new Set(sets.map(({ args }) => `${toText(args[0])} <= ${LARGEST_PARTITIONED}`))];
}

/** The definitions that only the proof uses are left out. */
function neededNames(statement: CompiledStatement, conclusions: CompiledStep[]): Set<string> {
  const formulas = [
    ...[...statement.hypotheses, ...conclusions].map(({ claim }) => claim),
    ...conclusions.flatMap((step) => step.case?.condition ?? []),
    ...statement.chosen.map(({ clause }) => clause.set),
  ];
  return new Set(definitionsIn(formulas, statement.definitions).map(({ name }) => name));
}
