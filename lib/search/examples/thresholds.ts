/** Where an inequality that is false on some numbers turns true, as one of them moves far away. */
import { spend } from "../../base/budget.ts";
import { abs } from "../../arith/integers/integers.ts";
import { valueIfAny } from "../../evaluate/sides.ts";
import { comparison, conjuncts, type Expr } from "../../syntax/tree.ts";
import { type Assignment, chosenOnly, environmentFor } from "../../statements/run/instance.ts";
import type { CompiledStatement } from "../../statements/compiled.ts";
import { loopNames, sourcesIn } from "../../statements/clauses.ts";

const WORK_PER_PROBE = 2000;
/** The longest stride is about the largest number that a page accepts. */
const LONGEST_STRIDE = 10n ** 400n;

/** The first value of `name` in the direction `sign` at which each false inequality has turned. */
export function thresholdOf(
  statement: CompiledStatement,
  values: Assignment,
  name: string,
  sign: 1n | -1n,
): bigint | undefined {
  const environment = environmentFor(statement, chosenOnly(statement, values));
  const assign = environment.declare([name]);
  const isTrueAt = (claim: Expr, n: bigint): boolean | undefined => {
    spend(WORK_PER_PROBE, "Looking for numbers that fit");
    assign(n);
    return valueIfAny(() => environment.evaluate(claim) as boolean);
  };
  const solved = loopNames(statement.solved);
  let at = values[name] as bigint;
  for (const claim of statement.hypotheses.flatMap(({ claim }) => inequalitiesIn(claim))) {
    const sources = sourcesIn(claim, environment);
    if (!sources.includes(name) || sources.some((one) => solved.includes(one))) continue;
    if (isTrueAt(claim, at) !== false) continue;
    let stride = 1n;
    while (!isTrueAt(claim, at + sign * stride)) {
      if ((stride *= 4n) > LONGEST_STRIDE) return;
    }
    let far = at + sign * stride;
    while (abs(far - at) > 1n) {
      const middle = (at + far) / 2n;
      if (isTrueAt(claim, middle)) far = middle;
      else at = middle;
    }
    at = far;
  }
  return at === values[name] ? undefined : at;
}

function inequalitiesIn(claim: Expr): Expr[] {
  return conjuncts(claim).flatMap((part) =>
    part.kind !== "compare" ? [] : part.relations.flatMap((relation, i) => {
      const [left, right] = part.args.slice(i);
      const isEquation = relation === "==" && left.type === "number";
      const relations = isEquation
        ? [">=", "<="] as const
        : /[<>]/.test(relation)
        ? [relation]
        : [];
      return relations.map((one) => comparison(left, one, right));
    })
  );
}
