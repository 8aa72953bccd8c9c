/**
 * Every constant, sign and variable of every claim is changed in turn, and the sweep has to refute
 * the result. The changes that leave a claim true are listed in survivors.json, with the reason.
 */
import { deepStrictEqual } from "node:assert/strict";
import { paper } from "../../lib/paper/mod.ts";
import type { CompiledStep } from "../../lib/statements/compiled.ts";
import { proofOf } from "../../lib/evidence/evidence.ts";
import { BLUNT, type Mutant, mutantsOf, survivorsAmong } from "./mutants.ts";
import survivors from "./survivors.json" with { type: "json" };

const listed = survivors.flatMap(({ steps }) =>
  Object.entries<string[] | undefined>(steps)
    .flatMap(([place, changes]) => changes!.map((change) => `${place}: ${change}`))
);

/** Those of `steps` that have no refuted mutant. */
function unrefuted(steps: CompiledStep[], mutants: Mutant[], alive: Mutant[]) {
  const refuted = mutants.filter((mutant) => !alive.includes(mutant)).map(({ step }) => step.id);
  return steps.filter(({ id }) => !refuted.includes(id));
}

for (const { id, title } of paper.statements) {
  Deno.test(`${title}: each change to a step is refuted and not proved, or is listed as true`, () => {
    const statement = paper.compiled(id);
    const mutants = mutantsOf(statement);
    const alive = survivorsAmong(paper, id, mutants);
    deepStrictEqual(
      alive.map(({ step, change }) => `${id}/${step.id}: ${change}`).sort(),
      listed.filter((entry) => entry.startsWith(`${id}/`)).sort(),
    );
    const proved = mutants
      .filter((mutant) => !alive.includes(mutant) && proofOf(paper, statement, mutant.step));
    deepStrictEqual(proved.map(({ step, change }) => `${step.id}: ${change}`), []);
    // No step gets by with all of its changes on that list.
    const untouched = unrefuted(statement.steps, mutants, alive);
    const blunt = mutantsOf({ ...statement, steps: untouched }, BLUNT);
    deepStrictEqual(
      unrefuted(untouched, blunt, survivorsAmong(paper, id, blunt)).map(({ id }) => id),
      [],
    );
  });
}

Deno.test("every listed survivor belongs to a statement", () => {
  deepStrictEqual(listed.filter((entry) => !paper.has(entry.split("/")[0])), []);
});
