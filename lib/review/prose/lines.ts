/** Writes facts as the lines of a conjecture file, each name declared once and before its use. */
import type { Given } from "../reading.ts";
import { solutionsOf } from "./equations.ts";
import type { Fact } from "./facts.ts";

type Bound = Fact & { kind: "bound" };

interface Line {
  given: Given;
  needs: string[];
}

const INTEGER = /^-?\d+$/;

export function linesOf(facts: readonly Fact[]): Given[] {
  const declarations = new Map<string, Line>();
  const assumptions: Given[] = [];
  const declare = (given: Given, needs: string[]) => {
    const line = { given, needs };
    for (const name of given.declares) declarations.set(name, line);
  };
  const assume = (claim: string, { from, guess }: Fact) =>
    assumptions.push({ line: `assume ${claim}`, declares: [], from, guess });
  const dependsOn = (letters: string[], targets: string[], seen = new Set<string>()): boolean =>
    letters.some((letter) =>
      targets.includes(letter) ||
      (!seen.has(letter) &&
        dependsOn(declarations.get(letter)?.needs ?? [], targets, seen.add(letter)))
    );

  for (const fact of facts) {
    if (fact.kind !== "given") continue;
    const given = { ...fact.given, guess: fact.given.guess ?? fact.guess };
    if (given.declares.length > 0) {
      declare(
        given,
        fact.letters.filter((letter) => !given.declares.includes(letter)),
      );
    } else assumptions.push(given);
  }

  const ranging = facts.filter((fact) => fact.kind === "domain" || fact.kind === "bound");
  const free = [...new Set(ranging.map((fact) => fact.subjects[0]))];
  const lateness = (letter: string) => free.includes(letter) ? free.indexOf(letter) : free.length;
  for (const fact of facts) {
    if (fact.kind === "condition") assume(fact.claim, fact);
    if (fact.kind !== "equation") continue;
    const rank = (letters: string[]) => letters.length > 1 ? Infinity : lateness(letters[0]);
    const [best] = [...solutionsOf(fact.left, fact.right), ...solutionsOf(fact.right, fact.left)]
      .filter(({ letters, needs }) =>
        !letters.some((letter) => declarations.has(letter)) && !dependsOn(needs, letters)
      )
      .sort((a, b) => rank(b.letters) - rank(a.letters));
    if (!best) {
      assume(`$${fact.left} = ${fact.right}$`, fact);
      continue;
    }
    declare(
      { line: best.line, declares: best.letters, from: fact.from, guess: fact.guess },
      best.needs,
    );
    const isInteger = ranging.some((other) =>
      other.kind === "domain" && other.domain === "integer" && other.subjects[0] === best.letters[0]
    );
    if (best.isQuotient || (isInteger && best.letters.length === 1)) {
      assume(`${best.letters[0]} is an integer`, fact);
    }
  }

  for (const letter of free) {
    const own = ranging.filter((fact) => fact.subjects[0] === letter);
    const domains = own.flatMap((fact) => fact.kind === "domain" ? [fact.domain] : []);
    let bounds = own.filter((fact) => fact.kind === "bound");
    const assumeBounds = () => {
      for (const fact of bounds) {
        assume(
          `${letter} ${fact.side === "lower" ? ">" : "<"}${fact.isStrict ? "" : "="} $${fact.tex}$`,
          fact,
        );
      }
    };
    if (declarations.has(letter)) {
      if (domains.includes("prime")) assume(`${letter} is prime`, own[0]);
      assumeBounds();
      continue;
    }
    // The variable of a series is left to the reader.
    if (
      letter === "q" && !domains.some((domain) => domain !== "number") &&
      !bounds.some((fact) => fact.side === "lower" && fact.tex !== "0")
    ) continue;
    const usable = bounds.filter((fact) => !dependsOn(fact.letters.slice(1), [letter]));
    const lowers = usable.filter((fact) => fact.side === "lower");
    const constants = lowers.filter((fact) => INTEGER.test(fact.tex)).sort((a, b) =>
      +endOf(b) - +endOf(a)
    );
    const lower: Bound | undefined = constants[0] ?? lowers[0];
    const isGuessedPrime = letter === "p" && domains.length === 0;
    const isPrime = domains.includes("prime") || isGuessedPrime;
    const upper = lower || isPrime ? usable.find((fact) => fact.side === "upper") : undefined;
    const least = lower ? endOf(lower) : "2";
    const line = upper
      ? `for ${letter} in ${
        isPrime ? `primes(${least}, ${endOf(upper)})` : `${least}:${endOf(upper)}`
      }`
      : `for ${isPrime ? "prime " : lower ? "" : "integer "}${letter}${
        !lower
          ? ""
          : isPrime && lower.isStrict && INTEGER.test(lower.tex)
          ? ` > ${lower.tex}`
          : ` >= ${least}`
      }`;
    const guess = own.find((fact) => fact.guess)?.guess ??
      (isGuessedPrime
        ? "p is a prime"
        : !lower && domains.length === 0
        ? `${letter} may be negative`
        : undefined);
    const isSample = domains.length > 0
      ? domains.every((domain) => domain === "number")
      : !/^[a-df-su-w]\d*$|^[A-Z]|^ell$/.test(letter);
    declare(
      { line, declares: [letter], from: own[0].from, guess, ...isSample && { isSample } },
      [lower, upper].flatMap((fact) => fact?.letters.slice(1) ?? []),
    );
    bounds = bounds.filter((fact) => fact !== lower && fact !== upper && !constants.includes(fact));
    assumeBounds();
  }

  const ordered = new Set<Given>();
  const visited = new Set<Line>();
  function visit(name: string): void {
    const line = declarations.get(name);
    if (!line || visited.has(line)) return;
    visited.add(line);
    line.needs.forEach(visit);
    ordered.add(line.given);
  }
  [...facts.flatMap((fact) => fact.subjects), ...declarations.keys()].forEach(visit);
  return [...ordered, ...new Map(assumptions.map((given) => [given.line, given])).values()];
}

/** The last integer inside a bound. */
function endOf({ tex, side, isStrict }: Bound): string {
  const step = isStrict ? side === "lower" ? 1 : -1 : 0;
  if (INTEGER.test(tex)) return `${BigInt(tex) + BigInt(step)}`;
  const rounding = /[/.\\]/.test(tex) ? (side === "lower") === isStrict ? "floor" : "ceil" : "";
  const value = /^[a-zA-Z]$/.test(tex) ? tex : `${rounding}($${tex}$)`;
  return step === 0 ? value : `${value} ${step > 0 ? "+" : "-"} 1`;
}
