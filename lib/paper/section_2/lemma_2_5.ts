import { assume, choose, define, type Statement, use } from "../../proof/statement.ts";
import { positive } from "../common/given.ts";
import { BOTH_ONE_MOD_4, sumOverSolutions } from "../common/lambda_sums.ts";

const doubleSum = (condition: string): string =>
  `sum(sum(t(k) t(m), m in 0:L, ${condition}), k in 0:L)`;
const BY_EXPONENTS = doubleSum("ak(k + 1)/2 + bm(m + 1)/2 = n");
const BY_SQUARES = doubleSum("a(2k + 1)^2 + b(2m + 1)^2 = 8n + a + b");
const jacobi = (m: string): string =>
  `eulerCoefficient(${m}, 3, j) = sum(t(k), k in 0:L, ${m}k(k + 1)/2 = j)`;

export const lemma_2_5: Statement = {
  id: "lemma-2.5",
  title: "Lemma 2.5",
  summary: "λ as a sum of $XY$ over the solutions of a quadratic equation",
  overview:
    "Jacobi’s identity expands each half of the product for λ. Its exponents are triangular numbers, which become odd squares when multiplied by 8, and its coefficients are the square roots that are 1 modulo 4. On this page λ always comes from multiplying out the product.",
  given: [
    ...positive("a", 1, 6),
    ...positive("b", 3, 6),
    choose("n", 6, "0:20"),
    { ...assume("n-not-negative", "n >= 0"), erratum: "lemma-2.5-at-zero" },
    define("t(k)", "(-1)^k (2k + 1)"),
    define("L", "isqrt(2n)"),
  ],
  steps: [
    {
      id: "two-halves",
      why:
        "Without its leading $q$, the series for λ is a product of two series, one for $a$ and one for $b$. A term $q^n$ takes $q^j$ from the first and $q^(n−j)$ from the second.",
      claim:
        "lambda(a, b, n + 1) = sum(eulerCoefficient(a, 3, j) eulerCoefficient(b, 3, n - j), j in 0:n)",
      exhibits: [{
        kind: "table",
        caption: "The terms in which the first series has a coefficient other than 0.",
        over: "j in 0:n",
        where: "eulerCoefficient(a, 3, j) != 0",
        columns: [
          "j",
          "eulerCoefficient(a, 3, j)",
          "eulerCoefficient(b, 3, n - j)",
          "eulerCoefficient(a, 3, j) eulerCoefficient(b, 3, n - j)",
        ],
        mark: "eulerCoefficient(b, 3, n - j) != 0",
        hasTotal: true,
      }],
    },
    {
      id: "jacobi",
      why:
        "Put $q^a$, and then $q^b$, for $q$ in Jacobi’s identity. Each series has the coefficient $t(k)$ at its multiple of the triangular number $k(k + 1)/2$, and 0 elsewhere. No $k$ beyond $L$ reaches as low as $q^n$.",
      claim: `all(${jacobi("a")} and ${jacobi("b")}, j in 0:n)`,
      uses: [use("equation-1.9", { n: "n" })],
    },
    {
      id: "double-sum",
      why:
        "So a term survives only when both of its exponents are of that kind, one with index $k$ and one with index $m$.",
      claim: `lambda(a, b, n + 1) = ${BY_EXPONENTS}`,
      from: ["two-halves", "jacobi"],
    },
    {
      id: "odd-square",
      forEach: "k in 0:L",
      why: "Eight times a triangular number is one less than an odd square.",
      claim: "8 * (k(k + 1)/2) + 1 = (2k + 1)^2",
    },
    {
      id: "by-squares",
      why:
        "Multiply the condition under the sum by 8 and add $a + b$. The same pairs $k$, $m$ meet the new condition.",
      claim: `${BY_EXPONENTS} = ${BY_SQUARES}`,
      from: ["odd-square"],
    },
    {
      id: "one-mod-four",
      forEach: "k in 0:L",
      why:
        "Of the two square roots of $(2k + 1)²$, exactly one is 1 modulo 4. It is $t(k)$: the sign $(−1)^k$ turns 3, 7, 11, … into −3, −7, −11, ….",
      claim: "(-1)^k (2k + 1) ≡ 1 (mod 4)",
    },
    {
      id: "each-once",
      why:
        "So as $k$ runs through 0, 1, 2, …, the value $t(k)$ runs through the integers that are 1 modulo 4, and takes each once.",
      claim: "setOf(t(k), k in 0:L) = setOf(X, X in (-2L - 1):(2L + 1), X ≡ 1 (mod 4))",
      from: ["one-mod-four"],
    },
    {
      id: "rename",
      why:
        "Write $X$ for $t(k)$ and $Y$ for $t(m)$. Each term becomes $XY$, and the condition becomes the equation of an ellipse.",
      claim: `${BY_SQUARES} = ${sumOverSolutions("[a, 0, b]", "8n + a + b")}`,
      from: ["each-once"],
    },
  ],
  conclusions: [
    {
      id: "sum",
      why:
        "To find $λ(a,b;n+1)$, solve one equation, keep the solutions with both coordinates 1 modulo 4, and add up their products.",
      claim: `${sumOverSolutions("[a, 0, b]", "8n + a + b")} = lambda(a, b, n + 1)`,
      from: ["double-sum", "by-squares", "rename"],
      exhibits: [{
        kind: "solutions",
        caption: "All solutions. The ringed ones have both coordinates 1 modulo 4.",
        form: "[a, 0, b]",
        value: "8n + a + b",
        mark: BOTH_ONE_MOD_4,
        term: "XY",
      }],
    },
  ],
};
