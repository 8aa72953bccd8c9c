/** The argument that Theorems 5.1 and 5.2 each make twice: solutions for 2n + 1 give all others. */
import { type Case, type Step, use } from "../../proof/statement.ts";
import { BOTH_ONE_MOD_4, sumOverSolutions } from "./lambda_sums.ts";

/** (x, y) with x² + rs·y² = 2n + 1 goes to (x + ry, ±(x − sy)) with aX² + bY² = `value`. */
export interface SolutionMap {
  /** Sets the ids of its steps apart. */
  name: string;
  a: number;
  b: number;
  value: string;
  /** The n of Lemma 2.5, and the index of λ, which is one more. */
  n: string;
  index: string;
  r: number;
  s: number;
  /** (kx, ky) is a solution too, for this k. */
  scale?: number;
}

const times = (k: number, text: string): string => k === 1 ? text : `${k}${text}`;

function parts(
  { a, b, index, r, s }: SolutionMap,
): Record<"form" | "small" | "each" | "lambda" | "halfSum", string> {
  const small = `[1, 0, ${r * s}]`;
  const each = `[x, y] in solutions(${small}, 2n + 1)`;
  const halfSum = `(1/2) * sum(x^2 - ${r * s}y^2, ${each})`;
  return { form: `[${a}, 0, ${b}]`, small, each, lambda: `lambda(${a}, ${b}, ${index})`, halfSum };
}

export function emptyCase(map: SolutionMap): Case {
  return {
    label: `$x² + ${map.r * map.s}y² = 2n + 1$ has no solution`,
    when: `R(${parts(map).small}, 2n + 1) = 0`,
  };
}

export function mapConclusion(map: SolutionMap, why: string): Step {
  const { lambda, halfSum } = parts(map);
  const from = ["lambda-as-sum", "mapped-sum", "half-sum"].map((id) => `${id}-${map.name}`);
  return { id: `formula-${map.name}`, why, claim: `${lambda} = ${halfSum}`, from };
}

/** `counted` names the steps with Lemma 2.2’s sum and with the small counts in it. */
export function mapSteps(
  map: SolutionMap,
  empty: Pick<Step, "case" | "erratum">,
  counted: string[],
): Step[] {
  const { name, a, b, value, r, s, scale } = map;
  const { form, small, each, lambda, halfSum } = parts(map);
  const id = (stem: string): string => `${stem}-${name}`;
  const [X, Y] = [`x + ${r}y`, `x - ${times(s, "y")}`];
  const images = [`[${X}, ${Y}]`, `[${X}, -(${Y})]`, ...scale ? [`[${scale}x, ${scale}y]`] : []];
  const union = images.map((pair) => `setOf(${pair}, [x, y] in S${r * s})`)
    .reduce((sets, next) => `union(${sets}, ${next})`);
  const count = scale ? "three" : "two";
  const sum = sumOverSolutions(form, value);
  const mappedSum = `sum((${X})(${Y}), ${each}, ${X} ≡ 1 (mod 4))`;
  return [
    {
      id: id("count"),
      why:
        `Put in the small counts. The large equation has ${count} times as many solutions as the small one.`,
      claim: `R(${form}, ${value}) = ${images.length}R(${small}, 2n + 1)`,
      from: counted,
    },
    {
      id: id("lambda-as-sum"),
      why: "The large equation is the one that Lemma 2.5 gives for this value of λ.",
      claim: `${lambda} = ${sum}`,
      uses: [use("lemma-2.5", { a: `${a}`, b: `${b}`, n: map.n })],
    },
    {
      id: id("empty"),
      ...empty,
      why:
        "Then the large equation has no solution either, and both sides of the formula are empty sums.",
      claim: `${lambda} = 0`,
      from: [id("count"), id("lambda-as-sum")],
    },
    {
      id: id("identity"),
      forEach: each,
      why:
        "Each solution of the small equation gives one of the large equation, and a second by changing the sign of $Y$." +
        (scale ? ` Multiplying it by ${scale} gives a third.` : ""),
      claim: `${value} = ${times(a, `(${X})^2`)} + ${b}(${Y})^2` +
        (scale ? ` = (${scale}x)^2 + ${b}(${scale}y)^2` : ""),
    },
    {
      id: id("residues"),
      forEach: each,
      why:
        "One of $x$ and $y$ is odd and the other even, so the two new coordinates are odd. They differ by a multiple of $4y$. Hence $X ≡ Y (mod 4)$ for the first image and not for the second.",
      claim: `odd(${X}) and ${X} ≡ ${Y} (mod 4) and ${X} ≢ -(${Y}) (mod 4)`,
    },
    {
      id: id("onto"),
      why: `Those residues keep the images apart${
        scale ? ", and the third has even coordinates" : ""
      }. Each map is one to one, since $x$ and $y$ can be solved for. So we have found ${count} times as many solutions as the small equation has, which is all of them.`,
      claim: `solutions(${form}, ${value}) = ${union}`,
      from: [id("count"), id("identity"), id("residues")],
      exhibits: [{
        kind: "solutions",
        caption:
          "Each solution $(x, y)$ of the small equation, and its images. The ringed ones count for λ.",
        form,
        value,
        over: each,
        formulas: images,
        mark: BOTH_ONE_MOD_4,
        term: "XY",
      }],
    },
    {
      id: id("mapped-sum"),
      why:
        "Only the first image can have both coordinates 1 modulo 4, and it does as soon as $X$ is.",
      claim: `${sum} = ${mappedSum}`,
      from: [id("residues"), id("onto")],
    },
    {
      id: id("half-sum"),
      why: `That is the sum in Lemma 5.1, with $a = ${r}$ and $b = ${s}$.`,
      claim: `${mappedSum} = ${halfSum}`,
      uses: [use("lemma-5.1", { a: `${r}`, b: `${s}`, n: "n" })],
    },
  ];
}
