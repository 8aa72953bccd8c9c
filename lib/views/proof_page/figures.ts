/** The ellipses that last through a proof, and the step at which each thing on them is known. */
import type { Environment } from "../../evaluate/environment.ts";
import { conjuncts, type Expr, freeVariables, isApply, subexpressions } from "../../syntax/tree.ts";
import { toUnicode } from "../../syntax/write/unicode.ts";
import { discriminant, type Form, type Point } from "../../forms/form.ts";
import type { ExhibitResult, SolutionsResult } from "../../statements/exhibits/run.ts";
import { shapeOf } from "../../syntax/shape.ts";
import type { Run, StepRun } from "../../statements/run/run.ts";
import { equationKey, equationTex, pointKey, pointLabel } from "./exhibit_view.ts";
import { solutionLinks } from "./picks.ts";
import { shortText } from "./short_text.ts";
import { tex } from "./tex.ts";
import { argumentsOf } from "./tool_links.ts";

/** Each `from` is the index of a step. */
export interface FigurePoint {
  key: string;
  point: Point;
  label: string;
  /** Its formula, value and term, as one line. */
  reading: string;
  from: number;
  markedFrom?: number;
  isMarked?: boolean;
  /** Picks it, if it is a solution that the reader may pick. */
  href?: string;
}

export interface Figure {
  key: string;
  form: Form;
  n: bigint;
  /** TeX. */
  equation: string;
  unknowns: readonly [string, string];
  points: FigurePoint[];
  /** What the proof has found by a step, as TeX or in the site's words. */
  findings: { from: number; words: string; tex?: string }[];
}

export interface Figures {
  figures: Figure[];
  /** The index of the figure on show at each step, and at none. */
  turns: number[];
  main: number;
}

const MOST_POINTS = 48;

export function figuresOf(run: Run, exhibits: ExhibitResult[][]): Figures {
  const shown = exhibits.flatMap((results, at) =>
    results.flatMap((exhibit) =>
      exhibit.kind === "solutions" && exhibit.n > 0n && exhibit.foundCount <= MOST_POINTS
        ? { at, exhibit, isAsked: run.steps[at].step.source.exhibits !== undefined }
        : []
    )
  );
  const mentions = run.steps.map((step) => shown.length > 0 ? equationsIn(step) : []);
  const groups = Map.groupBy(shown, ({ exhibit }) => equationKey(exhibit.coefficients, exhibit.n));
  const figures = [...groups].map(([key, all]) => {
    // What qproof shows unasked must not give away what the author is about to derive.
    const asked = all.filter(({ isAsked }) => isAsked);
    const counted = mentions.findIndex((found) => found.some((m) => m.key === key && m.isCount));
    return derived(run, key, asked.length > 0 ? asked : all, counted);
  });
  const weight = ({ points, findings }: Figure): number =>
    new Set([...points, ...findings].map(({ from }) => from)).size + points.length / 100;
  const heaviest = figures.toSorted((u, v) => weight(v) - weight(u))[0];

  const own = ownFigure(run);
  const twin = figures.find(({ key }) => key === own?.key);
  for (const point of twin?.points ?? []) {
    point.href = own!.points.find(({ key }) => key === point.key)?.href;
  }
  if (own && !twin) figures.push(own);
  const main = heaviest ? figures.indexOf(heaviest) : 0;
  let turn = own ? figures.indexOf(twin ?? own) : main;
  const turns = run.steps.map((_, at) => {
    const hasNews = ({ key, points, findings }: Figure): boolean =>
      [...points, ...findings].some(({ from }) => from === at) ||
      groups.get(key)?.some((one) => one.at === at) === true;
    const isMentioned = ({ key }: Figure): boolean => mentions[at].some((m) => m.key === key);
    const next = figures.find(hasNews) ?? [heaviest, ...figures].find((f) => f && isMentioned(f));
    return turn = next ? figures.indexOf(next) : turn;
  });
  return { figures, turns, main };
}

