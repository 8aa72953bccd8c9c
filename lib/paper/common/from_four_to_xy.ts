/** The path that the three theorems of Section 4 share, from four solutions to xy and x². */
import { type Case, type Clause, define, type Step, use } from "../../proof/statement.ts";
import { BOTH_ONE_MOD_4, sumOverSolutions } from "./lambda_sums.ts";
import { setText, signed } from "./pairs.ts";

/** The equation `value` = ax² + by², and the printed formula `square` = `centre` ± √`radicand`. */
export interface Equation {
  value: string;
  square: string;
  centre: string;
  radicand: string;
  /** `square` − `centre`, in x and y. */
  difference: string;
}

/** The sign that makes x equal to 1 modulo 4. */
export const SIGN_OF_X: Clause = define("t", "(-1)^((x - 1)/2)");

export const ROOT_CASES: Record<string, Case> = {
  plus: { label: "The sign is +", when: "ax^2 > by^2" },
  minus: { label: "The sign is −", when: "ax^2 < by^2" },
};

function root({ square, centre, radicand }: Equation, sign: "+" | "-"): string {
  return `${square} = ${centre} ${sign} sqrt(${radicand})`;
}

/** The statement must have the steps "odd", that x and y are, and "four", that R is 4. */
export function fromFourToXy(equation: Equation): Step[] {
  const { value, square, centre, radicand, difference } = equation;
  const sum = sumOverSolutions("[a, 0, b]", value);
  return [
    {
      id: "only-signs",
      why:
        "Neither $x$ nor $y$ is 0, so their signs already give four solutions. There are no others.",
      claim: `solutions([a, 0, b], ${value}) = ${setText(signed("x", "y"))}`,
      from: ["odd", "four"],
    },
    {
      id: "common-sign",
      why:
        "An odd number or its negative is 1 modulo 4, never both. Since $x ≡ y$, the sign $t$ that does it for $x$ does it for $y$ too.",
      claim: "tx ≡ ty ≡ 1 (mod 4) and t^2 = 1",
      from: ["odd"],
    },
    {
      id: "target",
      why: "The index $n$ makes our equation the one in Lemma 2.5.",
      claim: `8n + a + b = ${value}`,
    },
    {
      id: "lambda-as-sum",
      why:
        "So λ is the sum of $XY$ over its solutions with $X ≡ Y ≡ 1 (mod 4)$. The index $n$ may be 0 here, where the lemma holds too.",
      claim: `lambda(a, b, n + 1) = ${sum}`,
      from: ["target"],
      uses: [use("lemma-2.5", { a: "a", b: "b", n: "n" })],
      erratum: "lemma-2.5-at-zero",
    },
    {
      id: "one-term",
      why: "Only one of the four solutions counts, so the sum has a single term.",
      claim: `${sum} = (tx)(ty)`,
      from: ["only-signs", "common-sign"],
      exhibits: [{
        kind: "solutions",
        caption: "The ringed solution has both coordinates 1 modulo 4, and its product is λ.",
        form: "[a, 0, b]",
        value,
        formulas: signed("x", "y"),
        mark: BOTH_ONE_MOD_4,
        term: "XY",
      }],
    },
    {
      id: "lambda",
      why: "The two signs cancel.",
      claim: "lambda(a, b, n + 1) = xy",
      from: ["common-sign", "lambda-as-sum", "one-term"],
    },
    {
      id: "quartic",
      why:
        "To get $x²$ from the product, multiply the equation by $x²$ and put $λ²$ for $x²y²$. The result is a quadratic equation in $x²$.",
      claim: `ax^4 - ${value}x^2 + b lambda(a, b, n + 1)^2 = 0`,
      from: ["lambda"],
    },
    {
      id: "complete-square",
      why: "Complete the square.",
      claim: `(${square} - ${centre})^2 = ${radicand}`,
      from: ["lambda"],
    },
    {
      id: "which-root",
      why:
        "The two roots of the quadratic equation stand for $ax²$ and $by²$. Which sign gives $ax²$ depends on which of them is the larger. If they were equal, the root would be 0 and both signs right.",
      claim: `${square} - ${centre} = ${difference}`,
    },
    {
      id: "plus",
      case: "plus",
      why: "The difference is positive, so it is the square root itself.",
      claim: root(equation, "+"),
      from: ["complete-square", "which-root"],
    },
    {
      id: "minus",
      case: "minus",
      why: "The difference is negative, so it is minus the square root.",
      claim: root(equation, "-"),
      from: ["complete-square", "which-root"],
    },
  ];
}

export function productAndSquare(equation: Equation): Step[] {
  return [
    {
      id: "product",
      why: "One coefficient of the product is $xy$, sign and all.",
      claim: "xy = lambda(a, b, n + 1)",
      from: ["lambda"],
    },
    {
      id: "square",
      why: "From that coefficient, one square root gives $x²$, up to a choice between two values.",
      claim: `${root(equation, "+")} or ${root(equation, "-")}`,
      from: ["plus", "minus"],
    },
  ];
}
