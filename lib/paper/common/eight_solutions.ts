/** The part that Lemmas 2.3 and 2.4 share: eight solutions, and why they differ. */
import type { SolutionsExhibit, Step } from "../../proof/statement.ts";
import { eightPairs, type Family } from "./pairs.ts";

/** The statement must define T as the set of the eight pairs. */
export function eightSolutions({ value, first, second }: Family, whyNonzero: string): Step[] {
  const identity = ([X, Y]: string[]): string => `${value} = a(${X})^2 + b(${Y})^2`;
  return [
    {
      id: "identity",
      why:
        "We know how many solutions there are, and now we find them. Expand the two squares on the right: their mixed terms cancel, and what is left is a multiple of the equation for $p$.",
      claim: identity(first),
    },
    {
      id: "second-identity",
      why:
        "The equation for $p$ does not see the sign of $y$. Changing that sign gives a second solution.",
      claim: identity(second),
    },
    {
      id: "no-zero-coordinate",
      why:
        `Each of the two solutions gives four by changes of sign, provided that no coordinate is 0. ${whyNonzero}`,
      claim: `${[...first, ...second].map((factor) => `(${factor})`).join("")} != 0`,
      erratum: "lemma-2.3-distinct",
    },
    {
      id: "difference",
      why: "To tell the two groups of four apart, compare the squares of their first coordinates.",
      claim: "(x + by)^2 - (x - by)^2 = 4bxy",
    },
    {
      id: "eight-distinct",
      why:
        "That difference is not 0, since $xy ≠ 0$. So no pair of one group lies in the other, and the set $T$ really has eight members.",
      claim: "size(T) = 8",
      from: ["xy-nonzero", "no-zero-coordinate", "difference"],
    },
  ];
}

export function familyExhibit(family: Family, further: string[] = []): SolutionsExhibit {
  return {
    kind: "solutions",
    caption: "Each formula, its value, and the lattice point that it gives on the ellipse.",
    form: "[a, 0, b]",
    value: family.value,
    formulas: [...eightPairs(family), ...further],
  };
}
