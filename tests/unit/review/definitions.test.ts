import { deepStrictEqual, ok } from "node:assert/strict";
import type { Run } from "../../../lib/paper/tex/manuscript.ts";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";
import { definitionsIn, withPlainNotation } from "../../../lib/review/definitions/mod.ts";

const tex = String.raw;
const SPAN = { file: "main.tex", line: 1, endLine: 1 };

function runs(sentence: string) {
  return sentence.split("$").map((text, i): Run =>
    i % 2 === 0
      ? { kind: "words", text }
      : { kind: "formula", isDisplay: false, source: text, rows: [{ tex: text, ...SPAN }], ...SPAN }
  );
}

function read(sentence: string, known = "", previous = "") {
  return definitionsIn(runs(sentence), new Set(known), runs(previous));
}

function assertGives(sentence: string, claim: string, previous = "") {
  const { given, unclear } = read(sentence, "", previous);
  const lines = given.map(({ line }) => line).join("\n");
  deepStrictEqual(unclear, [], sentence);
  const { verdict } = checkConjecture(`${lines}\nclaim ${claim}`);
  ok(["proved", "holds"].includes(verdict), `${sentence}\n${lines}`);
}

Deno.test("formulas, recurrences and generating functions define what they say", () => {
  for (
    const [sentence, claim] of [
      [tex`Put $c=2d$, where $d=3$.`, "c = 6"],
      [tex`Let $a$ and $b$ be the roots of $x^2-x-1$.`, "a + b = 1 and ab = -1 and a > b"],
      [tex`Let $u_0=1,\ u_{n+1}=3u_n\ (n=0,1,\ldots)$.`, "u_2 = 9"],
      [tex`Put $\sum_{n\ge0}b_{1,2}(n)q^n=1/(f_1f_2)$.`, "b_{1,2}(2) = 3"],
      [tex`Let $m$ denote $\lfloor 9/4\rfloor$.`, "m = 2"],
      [tex`Here $\sum_{k=0}^n k^2=:S_n$.`, "S_3 = 14"],
      [tex`Define $A_n^{(r)}=\sum_{k=0}^n\binom nk^r$.`, "A_2^{(3)} = 10"],
      [tex`Set $\mathcal{A}(n)=n+1,\quad b_3(n)=2n$.`, tex`\mathcal A(1) = b_3(1)`],
      [tex`Let $f(n)=n/2$ if $n$ is even and $f(n)=3n+1$ if $n$ is odd.`, "f(f(3)) = 5"],
      [tex`Define $(n+1)a_{n+1}=(2n+1)a_n+3na_{n-1}$ with $a_0=a_1=1$.`, "a_4 = 19"],
      [tex`Let $P_1=1$, $P_2=2$ and $P_{n+2}=2P_{n+1}+P_n$.`, "P_5 = 29 and P_{-2} = -2"],
      [tex`Let $u_n=3u_{n-1}-2u_{n-2}$, $u_0=2$, $u_1=3$.`, "u_5 = 33"],
      [tex`It is known that $\sum_{n\ge0}c_nx^n=\frac1{1-2x}$.`, "c_5 = 32"],
    ]
  ) assertGives(sentence, claim);
  assertGives("It starts with $t_0=1$.", "t_4 = 24", "Define $t_n=nt_{n-1}$.");
});

Deno.test("a name defines whatever letter its author picks", () => {
  for (
    const [sentence, claim] of [
      ["Let $B_n$ be the $n$th Bell number.", "B_5 = 52"],
      ["Let $u_n$ and $v_n$ be the Pell and Lucas numbers, respectively.", "u_4 = 12 and v_4 = 7"],
      ["We study the Motzkin numbers $M_n$.", "M_5 = 21"],
      [
        tex`Here $t(n)$ is the number of divisors of $n$, $\sigma(n)$ their sum.`,
        "t(6) = 4 and σ(6) = 12",
      ],
      ["Denote by $D_n$ the Domb numbers.", "D_3 = 256"],
      [
        tex`Let $s_n$ be the Schröder numbers and $\tau(n)$ the number of divisors of $n$.`,
        "s_3 + τ(6) = 26",
      ],
    ]
  ) assertGives(sentence, claim);
});