function derived(
  run: Run,
  key: string,
  shown: { at: number; exhibit: SolutionsResult }[],
  counted: number,
): Figure {
  const { coefficients: form, n, foundCount } = shown[0].exhibit;
  const points = new Map<string, FigurePoint>();
  const findings: Figure["findings"] = [];
  const isMarking = ({ exhibit }: typeof shown[0]): boolean => !!(exhibit.mark ?? exhibit.term);
  const marking = shown.findLast(isMarking);
  const givers = run.steps.map(({ step, status }) =>
    new Set(status === "holds" ? subexpressions(step.claim).map(shapeOf) : [])
  );
  for (const one of shown) {
    for (const row of one.exhibit.rows.filter((row) => row.isFound && !row.isRepeat)) {
      const entries = row.formula && !row.member ? row.formula.args.map(unsigned) : [];
      const isFormula = entries.some((entry) => entry.args.length > 0);
      const giver = givers.findIndex((has) =>
        isFormula && entries.every((e) => has.has(shapeOf(e)))
      );
      const key = pointKey(form, n, row.point);
      const from = Math.min(giver < 0 ? one.at : giver, one.at, points.get(key)?.from ?? Infinity);
      const point = points.get(key) ?? { key, point: row.point, label: "", reading: "", from };
      if (row.formula || !point.label) {
        const formula = row.formula ? `${toUnicode(row.formula)} = ` : "";
        Object.assign(point, { label: pointLabel(row), reading: formula + shortText(row.point) });
      }
      if (one === marking && row.isMarked) point.markedFrom = one.at;
      points.set(key, { ...point, from });
    }
  }
  const all = [...points.values()];
  const isComplete = all.length === foundCount;
  const from = counted >= 0 ? counted : Math.max(shown[0].at, ...all.map(({ from }) => from));
  if (counted >= 0 || isComplete) {
    findings.push({ from, words: `${foundCount || "No"} solution${foundCount === 1 ? "" : "s"}` });
  }
  if (marking) findings.push(...markedFindings(marking.exhibit, marking.at));
  const equation = equationTex(form, n);
  return { key, form, n, equation, unknowns: ["X", "Y"], points: all, findings };
}

function markedFindings(exhibit: SolutionsResult, from: number): Figure["findings"] {
  const { mark, term, total, unknowns: bound } = exhibit;
  const rows = exhibit.rows.filter((row) => row.isFound && !row.isRepeat);
  const findings: Figure["findings"] = [];
  if (mark) {
    const count = rows.filter(({ isMarked }) => isMarked).length;
    findings.push({ from, words: `${count || "None"} ringed, with`, tex: tex(mark, { bound }) });
  }
  if (!term) return findings;
  const terms = rows.flatMap((row) => row.term === undefined ? [] : shortText(row.term))
    .map((text, i) => i > 0 && text.startsWith("−") ? `(${text})` : text);
  const sum = terms.length > 1 && terms.length <= 8 ? `${terms.join(" + ")} = ` : "";
  const words = `The sum of $${toUnicode(term)}$: $${sum}${shortText(total!)}$`;
  return [...findings, { from, words }];
}

/** −mx is read as (−m)x. */
function unsigned(entry: Expr): Expr {
  if (isApply(entry, "negate")) return entry.args[0];
  if (!isApply(entry, "multiply")) return entry;
  return { ...entry, args: [unsigned(entry.args[0]), entry.args[1]] };
}

/** The equations whose solutions a step speaks of, and whether it says how many they are. */
function equationsIn({ readings, status }: StepRun): { key: string; isCount: boolean }[] {
  if (status !== "holds" || readings.length === 0) return [];
  const claim = readings[0].substituted;
  const counts = conjuncts(claim).flatMap((part) =>
    part.kind === "compare" && part.relations[0] === "==" &&
      part.args.some((side) => side.kind === "literal" || isApply(side, "solutions"))
      ? part.args
      : []
  );
  return subexpressions(claim).flatMap((part) => {
    const equation = isApply(part, "R", "solutions") && freeVariables(part).size === 0 &&
      equationOf(part);
    return equation ? { key: equationKey(...equation), isCount: counts.includes(part) } : [];
  });
}

function equationOf(call: Expr, environment?: Environment): [Form, bigint] | undefined {
  const [form, n] = argumentsOf(call, environment) ?? [];
  const isForm = Array.isArray(form) && form.every((entry) => typeof entry === "bigint");
  const isEllipse = isForm && form[0] > 0n && discriminant(form as unknown as Form) < 0n;
  return isEllipse && typeof n === "bigint" && n > 0n ? [form as unknown as Form, n] : undefined;
}

/** The equation of the hypotheses, of which the reader picks a solution. */
function ownFigure(run: Run): Figure | undefined {
  const clause = run.statement.solved.find(({ set, names }) =>
    isApply(set, "solutions") && names.length === 2
  );
  const equation = clause && run.steps.length > 0 &&
    equationOf(clause.set, run.instance.environment);
  if (!equation) return;
  const points = solutionLinks(run, clause).map(({ member, href, isCurrent }) => {
    const point = member as unknown as Point;
    const label = shortText(point);
    const key = pointKey(...equation, point);
    return { key, point, label, reading: label, from: -1, isMarked: isCurrent, href };
  });
  const [form, n] = equation;
  return {
    key: equationKey(form, n),
    form,
    n,
    equation: equationTex(form, n, clause.names),
    unknowns: [clause.names[0], clause.names[1]],
    points,
    findings: [{ from: -1, words: "The ringed solution is yours. Click another to pick it." }],
  };
}
