/** The displayed formulas (3.1) to (3.6), each of which is a theorem at fixed a and b. */
import { assume, solve, type Statement, use } from "../../proof/statement.ts";
import { prime } from "./given.ts";

interface SpecialCase {
  number: string;
  example: number;
  /** The primes that it is about: their residues, and the modulus. */
  residues: string;
  modulus: number;
  /** The index of λ as printed. */
  index: string;
}

function heading(
  { number, example, residues, modulus }: SpecialCase,
  a: number,
  b: number,
): Pick<Statement, "id" | "title" | "summary" | "given"> {
  return {
    id: `equation-${number}`,
    title: `Equation (${number})`,
    summary: `$x²$ for primes $p = ${a === 1 ? "" : a}x² + ${b}y²$`,
    given: [
      ...prime(example, 2000),
      assume("residue", `p ≡ ${residues} (mod ${modulus})`),
      solve(`[${a}, 0, ${b}]`, "p"),
    ],
  };
}

/** Theorem 3.2(ii) with a = 1. */
export function caseOfTheorem32(b: number, special: SpecialCase): Statement {
  const index = `${b + 1}(p - 1)/8 + 1`;
  const value = "(-1)^(y/2) * (4x^2 - 2p)";
  return {
    ...heading(special, 1, b),
    overview: `Take $a = 1$ and $b = ${b}$ in Theorem 3.2(ii).`,
    steps: [
      {
        id: "conditions",
        why: `The theorem needs $p ≡ 1 (mod 8)$, and excludes ${b} and ${
          b + 1
        }. The residue of $p$ takes care of all three.`,
        claim: `8 | p - 1 and p ≢ ${b}, ${b + 1} (mod ${special.modulus})`,
      },
      {
        id: "theorem",
        why: `As ${b} is even and no multiple of 8, part (ii) of the theorem applies.`,
        claim: `${value} = lambda(1, ${b}, ${index})`,
        from: ["conditions"],
        uses: [use("theorem-3.2", { a: "1", b: `${b}`, p: "p", x: "x", y: "y" })],
      },
      {
        id: "index",
        why: "Bring the index over one denominator.",
        claim: `${index} = ${special.index}`,
      },
    ],
    conclusions: [{
      id: "formula",
      why: "Here $y$ is even, and the sign is + exactly when 4 divides it.",
      claim: `${value} = lambda(1, ${b}, ${special.index})`,
      from: ["theorem", "index"],
    }],
  };
}

/** Theorem 3.3 with b = 2. `value` is what stands beside the sign as printed. */
export function caseOfTheorem33(a: number, value: string, special: SpecialCase): Statement {
  const index = `(${2 * a + 1}p - ${a + 2})/8 + 1`;
  const sign = `(-1)^(${(a - 1) / 2} + y/2)`;
  const isFlipped = a % 4 === 3;
  return {
    ...heading(special, a, 2),
    overview: `Take $a = ${a}$ and $b = 2$ in Theorem 3.3.`,
    steps: [
      {
        id: "conditions",
        why:
          `The theorem needs $p ≡ ${a} (mod 8)$, and excludes the primes $a = ${a}$ and $ab + 1 = ${
            2 * a + 1
          }$. The residue of $p$ takes care of all three.`,
        claim: `p ≡ ${a} (mod 8) and p ≢ ${a}, ${2 * a + 1} (mod ${special.modulus})`,
      },
      {
        id: "theorem",
        why: "This is the theorem’s formula with $y$ alone.",
        claim: `${sign} * (2p - 8y^2) = lambda(${a}, 2, ${index})`,
        from: ["conditions"],
        uses: [use("theorem-3.3", { a: `${a}`, b: "2", p: "p", x: "x", y: "y" })],
      },
      {
        id: "sign",
        why: `The constant in the exponent is ${
          isFlipped ? "odd, so it turns the sign round" : "even, so it can go"
        }.`,
        claim: `${sign} = ${isFlipped ? "-" : ""}(-1)^(y/2)`,
        from: ["conditions"],
      },
      {
        id: "index",
        why: "Bring the index over one denominator.",
        claim: `${index} = ${special.index}`,
      },
      {
        id: "symmetry",
        why: "The product for λ treats $a$ and $b$ alike, so they can change places.",
        claim: `lambda(${a}, 2, ${special.index}) = lambda(2, ${a}, ${special.index})`,
      },
    ],
    conclusions: [{
      id: "formula",
      why: "This gives $y²$, and the equation for $p$ then gives $x²$.",
      claim: `(-1)^(y/2) * (${value}) = lambda(2, ${a}, ${special.index})`,
      from: ["theorem", "sign", "index", "symmetry"],
    }],
  };
}
