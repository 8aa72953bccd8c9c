/** The names and the printed forms by which the language's own functions are called. */
import { type FunctionName, FUNCTIONS } from "../../functions/mod.ts";
import type { Gathering } from "./binders.ts";
import { LETTERS } from "./vocabulary.ts";

const BINDERS = ["sum", "product", "all", "some", "setOf", "count"];

export const CALLABLE: readonly string[] = [
  ...Object.keys(FUNCTIONS).filter((name) => name !== "q"),
  ...BINDERS,
  "factorial",
  "noCase",
];

/**
 * The names of format version 1, which come before a split into declared letters. Every other name
 * comes after it, so that adding a function changes the meaning of no stored text.
 */
const FIRST_NAMES = new Set(
  `isprime primes divisors sigma σ kronecker legendre jacobi abs floor min max sqrt isqrt issquare
  isinteger divides odd even gcd lcm valuation mod congruent congruenttoany binomial binom partitions
  size union solutions R isdiscriminant discriminant conductor w H isclass principal reduce equivalent
  compose inverse lambda λ eulercoefficient rootsofunitysum sum product prod all some setof factorial`
    .split(/\s+/),
);

/** A word may be written in any case, and with underscores. A letter may not: Σ is no σ. */
function key(word: string): string {
  const bare = word.replaceAll("_", "");
  if (bare === "Omega") return "Ω";
  return bare.length > 1 ? bare.toLowerCase() : word;
}

const NAMES: ReadonlyMap<string, string> = new Map([
  ...CALLABLE.map((name) => [key(name), name] as const),
  ...Object.entries(FUNCTIONS).flatMap(([name, { spellings = [] }]) =>
    spellings.map((spelling) => [key(spelling), name] as const)
  ),
  ["prod", "product"],
]);

export function builtinNamed(word: string): string | undefined {
  return NAMES.get(key(word));
}

/** How other systems spell what is no function here. */
const FORMS_ELSEWHERE: Record<string, string> = {
  "sumdiv DivisorSum": "sum(term, d | n)",
  "prodeuler": "product(term, p in primes(lo, hi))",
  "suminf prodinf": "sum(term, n in 0:∞), or product likewise",
  "range Range srange": "lo:hi, which includes both ends",
  "exists Exists any": "some(claim, k in S)",
  "forall ForAll": "all(claim, k in S)",
  "if If": "c ? u : v",
  "pow Power": "u^v",
  "PowerMod power_mod": "mod(u^v, m)",
};

/** Advice for a name of PARI/GP, Sage or Mathematica, or nothing. */
export function ourNameFor(word: string): string {
  const isAmong = (names: readonly string[] = []): boolean =>
    word.length > 1 && names.some((name) => key(name) === key(word));
  const ours = Object.values(FUNCTIONS).find(({ elsewhere }) => isAmong(elsewhere))?.usage ??
    Object.entries(FORMS_ELSEWHERE).find(([names]) => isAmong(names.split(" ")))?.[1];
  return ours ? ` Here that is ${ours}.` : "";
}

export function comesFirst(word: string): boolean {
  return FIRST_NAMES.has(key(word));
}

export function isBinder(name: string): name is Gathering {
  return BINDERS.includes(name);
}

/** A printed form such as v_p(n): where in it each argument of the function stands. */
export interface Notation {
  name: FunctionName;
  letter: string;
  below: number[];
  above: number[];
  after: number[];
}

const NOTATIONS: readonly Notation[] = Object.entries(FUNCTIONS).flatMap(([name, entry]) => {
  const parameters = /\((.*)\)/.exec(entry.usage)![1].split(", ");
  const places = (list = ""): number[] =>
    list ? list.split(",").map((p) => parameters.indexOf(p)) : [];
  return (entry.notations ?? []).map((text) => {
    const [, letter, below, above, after] = /^(.+?)(?:_(\w))?(?:\^\((\w)\))?(?:\((.*)\))?$/.exec(
      text,
    )!;
    return {
      name: name as FunctionName,
      letter,
      below: places(below),
      above: places(above),
      after: places(after),
    };
  });
});

export function notationsOf(letter: string): Notation[] {
  return NOTATIONS.filter((notation) =>
    notation.letter === letter || builtinNamed(notation.letter) === letter
  );
}

/** The letter that a function is printed with, in each way that a writer may have declared it. */
export function printedLettersOf(name: FunctionName): string[] {
  const { notations, unicode } = FUNCTIONS[name];
  const letter = notations?.[0].replace(/[_(].*/, "") ?? (typeof unicode === "string" && unicode);
  if (!letter) return [];
  return [...LETTERS.values()].find(([greek]) => greek === letter)?.slice() ?? [letter];
}
