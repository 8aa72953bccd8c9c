/** The earlier steps that a step may follow from, and the fewest of them that will do. */
import { type Expr, subexpressions } from "../syntax/tree.ts";
import { type CompiledStatement, type CompiledStep, isWithin } from "../statements/compiled.ts";
import { headOf } from "../syntax/shape.ts";

const NEAREST = 8;
const MOST_ALIKE = 8;
const FARTHEST = 300;

const features = new WeakMap<Expr, Set<string>>();

/** The nearest, and those further back that look most like it, in the order of the proof. */
export function candidatesFor({ steps }: CompiledStatement, step: CompiledStep): CompiledStep[] {
  const place = steps.findIndex(({ id }) => id === step.id);
  const earlier = steps.slice(Math.max(0, place - FARTHEST), place).filter(({ case: split }) =>
    !split || !step.case || step.isConclusion || isWithin(step.case, split) ||
    isWithin(split, step.case)
  );
  if (earlier.length <= NEAREST + MOST_ALIKE) return earlier;
  const own = featuresOf(step.body);
  const alike = earlier.slice(0, -NEAREST).map((other, i) => {
    const theirs = featuresOf(other.body);
    const shared = [...own].filter((feature) => theirs.has(feature)).length;
    return { i, likeness: shared / (own.size + theirs.size - shared) };
  }).sort((u, v) => v.likeness - u.likeness || v.i - u.i).slice(0, MOST_ALIKE);
  return [
    ...alike.sort((u, v) => u.i - v.i).map(({ i }) => earlier[i]),
    ...earlier.slice(-NEAREST),
  ];
}

/** Each operation with the tops of its arguments. */
function featuresOf(claim: Expr): Set<string> {
  if (!features.has(claim)) {
    const found = subexpressions(claim).map((part) => [part, ...part.args].map(headOf).join());
    features.set(claim, new Set(found));
  }
  return features.get(claim)!;
}

/**
 * From `all`, which suffice, a part that does and of which none can be left out. The last are
 * kept rather than the first. Whole runs are dropped first, so that long lists take few attempts.
 */
export function fewest<T>(all: readonly T[], suffice: (some: T[]) => boolean): T[] {
  let kept = [...all];
  for (let run = Math.ceil(kept.length / 2); run > 0; run = run > 1 ? Math.ceil(run / 2) : 0) {
    for (let i = 0; i < kept.length;) {
      const fewer = kept.toSpliced(i, run);
      if (suffice(fewer)) kept = fewer;
      else i += run;
    }
  }
  return kept;
}
