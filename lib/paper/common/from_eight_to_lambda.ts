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
  /** The steps which show that T holds all odd solutions. */
  listed: string[];
  /** The steps that find the sign s. */
  signs: string[];
}

export function fromEightToLambda(family: Family, norm: Norm): Step[] {
  const { terms: [xTerm, yTerm], listed, signs } = norm;
  const { value, first: [X1, Y1], second: [X2, Y2] } = family;
  const sum = sumOverSolutions("[a, 0, b]", value);
  const signedProducts = `t(${X1}) * ts(${Y1}) + u(${X2}) * us(${Y2})`;
  return [
    {
      id: "both-one",
      why:
        "An odd number or its negative is 1 modulo 4. The sign $t$ or $u$ does that for the first coordinate, and the second then needs the further sign $s$.",
      claim: `t(${X1}) ≡ ts(${Y1}) ≡ 1 (mod 4) and u(${X2}) ≡ us(${Y2}) ≡ 1 (mod 4)`,
      from: ["odd-coordinates", ...signs],
    },
    {
      id: "unit",
      why: "The exponents in $s$, $t$ and $u$ are integers, so each of the three is 1 or −1.",
      claim: "s^2 = t^2 = u^2 = 1",
      from: ["odd-coordinates"],
    },
    {
      id: "two-count",
      why:
        "Lemma 2.5 counts only solutions with $X ≡ Y ≡ 1 (mod 4)$. In each group of four we have found one, and any other choice of signs turns a 1 into a 3.",
      claim: `setOf([X, Y], [X, Y] in solutions([a, 0, b], ${value}), ${BOTH_ONE_MOD_4}) = ` +
        `{[t(${X1}), ts(${Y1})], [u(${X2}), us(${Y2})]}`,
      from: [...listed, "both-one"],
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
      id: "two-terms",
      why: "So the sum has two terms.",
      claim: `${sum} = ${signedProducts}`,
      from: ["two-count"],
    },
    {
      id: "two-products",
      why: "The signs $t$ and $u$ each occur twice in their product, and so drop out.",
      claim: `${sum} = s(${X1})(${Y1}) + s(${X2})(${Y2})`,
      from: ["unit", "two-terms"],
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
      why: "Put Lemma 2.5 and the value of its sum together.",
      claim: `lambda(a, b, n + 1) = s(4${xTerm} - 2p)`,
      from: ["lambda-as-sum", "two-products", "expand", "remove-y"],
    },
    {
      id: "recover",
      why:
        "Multiply by $s$. This is the construction in the paper’s title: from $p$, one value of λ and a sign, we get back $x²$.",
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