Deno.test("a definition that gives the usual values leaves the letter to the reader", () => {
  for (
    const sentence of [
      "As usual $B_n$ stands for the $n$th Bernoulli number.",
      tex`Let $\sigma_k(n)=\sum_{d\mid n}d^k$.`,
      tex`Put $H_n^{(r)}=\sum_{k=1}^n k^{-r}$ and $H_n=H_n^{(1)}$.`,
      tex`Define $\frac{x}{e^x-1}=\sum_{n=0}^\infty B_n\frac{x^n}{n!}$.`,
      "Let $F_1=F_2=1$ and $F_{n+1}=F_n+F_{n-1}$.",
    ]
  ) {
    const { given, unclear, builtIn } = read(sentence);
    deepStrictEqual([given, unclear, builtIn.length], [[], [], 1], sentence);
  }
  assertGives(tex`Define $\frac{x}{1-e^{-x}}=\sum_{n=0}^\infty B_n\frac{x^n}{n!}$.`, "B_1 = 1/2");
});

Deno.test("a letter that is defined in words that are not read is unclear", () => {
  for (
    const [sentence, letters] of [
      ["Let $p(n)$ denote the number of partitions of $n$ into primes.", ["p"]],
      ["Let $B_n$ be the Bernoulli numbers of the second kind.", ["B"]],
      ["We study the degenerate Euler numbers $E_n$.", ["E"]],
      ["Define $F_n=2F_{n-1}+F_{n-2}$.", ["F"]],
      [tex`Write $(x)_n=x(x-1)\cdots(x-n+1)$.`, []],
    ] as const
  ) {
    const { given, unclear } = read(sentence);
    deepStrictEqual([given, unclear.map((one) => one.letters)], [[], [[...letters]]], sentence);
  }
});

Deno.test("claims, suppositions and substitutions define nothing", () => {
  for (
    const sentence of [
      "Put $n=2j+1$.",
      "Let $p=x^2+y^2$ be a prime.",
      "Setting $x=1$, we are done.",
      "Put $n=4$ in (2).",
      "Let $n$ be odd; then $S_n=n$.",
      "We can write $S_n=n^2$.",
      "Let it hold for $n=0$.",
    ]
  ) {
    const { given, unclear, formulas } = read(sentence, "nS");
    deepStrictEqual([given, unclear, formulas.size], [[], [], 0], sentence);
  }
});

Deno.test("notations that the words explain are read as calls", () => {
  const words = "We use Stirling numbers of the first kind and the Kronecker delta.";
  for (
    const claim of [
      tex`{4\brace 2}+\genfrac{\{}{\}}{0pt}{}{4}{3}=13`,
      tex`2\left\{{4\atop 2}\right\}=2\begin{Bmatrix}4\\2\end{Bmatrix}`,
      tex`\genfrac[]{0pt}{}{4}{2}+2{4\brack 1}=23`,
      tex`5^{\underline{2}}+(1+1)^{\overline 3}=44`,
      tex`\delta_{2,1+1}+2\delta_{0,1}=1`,
      tex`\sum_k(-1)^k\binom4{2k}=-4`,
    ]
  ) {
    const parts = [{ kind: "paragraph" as const, runs: runs(`${words}$${claim}$`) }];
    const [part] = withPlainNotation({ authors: [], problems: [], parts }).parts;
    ok(part.kind === "paragraph" && part.runs[1].kind === "formula");
    const { verdict } = checkConjecture(`claim $${part.runs[1].rows[0].tex}$`);
    deepStrictEqual(verdict, "proved", claim);
  }
});
