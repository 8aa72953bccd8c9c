import { equal, notEqual } from "node:assert/strict";
import { readManuscript } from "../../../lib/paper/tex/read.ts";
import { findingOf } from "../../../lib/review/judge.ts";
import { formulasInContext } from "../../../lib/review/prose/context.ts";

const tex = String.raw;

/** The status of a proof's last display. Each @ is a congruence that is true just for even n. */
function lastStatus(proof: string) {
  const text = tex`\documentclass{article}\newtheorem{lemma}{Lemma}\begin{document}
\begin{lemma}Let $n$ be a positive integer.\end{lemma}
\begin{proof}${proof.replaceAll("@", tex`\[n^2\equiv2n\pmod4.\]`)}\end{proof}\end{document}`;
  return findingOf(formulasInContext(readManuscript(new Map([["main.tex", text]]))).at(-1)!).status;
}

Deno.test("a failure is doubtful where the argument may have been narrowed", () => {
  for (
    const words of [
      tex`If $n$ is even, then @ If $3\mid n$, then @`,
      tex`For even $n$ we get @ For $n\ge4$ this gives @`,
      "In the diagonal case @",
      "The odd case is trivial. So @",
      "If $n$ is odd, there is nothing to prove. Hence @",
      "We may restrict ourselves to abundant numbers. Then @",
      "We compute in characteristic two. Then @",
      tex`\input{absent} Then @`,
      tex`\ifodd\value{page} Then @\fi`,
    ]
  ) equal(lastStatus(words), "doubtful", words);
});

Deno.test("a failure stays false in a plain alternative, and before a missing file", () => {
  equal(lastStatus("If $n$ is even, then @ If $n$ is odd, then @"), "false");
  equal(lastStatus("We have @\n\\input{absent}"), "false");
});

Deno.test("nothing is proved under the condition of a case that is over", () => {
  equal(lastStatus("If $n$ is even, then @ Hence @"), "proved");
  for (const words of ["In general,", "In either case,", "For all $n$,", "If not, then", "Else"]) {
    equal(lastStatus(`If $n$ is even, then @ ${words} @`), "doubtful", words);
  }
  notEqual(lastStatus("Case 1: $n$ is even. Then @ Combining the cases, @"), "proved");
});
