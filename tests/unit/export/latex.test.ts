import { doesNotMatch, match, strictEqual } from "node:assert/strict";
import katex from "katex";
import { proofLatex } from "../../../lib/export/proof_latex.ts";
import { proseLatex } from "../../../lib/export/prose_latex.ts";
import { paper } from "../../../lib/paper/mod.ts";
import { runStatement } from "../../../lib/statements/run/run.ts";

Deno.test("prose becomes LaTeX, with its mathematics set as mathematics", () => {
  for (
    const [prose, expected] of [
      ["$4ax² − 2p$", "$4ax^{2} - 2p$"],
      ["$x ≡ 1 (mod 4)$", "$x \\equiv  1\\ (\\mathrm{mod}\\ 4)$"],
      ["$p ∤ n₁$, $d | n$, $|x|$", "$p \\nmid  n_{1}$, $d\\mid n$, $|x|$"],
      ["$q^(k(k+1)/2) k_j$", "$q^{k(k+1)/2} k_{j}$"],
      ["$x⁻¹ ∈ {1, 2}$", "$x^{-1} \\in  \\{ 1, 2\\} $"],
      ["Gauß’ λ – Pólya", "Gau\\ss{}' ${}\\lambda $ -- P\\'{o}lya"],
    ]
  ) strictEqual(proseLatex(prose), expected);
});

Deno.test("text cannot become a command or a comment", () => {
  strictEqual(
    proseLatex("\\input{a} 5% & #1 a_b ~ ^"),
    "\\textbackslash{}input\\{a\\} 5\\% \\& \\#1 a\\_b \\~{} \\^{}",
  );
  strictEqual(proseLatex("$\\input%$"), "\\texttt{\\textbackslash{}input\\%}");
  strictEqual(proseLatex("$\\frac{1}{^^5cinput}$").includes("^^"), false);
  strictEqual(proseLatex("$\\frac{α}{2}$"), "$\\frac{\\alpha }{2}$");
});

Deno.test("every statement's document is ASCII, and each formula in it is TeX", () => {
  const formulas = new Set<string>();
  for (const { id } of paper.statements) {
    const document = proofLatex(runStatement(paper, id));
    match(document, /^\\documentclass[\n -~]*\\end\{document\}\n$/);
    document.split("$").forEach((part, i) => i % 2 && formulas.add(part));
  }
  for (const formula of formulas) {
    doesNotMatch(formula, /\?/, `A character in ${formula} has no LaTeX.`);
    katex.renderToString(formula, { output: "mathml", strict: "error" });
  }
});

Deno.test("a document gives long numbers in full, and says which steps were skipped", () => {
  const p = 10n ** 99n + 289n;
  const document = proofLatex(runStatement(paper, "theorem-3.1", { a: 1n, b: 7n, p }));
  match(document.replaceAll("\\allowbreak ", ""), new RegExp(`p = ${p}\\$`));
  match(document, /\\step\{[^}]*\}\{skipped;/);
});
