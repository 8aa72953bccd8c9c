/** Random papers, each with a model in plain JavaScript that knows what its author meant. */
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { checkStep } from "../../../lib/statements/run/check_step.ts";
import { evidenceOf, isProved, premisesOf } from "../../../lib/evidence/evidence.ts";
import { Instance } from "../../../lib/statements/run/instance.ts";
import { block, paperOf } from "../paper/support.ts";

type Term = (n: number) => number;
type Test = (n: number) => boolean;

/** Several hold as far as the sweep goes, and fail later. */
const PREDICATES: [(u: string) => string, Test][] = [
  [(u) => `100 ∤ ${u} + 1`, (u) => (u + 1) % 100 !== 0],
  [(u) => `${u} < 150`, (u) => u < 150],
  [(u) => `even(${u})`, (u) => u % 2 === 0],
  [(u) => `${u} ≢ 2 (mod 4)`, (u) => u % 4 !== 2],
  [(u) => `${u} >= 1`, (u) => u >= 1],
  [(u) => `2 | (${u})(${u} + 1)`, () => true],
];
const CASES: [string, Test][] = [
  ["odd(n)", (n) => n % 2 === 1],
  ["n ≡ 3 (mod 4)", (n) => n % 4 === 3],
  ["n >= 2", (n) => n >= 2],
  ["3 ∤ n", (n) => n % 3 !== 0],
];
const FAR = 220;

function randomPaper(dice: number[]) {
  const roll = (sides: number) => dice.pop()! % sides;
  const pick = <T>(all: readonly T[]) => all[roll(all.length)];
  const [say, isTrue] = pick(PREDICATES);
  const lines: string[] = [];
  const steps = new Map<string, { holds: Test; isInCase: Test; isLemmaTrue: Test }>();
  const meanings = new Map<number, { t: Term; f: Term }>();
  for (let turn = 0; turn < 4; turn++) {
    const which = roll(CASES.length);
    const [condition, isInCase] = CASES[which];
    lines.push(meanings.has(which) ? `case c${which}` : `case c${which}: ${condition}`);
    if (!meanings.has(which)) {
      const [a, b, c] = [1 + roll(2), roll(3), roll(3)];
      lines.push(`let t = ${a}n + ${b}`, `let f(j) = t + ${c}j`);
      meanings.set(which, { t: (n) => a * n + b, f: (n) => a * n + b + c });
    }
    const { t, f } = meanings.get(which)!;
    for (let i = 0; i < 2; i++) {
      const id = `s${turn}${i}`;
      const [write, test] = roll(4) ? [say, isTrue] : pick(PREDICATES);
      const [text, members, each] = pick<[string, (n: number) => number[], string?]>([
        ["t", (n) => [t(n)]],
        ["t", (n) => [t(n)]],
        ["f(1)", (n) => [f(n)]],
        ["n", (n) => [n]],
        ["k", (n) => [t(n), t(n) + 1], "each k in t:t+1"],
      ]);
      lines.push(`step ${id}: ${write(text)}`, ...each ? [each] : []);
      const isApplied = roll(4) === 0;
      if (isApplied) lines.push(`by Lemma 1 with m = ${text}`);
      if (steps.size > 0 && roll(2)) lines.push(`from ${pick([...steps.keys()])}`);
      const isLemmaTrue = (n: number) => !isApplied || members(n).every(isTrue);
      steps.set(id, { holds: (n) => members(n).every(test), isInCase, isLemmaTrue });
    }
  }
  const text = "## Lemma 1" + block("for m >= 0", "try m <= 20", `claim ${say("m")}`) +
    "## Lemma 2" + block("for n >= 0", "try n <= 20", "claim n >= 0") +
    "### Proof" + block(...lines, "let k = n");
  return { text, steps };
}

Deno.test("in random papers a step means what was written, and is proved only if it is true", () => {
  let provedFromOthers = 0;
  const dice = fc.array(fc.nat(9999), { minLength: 100, maxLength: 100 });
  const property = fc.property(dice, (thrown) => {
    const { text, steps } = randomPaper(thrown);
    const paper = paperOf(text);
    const statement = paper.compiled("lemma-2");
    const instance = new Instance(paper, statement);
    for (const step of statement.steps.filter(({ isConclusion }) => !isConclusion)) {
      const { holds, isInCase, isLemmaTrue } = steps.get(step.id)!;
      for (const n of [0, 3, 7, 10, 49, 99]) {
        instance.set({ n: BigInt(n) });
        const status = !isInCase(n) ? "other-case" : holds(n) ? "holds" : "fails";
        assert.equal(checkStep(instance, step, 1e8).status, status, `${step.id}, ${n}\n${text}`);
      }
      if (!isProved(evidenceOf(paper, statement, step))) continue;
      const premises = premisesOf(paper, statement, step).map(({ id }) => steps.get(id)!);
      if (premises.length + step.uses.length > 0) provedFromOthers++;
      for (let n = 0; n <= FAR; n++) {
        const isGiven = isInCase(n) && isLemmaTrue(n) &&
          premises.every((premise) => !premise.isInCase(n) || premise.holds(n));
        assert.ok(!isGiven || holds(n), `${step.id} is proved, and false at ${n}:\n${text}`);
      }
    }
  });
  fc.assert(property, { seed: 18, numRuns: 30, endOnFailure: true });
  assert.ok(provedFromOthers > 50, `${provedFromOthers}`);
});
