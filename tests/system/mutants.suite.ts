/** The provers take too long on thousands of false claims for this to run with tests/paper. */
import { deepStrictEqual } from "node:assert/strict";
import { paper } from "../../lib/paper/mod.ts";
import { proofOf } from "../../lib/proof/evidence.ts";
import { mutantsOf, survivorsAmong } from "../paper/mutants.ts";

for (const { id, title } of paper.statements) {
  Deno.test(`${title}: no changed step that an instance refutes is called proved`, () => {
    const proved = mutantsOf(paper.compiled(id))
      .filter(({ step }) => proofOf(paper, paper.compiled(id), step));
    const alive = survivorsAmong(paper, id, proved);
    const wrong = proved.filter((mutant) => !alive.includes(mutant));
    deepStrictEqual(wrong.map(({ step, change }) => `${step.id}: ${change}`), []);
  });
}
