import { assume, type Statement, type Step, use } from "../../proof/statement.ts";
import { classTable, productTable } from "../common/counting.ts";
import { prime } from "../common/given.ts";
import { sumOverSolutions } from "../common/lambda_sums.ts";
import { setText, signed } from "../common/pairs.ts";

const FIRST = "[x, y] in solutions([1, 0, 15], p)";
const SECOND = "[x, y] in solutions([3, 0, 5], p)";
const SIXTEEN = { d: "-60", K: "[3, 0, 5]", n1: "16", n2: "p" };
const GENUS = "Table 9.1 of the paper’s reference [14]";

const sumFor = (n: string): string => `sum(X^2 - 15Y^2, [X, Y] in solutions([1, 0, 15], ${n}))`;

function byTheorem52(n: string, why: string): Step {
  return {
    id: `sum-${n}`,
    why,
    claim: `lambda(3, 5, ${n}) = (1/2) * ${sumFor(n)}`,
    uses: [use("theorem-5.2", { n: `(${n} - 1)/2` })],
  };
}

/** The solutions for `b`p are (±X, ±Y), where p = 3x² + 5y². */
function multipleOfPrime(b: number, X: string, Y: string): Step[] {
  const common = { case: "second", forEach: SECOND };
  return [
    {
      id: `identity-${b}p`,
      ...common,
      why: `Multiplying $p = 3x² + 5y²$ by ${b} gives a solution for $${b}p$.`,
      claim: `${b}p = (${X})^2 + 15${Y}^2`,
    },
    {
      id: `four-terms-${b}p`,
      ...common,
      why:
        "Its signs give four solutions, which by the count are all. So the sum has four equal terms.",
      claim: `solutions([1, 0, 15], ${b}p) = ${setText(signed(X, Y))} and ${
        sumFor(`${b}p`)
      } = 4((${X})^2 - 15${Y}^2)`,
      from: ["second-count", "count-bp", `identity-${b}p`],
      exhibits: [{
        kind: "solutions",
        caption: `The solutions for $${b}p$.`,
        form: "[1, 0, 15]",
        value: `${b}p`,
        term: "X^2 - 15Y^2",
      }],
    },
  ];
}

