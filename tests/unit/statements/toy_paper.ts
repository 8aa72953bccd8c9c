/** A made-up paper, with faults where the tests need them. */
import { FASTEST_METHODS } from "../../../lib/functions/methods.ts";
import { Paper } from "../../../lib/statements/paper.ts";
import { assume, choose, solve, type Statement, use } from "../../../lib/statements/statement.ts";
import type { Step } from "../../../lib/statements/statement.ts";

export function step(id: string, claim: string, rest: Partial<Step> = {}): Step {
  return { id, why: "", claim, ...rest };
}

function statement(id: string, rest: Partial<Statement>): Statement {
  const empty = { summary: "", overview: "", given: [], steps: [], conclusions: [] };
  return { id, title: `Result ${id}`, ...empty, ...rest };
}

const oddSquare = statement("odd-square", {
  given: [choose("n", 3, "0:9"), assume("n-odd", "odd(n)")],
  cases: { low: { label: "", when: "n < 6" }, high: { label: "", when: "n > 6" } },
  steps: [step("low", "n^2 < 36", { case: "low" }), step("high", "n^2 > 36", { case: "high" })],
  conclusions: [step("residue", "n^2 ≡ 1 (mod 8)")],
});

const twoSquares = statement("two-squares", {
  given: [
    choose("p", 13, "2:30"),
    assume("prime", "isPrime(p)"),
    solve("[1, 0, 1]", "p"),
    assume("y-even", "even(y)"),
  ],
  steps: [step("square", "x^2 ≡ 1 (mod 8)", { uses: [use("odd-square", { n: "x" })] })],
  conclusions: [step("residue", "p ≡ 1 (mod 4)", { from: ["square"] })],
});

/** The paper, with a third statement "extra" about an integer n from 1 to 6. */
export function toyPaper(extra: Partial<Statement> = {}): Paper {
  const free = { description: "the only method", restsOn: [], cost: () => 0 };
  return new Paper(
    [oddSquare, twoSquares, statement("extra", { given: [choose("n", 4, "1:6")], ...extra })],
    {
      lambda: [{ ...free, run: FASTEST_METHODS.lambda }],
      solutions: [{ ...free, run: FASTEST_METHODS.solutions }],
    },
  );
}
