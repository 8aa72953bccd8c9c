/** Finds the letters that an equation among the hypotheses determines, so that none is searched for. */
import { lettersOf } from "../definitions/mod.ts";
import { namesIn, splitOutside } from "./relations.ts";

export interface Solution {
  letters: string[];
  line: string;
  /** The letters that the line needs. */
  needs: string[];
  /** It divides, so the value may be no integer. */
  isQuotient?: boolean;
}

function termsOf(tex: string): string[] {
  const pieces = ["+", ...splitOutside(tex, /^[+-]/)];
  return pieces.flatMap((piece, i) => i % 2 === 1 && piece ? [pieces[i - 1] + piece] : []);
}

/** Every way to solve `other = side` for letters of `side`. */
export function solutionsOf(side: string, other: string): Solution[] {
  const all = lettersOf(`${side}=${other}`);
  const terms = termsOf(side);
  const solution = (letters: string[], line: string, isQuotient?: boolean) => ({
    letters,
    line,
    isQuotient,
    needs: all.filter((letter) => !letters.includes(letter)),
  });
  const form = formIn(terms);
  if (
    form &&
    !lettersOf(`${form.coefficients},${other}`).some((letter) => form.letters.includes(letter))
  ) {
    const line = `for [${
      form.letters.join(", ")
    }] in solutions([${form.coefficients}], $${other}$)`;
    return [solution(form.letters, line)];
  }
  return terms.flatMap((term, i) => {
    const [, sign, factor, rest] = /^([+-])(\d*)\s*(.*)$/.exec(term)!;
    const [letter, ...more] = namesIn(rest);
    const others = terms.filter((_, j) => j !== i).join("").replace(/^\+/, "");
    if (!letter || more.length > 0 || lettersOf(`${others},${other}`).includes(letter)) return [];
    const difference = others ? `${other}-(${others})` : other;
    const divisor = `${sign === "-" ? "-" : ""}${factor || "1"}`;
    const value = divisor === "1" ? difference : `\\frac{${difference}}{${divisor}}`;
    return [solution([letter], `let ${letter} = $${value}$`, Boolean(factor))];
  });
}

/** The letters and coefficients of ax² + bxy + cy², if its outer terms are positive. */
function formIn(terms: string[]): { letters: string[]; coefficients: string } | undefined {
  if (terms.length < 2 || terms.length > 3) return undefined;
  const [first, last] = [terms[0], terms.at(-1)!].map((term) =>
    /^\+([\w ]*?)([a-zA-Z])\^(?:2|\{2\})$/.exec(term)
  );
  if (!first || !last || first[2] === last[2]) return undefined;
  const middle = terms.length === 2
    ? ["", "", "0"]
    : new RegExp(`^\\+?(-?)([\\w ]*?)${first[2]} ?${last[2]}$`).exec(terms[1]);
  if (!middle) return undefined;
  const coefficients = [first[1] || "1", middle[1] + (middle[2] || "1"), last[1] || "1"];
  return {
    letters: [first[2], last[2]],
    coefficients: coefficients.map((tex) => /^-?\d+$/.test(tex) ? tex : `$${tex}$`).join(", "),
  };
}
