/** The notation that a proof page can unfold. */
import { Environment } from "../../evaluate/environment.ts";
import { parse } from "../../syntax/read/parse.ts";
import { type Apply, comparison, type Expr, literal, subexpressions } from "../../syntax/tree.ts";
import { entryOf } from "../../functions/mod.ts";
import { toTex } from "../../syntax/write/tex.ts";
import { nameClass } from "../../syntax/notation/name_class.ts";

export interface Notation {
  /** The classes that its symbols have in a formula. */
  explains: string;
  symbol: string;
  meaning: string;
  /** TeX of an example with its computed value. */
  example: string;
}

const ENTRIES: (Omit<Notation, "explains"> & { functions: Apply["name"][] })[] = [
  {
    functions: ["H", "isClass", "principal", "equivalent"],
    symbol: "$H(d)$ and $[a, b, c]$",
    meaning:
      "$[a, b, c]$ is the form $ax² + bxy + cy²$, and $b² − 4ac$ is its discriminant. Two forms are equivalent, written ∼, if a change of variables of determinant 1 turns one into the other. The class group $H(d)$ consists of the classes of positive forms of discriminant $d$ whose coefficients have no common factor. Each class is shown by its one reduced form.",
    example: "H(-56)",
  },
  {
    functions: ["compose", "inverse"],
    symbol: "products and inverses of classes",
    meaning:
      "Classes are multiplied by Gauss’s composition: if one represents $m$ and another $n$, their product represents $mn$. The inverse of $[a, b, c]$ is $[a, −b, c]$, and the identity is the class that represents 1.",
    example: "compose([3, 2, 5], [3, 2, 5])",
  },
  {
    functions: ["R"],
    symbol: "$R(K, n)$",
    meaning:
      "The number of integer pairs $(x, y)$ at which the form $K$ takes the value $n$. Signs count, so $2·2² + 3·1² = 11$ gives four.",
    example: "R([2, 0, 3], 11)",
  },
  {
    functions: ["lambda"],
    symbol: "$λ(a,b;n)$",
    meaning:
      "The coefficient of $q^n$ in $q$ times the product of $(1 − q^(ak))³(1 − q^(bk))³$ over all $k ≥ 1$.",
    example: "lambda(1, 7, 11)",
  },
  {
    functions: ["w"],
    symbol: "$w(d)$",
    meaning:
      "The number of units: the changes of variables of determinant 1 that leave a form of discriminant $d$ as it is. It is 6 for $d = −3$, 4 for $d = −4$, and otherwise 2.",
    example: "w(-4)",
  },
  {
    functions: ["conductor"],
    symbol: "the conductor cond$(d)$",
    meaning:
      "The largest $f$ for which $d/f²$ is still a discriminant, that is, an integer that is 0 or 1 modulo 4.",
    example: "conductor(-60)",
  },
  {
    functions: ["kronecker"],
    symbol: "the Kronecker symbol $(d/p)$",
    meaning:
      "For an odd prime $p$ it is 0 if $p$ divides $d$, 1 if $d$ is a nonzero square modulo $p$, and otherwise −1. For $p = 2$ it is 0 for even $d$, 1 for $d ≡ ±1 (mod 8)$, and otherwise −1.",
    example: "kronecker(-24, 11)",
  },
  {
    functions: ["sigma"],
    symbol: "$σ(m)$",
    meaning: "The sum of the positive divisors of $m$, and 0 if $m$ is not a positive integer.",
    example: "sigma(6)",
  },
  {
    functions: ["eulerCoefficient"],
    symbol: "$[q^n]$",
    meaning: "The coefficient of $q^n$ in the series that follows it.",
    example: "eulerCoefficient(1, 3, 6)",
  },
  {
    functions: ["valuation"],
    symbol: "$v_p(n)$",
    meaning: "The exponent of the prime $p$ in $n$.",
    example: "valuation(72, 2)",
  },
];

/** Gives for each formula in turn the notation that no earlier one had. */
export function notationFinder(): (formulas: readonly Expr[]) => Notation[] {
  const left = new Set(ENTRIES);
  return (formulas) => {
    const parts = formulas.flatMap((formula) => subexpressions(formula));
    return [...left]
      .filter(({ functions }) =>
        parts.some((part) => part.kind === "apply" && functions.includes(part.name))
      )
      .map((entry) => {
        left.delete(entry);
        const example = parse(entry.example);
        const value = literal(new Environment().evaluate(example));
        return {
          explains: entry.functions.map((name) => nameClass(name, "f")).join(" "),
          symbol: entry.symbol,
          meaning: entry.meaning,
          example: toTex(comparison(example, "==", value)),
        };
      });
  };
}

/** The class of a function that a reader may have to ask about. */
export function symbolOf(part: Expr): string | undefined {
  const entry = entryOf(part);
  const isPlain = !entry || entry.property || entry.relation || part.kind !== "apply";
  return isPlain ? undefined : nameClass(part.name, "f");
}

/** The manual's words on the functions in `formulas` that have no fuller account here. */
export function otherSymbols(
  formulas: readonly Expr[],
): { explains: string; usage: string; meaning: string }[] {
  const calls = formulas.flatMap((formula) => subexpressions(formula)).filter((part) =>
    part.kind === "apply" && symbolOf(part) &&
    !ENTRIES.some(({ functions }) => functions.includes(part.name))
  );
  return [...new Map(calls.map((call) => [symbolOf(call)!, entryOf(call)!]))]
    .map(([explains, { usage, meaning }]) => ({ explains, usage, meaning }));
}
