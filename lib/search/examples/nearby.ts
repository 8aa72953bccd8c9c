/** Finds numbers that fit a statement: next to the reader's, or in a case that theirs miss. */
import { spend } from "../../base/budget.ts";
import { abs } from "../../arith/integers/integers.ts";
import { nextPrime, previousPrime } from "../../arith/primes/primality.ts";
import { valueIfAny, valueWithin } from "../../evaluate/sides.ts";
import type { Value } from "../../syntax/values.ts";
import type { CompiledCase, CompiledStatement } from "../../statements/compiled.ts";
import { exampleOf } from "../../statements/run/example.ts";
import { type Assignment, chosenOnly, Instance } from "../../statements/run/instance.ts";
import type { Paper } from "../../statements/paper.ts";
import { defaultRanges } from "../../statements/loops/ranges.ts";
import { forEachInstance } from "../../statements/loops/loops.ts";
import { thresholdOf } from "./thresholds.ts";
import { charging } from "../../statements/clauses.ts";

export type Direction = "previous" | "next";
type Neighbour = Assignment | null | undefined;

const WORK_PER_TRY = 30_000;
const FORMS_TRIED = 64;
const FORMS_OFFERED = 4;

/** The variable that "next" and "previous" move: the prime, or else the last integer chosen. */
export function movingVariable({ chosen }: CompiledStatement): string | undefined {
  const numbers = chosen.filter(({ type }) => type === "number");
  return (numbers.findLast(({ primeBy }) => primeBy) ?? numbers.at(-1))?.name;
}

/**
 * The nearest numbers that fit and differ from `values` in `name` alone, in one direction.
 * It gives null if there are none, and undefined if `work` ran out first.
 */
export function neighbour(
  paper: Paper,
  statement: CompiledStatement,
  values: Assignment,
  direction: Direction,
  work: number,
  name: string | undefined = movingVariable(statement),
): Neighbour {
  if (!name) return null;
  const instance = new Instance(paper, statement);
  const start = values[name] as bigint;
  const { primeBy, least, greatest } = statement.chosen.find((one) => one.name === name)!;
  // Without a bound, a variable stays on the side of 0 on which it is swept.
  const [lo = -1n, hi = 1n] = defaultRanges(statement)[name] ?? [];
  const lowest = least ?? (lo >= 0n ? 0n : undefined);
  const highest = greatest ?? (hi <= 0n ? 0n : undefined);
  const step = (n: bigint): bigint | null => {
    if (direction === "next") {
      if (lowest !== undefined && n < lowest) return lowest;
      return primeBy ? nextPrime(n) : highest === undefined || n < highest ? n + 1n : null;
    }
    if (highest !== undefined && n > highest) return highest;
    return primeBy ? previousPrime(n) : lowest === undefined || n > lowest ? n - 1n : null;
  };
  return valueWithin(work, () => {
    for (let n = step(start); n !== null; n = step(n)) {
      spend(WORK_PER_TRY, "Looking for numbers that fit");
      const candidate = { ...chosenOnly(statement, values), [name]: n };
      if (instance.set(candidate).fits) return candidate;
    }
    return null;
  });
}

/** A few choices that fit, as close to `values` as a search of `work` finds, the best first. */
export function nearestFits(
  paper: Paper,
  statement: CompiledStatement,
  values: Assignment,
  work: number,
): Assignment[] {
  const chosen = chosenOnly(statement, values);
  // Only the solved variables are at fault.
  if (valueIfAny(() => new Instance(paper, statement).set(chosen).fits)) return [chosen];
  const moving = movingVariable(statement);
  const others = statement.chosen.filter(({ name, type }) => type === "number" && name !== moving);
  /** For a bound such as n > 10^5, which is too far away to walk to. */
  const pastThreshold = (direction: Direction, share: number, name: string): Neighbour => {
    const sign = direction === "next" ? 1n : -1n;
    const threshold = valueWithin(share, () => thresholdOf(statement, chosen, name, sign));
    if (threshold === undefined) return;
    const before = { ...chosen, [name]: threshold - sign };
    return neighbour(paper, statement, before, direction, share, name);
  };
  const along = (name: string, share: number): Assignment[] =>
    (["previous", "next"] as const)
      .flatMap<Assignment>((direction) =>
        neighbour(paper, statement, values, direction, share, name) ??
          pastThreshold(direction, share, name) ?? []
      )
      .sort((u, v) => Number(distance(u, values) - distance(v, values)));
  const found = withOtherForm(new Instance(paper, statement), chosen);
  if (found.length > 0) return found;
  if (moving) found.push(...along(moving, work / 3));
  for (const { name } of others) found.push(...along(name, work / 40).slice(0, 1));
  if (found.length > 0) return found;
  return nearestInSweep(new Instance(paper, statement), values, work / 3);
}

/** A class that no longer belongs to the discriminant is mended first. */
function withOtherForm(instance: Instance, values: Assignment): Assignment[] {
  return instance.statement.chosen
    .filter(({ type }) => type !== "number")
    .flatMap((variable) =>
      instance.choices(variable, values).slice(0, FORMS_TRIED)
        .map((form): Assignment => ({ ...values, [variable.name]: form }))
    )
    .filter((candidate) => valueIfAny(() => instance.set(candidate).fits))
    .slice(0, FORMS_OFFERED);
}

function distance(u: Assignment, v: Assignment): bigint {
  const entries = (value: Value): bigint[] => [value].flat() as bigint[];
  return Object.keys(u)
    .flatMap((name) => entries(u[name]).map((n, i) => abs(n - entries(v[name])[i])))
    .reduce((sum, gap) => sum + gap, 0n);
}

/** For when no change of a single variable will do. It gives one choice, or none. */
function nearestInSweep(instance: Instance, values: Assignment, work: number): Assignment[] {
  const { statement } = instance;
  const example = chosenOnly(statement, exampleOf(statement));
  let best = valueWithin(work, () => instance.set(example).fits) ? [example] : [];
  valueWithin(work, () =>
    forEachInstance(instance, {}, () => {
      spend(WORK_PER_TRY / 3, "Looking for numbers that fit");
      const candidate = chosenOnly(statement, instance.assignment());
      if (best.every((other) => distance(candidate, values) < distance(other, values))) {
        best = [candidate];
      }
    }));
  return best;
}

const examplesOfCases = new WeakMap<CompiledCase, Assignment | undefined>();

/** The first instance of the sweep that falls in a case, with a solution only if that decides it. */
export function exampleOfCase(
  paper: Paper,
  statement: CompiledStatement,
  split: CompiledCase,
): Assignment | undefined {
  if (!examplesOfCases.has(split)) {
    const instance = new Instance(paper, statement);
    const isInCase = (): boolean => instance.environment.evaluate(split.condition) as boolean;
    const admits = charging(WORK_PER_TRY / 30, "Looking for this case");
    let example = forEachInstance(instance, { admits }, isInCase)
      ? instance.assignment()
      : undefined;
    if (example) {
      const chosen = chosenOnly(statement, example);
      if (instance.set(chosen).fits && isInCase()) example = chosen;
    }
    examplesOfCases.set(split, example);
  }
  return examplesOfCases.get(split);
}