export const theorem_5_3: Statement = {
  id: "theorem-5.3",
  title: "Theorem 5.3",
  summary: "$λ(3,5;·)$ at $p$, $2p$, $3p$ and $5p$",
  overview:
    "The residue of $p$ modulo 30 says which of the two classes of discriminant −60 represents it, if either does. Theorem 5.2 then gives λ at the odd indices $p$, $3p$ and $5p$, and Theorem 3.1 gives it at $2p$.",
  given: [...prime(17, 600), assume("p-above-5", "p > 5")],
  cases: {
    "first": { label: "$p = x² + 15y²$", when: "p ≡ 1, 19 (mod 30)" },
    "not-first": { label: "$p$ is not $x² + 15y²$", when: "p ≢ 1, 19 (mod 30)" },
    "second": { label: "$p = 3x² + 5y²$", when: "p ≡ 17, 23 (mod 30)" },
    "not-second": { label: "$p$ is not $3x² + 5y²$", when: "p ≢ 17, 23 (mod 30)" },
  },
  steps: [
    {
      id: "classes",
      why: "Discriminant −60 has two classes, each its own inverse.",
      claim: "H(-60) = {[1, 0, 15], [3, 0, 5]}",
      exhibits: [classTable("-60", "p", "3p", "5p", "16p")],
    },
    byTheorem52("p", "Begin with the index $p$. It is odd, so Theorem 5.2 applies."),
    {
      id: "first-residues",
      forEach: FIRST,
      why:
        "A prime $x² + 15y²$ above 5 is odd, and a nonzero square modulo 3 and modulo 5. That leaves two residues modulo 30.",
      claim: "p ≡ 1, 19 (mod 30)",
    },
    {
      id: "first-none",
      case: "not-first",
      why: "So for any other residue there is no solution, and the sum is empty.",
      claim: `R([1, 0, 15], p) = 0 and ${sumFor("p")} = 0`,
      from: ["first-residues"],
    },
    {
      id: "first-count",
      case: "first",
      why:
        "Conversely, every prime with one of these residues is represented, and by Lemma 2.1 in four ways, which differ only in sign.",
      claim: "R([1, 0, 15], p) = 4",
      cited: GENUS,
      uses: [use("lemma-2.1", { d: "-60", K: "[1, 0, 15]", p: "p" })],
    },
    {
      id: "four-terms-p",
      case: "first",
      forEach: FIRST,
      why: "So the sum has four equal terms.",
      claim: `${sumFor("p")} = 4(x^2 - 15y^2)`,
      from: ["first-count"],
    },
    {
      id: "second-residues",
      forEach: SECOND,
      why:
        "The other three indices depend on the second class. A prime $3x² + 5y²$ above 5 is odd, is 2 modulo 3, and is ±2 modulo 5.",
      claim: "p ≡ 17, 23 (mod 30)",
    },
    {
      id: "second-none",
      case: "not-second",
      why: "So for any other residue there is no solution.",
      claim: "R([3, 0, 5], p) = 0",
      from: ["second-residues"],
    },
    {
      id: "constants-16",
      why:
        "For the index $2p$, Lemma 2.5 asks about $3X² + 5Y² = 16p$. So we need to know how the classes represent 16.",
      claim: "R([1, 0, 15], 16) = 6 and R([3, 0, 5], 16) = 0",
    },
    {
      id: "product-rule-16",
      why:
        "Apply Lemma 2.2 to 16 and $p$. The paper counts the solutions for $2p$ at this point, which is not the equation that matters.",
      claim:
        "2R([3, 0, 5], 16p) = R([1, 0, 15], 16) R([3, 0, 5], p) + R([3, 0, 5], 16) R([1, 0, 15], p)",
      uses: [use("lemma-2.2", SIXTEEN)],
      erratum: "theorem-5.3-wrong-count",
      exhibits: [productTable(SIXTEEN)],
    },
    {
      id: "count-16p",
      why: "So there are three times as many solutions for $16p$ as for $p$.",
      claim: "R([3, 0, 5], 16p) = 3R([3, 0, 5], p)",
      from: ["constants-16", "product-rule-16"],
    },
    {
      id: "sum-2p",
      why: "By Lemma 2.5, λ at $2p$ is a sum over those solutions.",
      claim: `lambda(3, 5, 2p) = ${sumOverSolutions("[3, 0, 5]", "16p")}`,
      uses: [use("lemma-2.5", { a: "3", b: "5", n: "2p - 1" })],
    },
    {
      id: "second-count",
      case: "second",
      why:
        "Conversely, every prime with one of these residues is represented, and by Lemma 2.1 in four ways.",
      claim: "R([3, 0, 5], p) = 4",
      cited: GENUS,
      uses: [use("lemma-2.1", { d: "-60", K: "[3, 0, 5]", p: "p" })],
    },
    {
      id: "theorem-2p",
      case: "second",
      forEach: SECOND,
      why:
        "For the index $2p$, take $a = 3$ and $b = 5$ in Theorem 3.1. Its index $(16p − 8)/8 + 1$ is $2p$.",
      claim: "(-1)^(4x + 3) * (12x^2 - 2p) = lambda(3, 5, (16p - 8)/8 + 1)",
      uses: [use("theorem-3.1", { a: "3", b: "5", p: "p", x: "x", y: "y" })],
    },
    {
      id: "sign-2p",
      case: "second",
      forEach: SECOND,
      why: "The exponent is always odd.",
      claim: "(-1)^(4x + 3) = -1",
    },
    byTheorem52("3p", "The index $3p$ is odd, so Theorem 5.2 applies."),
    byTheorem52("5p", "The same goes for $5p$."),
    {
      id: "constants-b",
      why: "Only the second class represents 3 and 5, each in two ways.",
      claim: "all(R([1, 0, 15], b) = 0 and R([3, 0, 5], b) = 2, b in {3, 5})",
    },
    {
      id: "count-bp",
      forEach: "b in {3, 5}",
      why:
        "So in Lemma 2.2, for $b$ and $p$, the first term vanishes and the second is twice the count of $p$.",
      claim:
        "R([1, 0, 15], bp) = (R([1, 0, 15], b) R([1, 0, 15], p) + R([3, 0, 5], b) R([3, 0, 5], p))/2 = R([3, 0, 5], p)",
      from: ["constants-b"],
      uses: [use("lemma-2.2", { d: "-60", K: "[1, 0, 15]", n1: "b", n2: "p" })],
      erratum: "theorem-5.3-misprint",
    },
    {
      id: "empty-sums",
      case: "not-second",
      why: "That count is 0 here, so both sums are empty.",
      claim: `${sumFor("3p")} = ${sumFor("5p")} = 0`,
      from: ["second-none", "count-bp"],
    },
    ...multipleOfPrime(3, "3x", "y"),
    ...multipleOfPrime(5, "5y", "x"),
  ],
  conclusions: [
    {
      id: "zero-p",
      case: "not-first",
      why: "Half of an empty sum is 0.",
      claim: "lambda(3, 5, p) = 0",
      from: ["sum-p", "first-none"],
    },
    {
      id: "value-p",
      case: "first",
      forEach: FIRST,
      why: "Half the sum is $2(x² − 15y²)$, and the equation for $p$ takes $y$ out.",
      claim: "lambda(3, 5, p) = 4x^2 - 2p",
      from: ["sum-p", "four-terms-p"],
    },
    {
      id: "zero-2p",
      case: "not-second",
      why: "The sum for $16p$ is empty, because $p$ itself is not represented.",
      claim: "lambda(3, 5, 2p) = 0",
      from: ["second-none", "count-16p", "sum-2p"],
    },
    {
      id: "zero-3p-5p",
      case: "not-second",
      why: "These are halves of empty sums too.",
      claim: "lambda(3, 5, 3p) = lambda(3, 5, 5p) = 0",
      from: ["sum-3p", "sum-5p", "empty-sums"],
    },
    {
      id: "value-2p",
      case: "second",
      forEach: SECOND,
      why: "This is Theorem 3.1 with its sign put in.",
      claim: "lambda(3, 5, 2p) = 2p - 12x^2",
      from: ["theorem-2p", "sign-2p"],
    },
    {
      id: "value-3p",
      case: "second",
      forEach: SECOND,
      why: "Half the sum is $18x² − 30y²$, and $5y² = p − 3x²$.",
      claim: "lambda(3, 5, 3p) = 36x^2 - 6p",
      from: ["sum-3p", "four-terms-3p"],
    },
    {
      id: "value-5p",
      case: "second",
      forEach: SECOND,
      why: "Half the sum is $50y² − 30x²$, and again $5y² = p − 3x²$.",
      claim: "lambda(3, 5, 5p) = 10p - 60x^2",
      from: ["sum-5p", "four-terms-5p"],
    },
  ],
};
