/** Warnings where a claim of a paper is made for fewer values than its place suggests. */
import { MILLISECOND, spend } from "../../base/budget.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import type { ValueSet } from "../../syntax/values.ts";
import { type ForClause, walk } from "../clauses.ts";
import type { CompiledStatement } from "../compiled.ts";
import { environmentFor } from "../run/instance.ts";
import type { Problem, Statement, Step } from "../statement.ts";

const WORK_PER_SET = 20 * MILLISECOND;

/** A claim under a `case` line, and what stands between the two. */
export interface ClaimInCase {
  claim: Step;
  between: "no claim" | "a claim" | "a claim and prose";
}

/** Every hypothesis serves every claim, also one above it. A set that may be empty is a hypothesis. */
export function narrowedByLaterLines(statement: CompiledStatement): Problem[] {
  const { hypotheses, origins, source } = statement;
  return hypotheses.flatMap(({ clause, declares }) => {
    const origin = origins.get(clause);
    const above = source.conclusions.filter(({ place }) => place!.line < (origin?.line ?? 0));
    if (declares || above.length === 0) return [];
    if (clause.kind === "for" && !isEverEmpty(statement, clause)) return [];
    const { file, line, column } = origin!;
    const where = clause.kind === "for" ? "this set has a member" : "this holds";
    const message = `This line narrows the claim on line ${above[0].place!.line}, which is now ` +
      `made only where ${where}. If that is meant, move the claim below this line. If not, give ` +
      "it a statement of its own.";
    return { file, line, column, message };
  });
}

/** As far as the first instances show. */
function isEverEmpty(statement: CompiledStatement, loop: ForClause): boolean {
  const clauses = statement.clauses.slice(0, statement.clauses.indexOf(loop));
  const environment = environmentFor(statement);
  const instance = (): boolean => {
    spend(1000, "Looking for an empty set");
    return Iterator.from(environment.evaluate(loop.set) as ValueSet).every(() => false);
  };
  return valueWithin(WORK_PER_SET, () => walk(clauses, environment, { instance })) ?? false;
}

/** A case stays open up to the next one. Several side by side are plainly a split, and meant. */
export function narrowedByOpenCase(
  { conclusions, cases = {} }: Statement,
  claims: readonly ClaimInCase[],
): Problem[] {
  const isOnlyCase = new Set(claims.map(({ claim }) => claim.case)).size === 1;
  const isAboutAll = isOnlyCase && claims.length === conclusions.length;
  return claims.flatMap(({ claim, between }) => {
    if (!isAboutAll && between !== "a claim and prose" && !(isOnlyCase && between === "a claim")) {
      return [];
    }
    const { when, place } = cases[claim.case!];
    const mend = isAboutAll ? "write assume in place of case" : `put case ${claim.case} above it`;
    const message = `This claim is made only where ${when.trim()}, since the case on line ` +
      `${
        place!.line
      } is still open. If that is meant, ${mend}. If not, move the claim above the case.`;
    return { ...claim.place!, message };
  });
}
