import { type ValueSet, valueText } from "../../lib/syntax/values.ts";
import type { Paper } from "../../lib/statements/paper.ts";
import { sweep, type SweepOptions } from "../../lib/search/sweep/sweep.ts";

/** The first step that fails in a sweep, and each step or case that was never put to the test. */
export function sweepFaults(paper: Paper, id: string, options: SweepOptions = {}): string[] {
  const unreached = new Set(paper.compiled(id).steps);
  const held = new Map<string, number>();
  const { firstFailure, cases } = sweep(paper, id, {
    ...options,
    onProgress({ steps }, { environment }) {
      for (const step of unreached) {
        const hasJustHeld = steps[step.id].holds > (held.get(step.id) ?? 0);
        held.set(step.id, steps[step.id].holds);
        if (!hasJustHeld) continue;
        const set = step.forEach && environment.evaluate(step.forEach.set) as ValueSet;
        if (!set || set.members.length > 0) unreached.delete(step);
      }
    },
  });
  const values = Object.entries(firstFailure?.values ?? {})
    .map(([name, value]) => `${name} = ${valueText(value)}`);
  return [
    ...firstFailure ? [`step ${firstFailure.step} fails at ${values.join(", ")}`] : [],
    ...[...unreached].map((step) => `step ${step.id} is not reached`),
    ...Object.keys(cases).filter((id) => cases[id] === 0).map((id) => `case ${id} is not reached`),
  ];
}
