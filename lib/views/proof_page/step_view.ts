/** One step on the reader's numbers, as the text and TeX that a page shows. */
import { pattern } from "../../syntax/notation/idioms.ts";
import { comparison, type Expr, literal } from "../../syntax/tree.ts";
import type { Status } from "../../statements/run/check_step.ts";
import type { ExhibitResult } from "../../statements/exhibits/run.ts";
import type { Instance } from "../../statements/run/instance.ts";
import type { Reading, StepRun } from "../../statements/run/run.ts";
import { discrepancies } from "../../search/discrepancy.ts";
import { numbersLink } from "../../display/links.ts";
import { type ExhibitView, exhibitView } from "./exhibit_view.ts";
import { nameClass } from "../../syntax/notation/name_class.ts";
import { toUnicode } from "../../syntax/write/unicode.ts";
import { symbolOf } from "./notation.ts";
import { assignmentText, shortText } from "./short_text.ts";
import { tex, widthOf } from "./tex.ts";
import { type ToolLink, toolLinks } from "./tool_links.ts";

export interface StepView {
  status: Status;
  reason?: string;
  /** The claim on numbers, and then worked out further with each line. */
  readings: { member?: string; lines: string[] }[];
  /** Sentences on where the sides of a false claim differ, if the readings cannot show it. */
  discrepancies: (string | { tex: string })[][];
  /** For a claim about each member of a set, how many there are. */
  members?: number;
  methods: string[];
  caveat?: string;
  uses: { href: string; values: string; applies: boolean }[];
  tools: ToolLink[];
  exhibits: ExhibitView[];
  /** The values of its functions, each after the class of its symbol. */
  calls: [symbol: string, equation: string][];
}

/** In symbols: a longer stage between the numbers and the values of the sides is left out. */
const LONGEST_HALFWAY = 30;
const LONGEST_CALL = 60;

export function stepView(instance: Instance, run: StepRun, exhibits: ExhibitResult[]): StepView {
  const { step, status, reason, methods, uses } = run;
  const bound = step.forEach?.names;
  // One member shows how an `each` goes.
  const failing = run.readings.find(({ holds }) => holds === false);
  const readings = failing ? [failing] : run.readings.slice(0, 1);
  return {
    status,
    reason,
    readings: readings.map((reading) => ({
      member: step.forEach &&
        tex(comparison(pattern(step.forEach.names), "==", literal(reading.member!)), { bound }),
      lines: lines(step.body, reading, bound),
    })),
    discrepancies: discrepancies(instance, run).map((sentence) =>
      sentence.map((part) => typeof part === "string" ? part : { tex: tex(part, { bound }) })
    ),
    members: step.forEach && run.members,
    methods,
    caveat: instance.paper.methods.lambda.find(({ description, caveat }) =>
      caveat && methods.includes(description)
    )?.caveat,
    uses: uses.map(({ statement, values, unmet }) => ({
      href: numbersLink(statement, values),
      values: assignmentText(values),
      applies: unmet.length === 0,
    })),
    tools: toolLinks(readings.map(({ substituted }) => substituted)),
    exhibits: exhibits.map(exhibitView),
    calls: readings[0]?.halfway ? callsIn(readings[0].substituted, readings[0].halfway) : [],
  };
}

/** The two trees are alike, but that the second has the values of calls put in. */
function callsIn(claim: Expr, halfway: Expr): StepView["calls"] {
  if (halfway.kind !== "literal") {
    return claim.args.flatMap((arg, i) => halfway.args[i] ? callsIn(arg, halfway.args[i]) : []);
  }
  const symbol = claim.kind === "call" ? nameClass(claim.callee.name) : symbolOf(claim);
  const call = symbol ? toUnicode(claim) : "";
  if (!symbol || call.length > LONGEST_CALL) return [];
  return [[symbol, `${call} = ${shortText(halfway.value)}`]];
}

/** Each stage of working a claim out, but for those that look like the one before. */
export function lines(
  claim: Expr,
  { substituted, halfway, evaluated }: Reading,
  bound?: readonly string[],
): string[] {
  const plain = (stage: string): string => stage.replace(/\\htmlClass\{[^}]*\}|[{}]/g, "");
  const [inLetters, onNumbers, between, sides] = [claim, substituted, halfway, evaluated]
    .map((stage) => stage && stage.kind !== "literal" ? tex(stage, { bound }) : "");
  // A stage that repeats most of the one before it only gets in the way.
  const isWorthALine = !sides ||
    (plain(between).length < 0.6 * plain(onNumbers).length && widthOf(between) <= LONGEST_HALFWAY);
  const stages = [inLetters, onNumbers, isWorthALine ? between : "", sides].filter(Boolean);
  return stages.filter((stage, i) => i > 0 && plain(stage) !== plain(stages[i - 1]));
}
