/** Chooses a step's exhibits where its author has not. */
import type { Expr } from "../../syntax/tree.ts";
import type { CompiledExhibit, CompiledStatement, CompiledStep } from "../compiled.ts";
import { type CompiledCase, isWithin } from "../compiled.ts";
import { ClaimReader } from "./in_claim.ts";
import { shapeOf } from "../../syntax/shape.ts";
import { letsIn, meaningOf } from "../clauses.ts";

const MOST_SUGGESTED = 2;
/** An ellipse is slow to draw, so a proof with this many gets no more unasked. */
const MOST_ELLIPSES = 3;

const chosen = new WeakMap<CompiledStatement, Map<CompiledStep, CompiledExhibit[]>>();

/** Its author's, even if that is none, or else those that its claim suggests. */
export function exhibitsOf(statement: CompiledStatement, step: CompiledStep): CompiledExhibit[] {
  if (step.source.exhibits) return step.exhibits;
  if (!chosen.has(statement)) chosen.set(statement, chooseAll(statement));
  return chosen.get(statement)!.get(step) ?? [];
}

function chooseAll(statement: CompiledStatement): Map<CompiledStep, CompiledExhibit[]> {
  const all = new Map<CompiledStep, CompiledExhibit[]>();
  const reader = new ClaimReader(statement.scope, letsIn(statement.clauses));
  /** The cases in which each subject has been shown. */
  const seen = new Map<string, (CompiledCase | undefined)[]>();
  let ellipses = statement.steps.flatMap((step) => step.exhibits)
    .filter(({ kind }) => kind === "solutions").length;
  for (const step of statement.steps) {
    const split = step.case;
    const shown: CompiledExhibit[] = [];
    for (const exhibit of step.source.exhibits ? step.exhibits : reader.exhibitsIn(step.claim)) {
      const subjects = subjectsOf(exhibit, reader);
      if (seen.get(subjects[0])?.some((outer) => !outer || isWithin(split, outer))) continue;
      // A set with nothing marked on it says too little to stand second.
      const isBare = exhibit.kind === "solutions" && subjects[0] === subjects[1];
      if (!step.source.exhibits && shown.length >= (isBare ? 1 : MOST_SUGGESTED)) continue;
      if (!step.source.exhibits && exhibit.kind === "solutions" && ellipses++ >= MOST_ELLIPSES) {
        continue;
      }
      shown.push(exhibit);
      for (const subject of subjects) seen.set(subject, [...seen.get(subject) ?? [], split]);
    }
    all.set(step, shown);
  }
  return all;
}

/** What an exhibit shows, and then the bare set, which needs no showing after it. */
function subjectsOf(exhibit: CompiledExhibit, reader: ClaimReader): string[] {
  const text = (parts: (Expr | undefined)[]): string =>
    parts.flatMap((part) => part ? shapeOf(meaningOf(part, reader.lets)) : []).join();
  if (exhibit.kind === "solutions") {
    const { form, value, formulas, mark, term } = exhibit;
    return [text([form, value, ...formulas, mark, term]), text([form, value])];
  }
  const { over, where, columns } = exhibit;
  return [text([over.set, where, ...columns.slice(1)]), text([over.set, where])];
}
