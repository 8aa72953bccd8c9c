/** Where the sides of a false step differ, if they are series or polynomials and so are not shown. */
import { MILLISECOND } from "../base/budget.ts";
import type { Differences } from "../evaluate/series/compile.ts";
import { valueWithin } from "../evaluate/sides.ts";
import type { Instance } from "../statements/run/instance.ts";
import type { StepRun } from "../statements/run/run.ts";
import { entryType, kindOf } from "../syntax/kinds/mod.ts";
import { apply, comparison, type Expr, literal, subexpressions } from "../syntax/tree.ts";
import { explainFailure, missingFactorSentence, type Sentence } from "./failure.ts";

const WORK = 250 * MILLISECOND;

export function discrepancies({ environment }: Instance, { step, readings }: StepRun): Sentence[] {
  const { evaluated } = readings.find(({ holds }) => holds === false) ?? {};
  if (!evaluated || !subexpressions(evaluated).some(isLeftAsFormula)) return [];
  const failure = valueWithin(WORK, () => explainFailure(step.claim, environment));
  if (!failure) return [];
  const { factors = [], differences, sides } = failure;
  return [
    ...factors.map(missingFactorSentence),
    ...differences ? [wrongCoefficient(differences)] : [],
    ...sides.flatMap(({ formula, value }) =>
      value !== undefined && formula.args.length > 0 && isLeftAsFormula(formula)
        ? [["Here ", comparison(formula, "==", literal(value)), "."]]
        : []
    ),
  ];
}

function isLeftAsFormula({ type }: Expr): boolean {
  return kindOf(entryType(type))?.prepare !== undefined;
}

function wrongCoefficient({ rows }: Differences): Sentence {
  const { exponent, left, right } = rows.find(({ agrees }) => !agrees)!;
  const e = literal(typeof exponent === "number" ? BigInt(exponent) : exponent);
  return [
    "The first wrong coefficient is that of ",
    apply("power", "series", apply("q", "series"), e),
    ": it is ",
    literal(left),
    " on the left, and ",
    literal(right),
    " on the right.",
  ];
}
