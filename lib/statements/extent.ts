/** The values that a statement is about, in words. Whatever says "proved" says this too. */
import { inWords } from "../base/english.ts";
import { comparison, type Expr, isApply, variable } from "../syntax/tree.ts";
import { toUnicode } from "../syntax/write/unicode.ts";
import { definitionsIn, headOf } from "./clauses.ts";
import { type CompiledStatement, type Hypothesis, variablesOf } from "./compiled.ts";

/** "every integer n with 0 ≤ n ≤ 39", or undefined for a statement without variables. */
export function extentOf(statement: CompiledStatement): string | undefined {
  const { hypotheses, steps, scope } = statement;
  const names = variablesOf(statement);
  if (names.length === 0) return undefined;
  const isWhole = (name: string): boolean =>
    scope.get(name) === "number" &&
    statement.solved.every(({ names, set }) =>
      !names.includes(name) || isApply(set, "range", "primes", "divisors", "solutions")
    );
  const [every, kind] = names.length > 1 ? ["all", "integers "] : ["every", "integer "];
  const letters = names.map((name) => toUnicode(variable(name))).join(", ");
  const conditions = inWords(hypotheses.map((one) => toUnicode(conditionOf(one))));
  const inCases = steps.flatMap(({ id, isConclusion, case: split }) =>
    isConclusion && split ? [[toUnicode(split.condition), id] as const] : []
  );
  const cases = [...Map.groupBy(inCases, ([condition]) => condition)]
    .map(([condition, claims]) => `; ${inWords(claims.map(([, id]) => id))} only if ${condition}`);
  const formulas = [
    ...hypotheses.map(({ claim }) => claim),
    ...statement.cases.map(({ own }) => own),
  ];
  const where = inWords(
    definitionsIn(formulas, statement.definitions.filter(({ isInProof }) => !isInProof))
      .map((one) => toUnicode(comparison(headOf(one), "==", one.body))),
  );
  return `${every} ${names.every(isWhole) ? kind : ""}${letters}` +
    (conditions && ` such that ${conditions}`) + cases.join("") + (where && `, where ${where}`);
}

function conditionOf({ claim }: Hypothesis): Expr {
  if (!isApply(claim, "member") || !isApply(claim.args[1], "range")) return claim;
  const [member, { args: [lo, hi] }] = claim.args;
  return { ...comparison(lo, "<=", member), relations: ["<=", "<="], args: [lo, member, hi] };
}
