/** The path that the three theorems of Section 3 share, from eight solutions to x². */
import { type Clause, define, type Step, use } from "../../proof/statement.ts";
import { BOTH_ONE_MOD_4, sumOverSolutions } from "./lambda_sums.ts";
import { eightPairs, type Family, setText } from "./pairs.ts";

/** The set T of the eight solutions, and the signs t and u that make x ± by equal to 1 mod 4. */
export function familyDefinitions(family: Family): Clause[] {
  return [
    define("T", setText(eightPairs(family))),
    define("t", "(-1)^((x + by - 1)/2)"),
    define("u", "(-1)^((x - by - 1)/2)"),
  ];
}

export function indexSteps({ value }: Family, from: string[], whyPositive: string): Step[] {
  return [
    {
      id: "n-integer",
      why: "So the division by 8 in the definition of $n$ leaves no remainder.",
      claim: "isInteger(n)",
      from,
    },
    { id: "n-positive", why: whyPositive, claim: "n >= 1" },
    {
      id: "target",
      why:
        "The index $n$ was chosen so that the equation in Lemma 2.5 is one whose solutions we can list.",
      claim: `8n + a + b = ${value}`,
    },
  ];
}

export function oddCoordinates({ first, second }: Family, why: string, from: string[]): Step {
  const claim = [...first, ...second].map((coordinate) => `odd(${coordinate})`).join(" and ");
  return { id: "odd-coordinates", why, claim, from };
}

/** That s is the sign which makes the two coordinates agree modulo 4. */
export function signClaim({ first, second }: Family): string {
  return [first, second].map(([X, Y]) => `${X} ≡ s(${Y}) (mod 4)`).join(" and ");
}

interface Norm {
  /** The two terms of the equation for p. */
  terms: [string, string];
  /** The steps which show that T holds all odd solutions, and those which find the sign. */
  from: string[];
}

export function fromEightToLambda(family: Family, { terms: [xTerm, yTerm], from }: Norm): Step[] {
  const { value, first: [X1, Y1], second: [X2, Y2] } = family;
  const sum = sumOverSolutions("[a, 0, b]", value);
  return [
    {
      id: "two-count",
      why:
        "Lemma 2.5 counts only solutions with $X ≡ Y ≡ 1 (mod 4)$. In each group of four, exactly one choice of signs does that. The sign $t$ or $u$ makes the first coordinate 1 modulo 4, and the second then needs the further sign $s$.",
      claim: `setOf([X, Y], [X, Y] in solutions([a, 0, b], ${value}), ${BOTH_ONE_MOD_4}) = ` +
        `{[t(${X1}), ts(${Y1})], [u(${X2}), us(${Y2})]}`,
      from,
      exhibits: [{
        kind: "solutions",
        caption:
          "The ringed solutions have both coordinates 1 modulo 4, and their products add up to λ.",
        form: "[a, 0, b]",
        value,
        formulas: eightPairs(family),
        mark: BOTH_ONE_MOD_4,
        term: "XY",
      }],
    },
    {
      id: "lambda-as-sum",
      why: "By Lemma 2.5, λ is the sum of the products $XY$ of those solutions.",
      claim: `lambda(a, b, n + 1) = ${sum}`,
      from: ["n-integer", "target"],
      uses: [use("lemma-2.5", { a: "a", b: "b", n: "n" })],
    },
    {
      id: "two-products",
      why:
        "The sum has two terms. The signs $t$ and $u$ each occur twice in their product, and so drop out.",
      claim: `${sum} = s(${X1})(${Y1}) + s(${X2})(${Y2})`,
      from: ["two-count"],
    },
    {
      id: "expand",
      why: "The two products differ only in the sign of $y$, so their terms in $xy$ cancel.",
      claim: `(${X1})(${Y1}) + (${X2})(${Y2}) = 2(${xTerm} - ${yTerm})`,
    },
    {
      id: "remove-y",
      why: "The equation for $p$ takes $y$ out of the result.",
      claim: `2(${xTerm} - ${yTerm}) = 4${xTerm} - 2p`,
    },
    {
      id: "lambda",
      why: "Put the last four steps together.",
      claim: `lambda(a, b, n + 1) = s(4${xTerm} - 2p)`,
      from: ["lambda-as-sum", "two-products", "expand", "remove-y"],
    },
    {
      id: "unit",
      why:
        "The exponent in $s$ is an integer, so $s$ is 1 or −1, and can be moved to the other side.",
      claim: "s^2 = 1",
    },
    {
      id: "recover",
      why:
        "This is the construction in the paper’s title: from $p$, one value of λ and a sign, we get back $x²$.",
      claim: `4${xTerm} = 2p + s lambda(a, b, n + 1)`,
      from: ["lambda", "unit"],
      exhibits: [{
        kind: "table",
        caption:
          "Without $x$ and $y$ the sign is not known, so try both. The right one gives $x²$.",
        over: "e in {-1, 1}",
        columns: ["e", `(2p + e lambda(a, b, n + 1))/(4${xTerm.replace("x^2", "")})`],
        mark: "e = s",
      }],
    },
  ];
}
