import { withBudget } from "../../base/budget.ts";
import { Refusal } from "../../base/errors.ts";
import { Environment } from "../../evaluate/environment.ts";
import { withSidesEvaluated } from "../../evaluate/sides.ts";
import { parse } from "../../syntax/read/parse.ts";
import type { Paper } from "../../statements/paper.ts";
import { STEP_WORK } from "../../statements/run/run.ts";
import { lines } from "./step_view.ts";
import { tex } from "./tex.ts";

/** A claim without variables, as TeX and then with its sides worked out. */
export interface WitnessView {
  lines: string[];
  holds?: boolean;
  /** Why it has no value, or was too costly. */
  reason?: string;
}

/** Those of each erratum. */
export function witnessViews(_: undefined, { document }: Paper): WitnessView[][] {
  return document.errata.map(({ witnesses }) => witnesses.map(witnessView));
}

function witnessView(text: string): WitnessView {
  const environment = new Environment();
  const claim = parse(text);
  try {
    return withBudget(STEP_WORK, () => {
      const evaluated = withSidesEvaluated(claim, environment);
      return {
        lines: [tex(claim), ...lines(claim, { substituted: claim, evaluated })],
        holds: environment.evaluate(evaluated) === true,
      };
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { lines: [tex(claim)], reason: error.message };
  }
}
