/** Counts the solutions of one equation or inequality from its theta series. */
import { spend, withBudget, workLeft } from "../../base/budget.ts";
import { EVERYTHING } from "../../algebra/integer_polynomial.ts";
import { floorDiv } from "../../arith/integers/integers.ts";
import { denominator, multiply, numerator, type Rational } from "../../arith/integers/rational.ts";
import { smallPrimes } from "../../arith/primes/small_primes.ts";
import { curveSummand, MAX_TABLE_LENGTH, quadricSummand } from "../../forms/theta.ts";
import { type Range, ThetaTable } from "../../forms/theta.ts";
import { expand, lettersIn, numberIn } from "../../analysis/bounds/expand.ts";
import { type Facts, relationsIn } from "../../analysis/bounds/facts.ts";
import type { Box } from "../../analysis/bounds/intervals.ts";
import { inequalities, propagate, quadricOf } from "../../analysis/bounds/narrow.ts";
import {
  type Arranged,
  crossedLetters,
  curveOf,
  mapped,
  negated,
} from "../../analysis/bounds/arranged.ts";
import { entryOf, isPrimalityTest } from "../../functions/mod.ts";
import { type Expr, freeVariables, literal, subexpressions } from "../../syntax/tree.ts";
import { isApply, substitute, variable } from "../../syntax/tree.ts";
import { shapeOf } from "../../syntax/shape.ts";
import { valueText } from "../../syntax/values.ts";
import { compilePolynomial, ifDefined, type Inside } from "./points.ts";

/** The count, or undefined where the members must be run through after all. */
export type Count = () => bigint | undefined;

/** A table, with what the equation was multiplied by, and the work that it took to set up. */
interface Prepared {
  table?: ThetaTable;
  scale: bigint;
  work: number;
}

const TASK = "Counting these solutions";
const SHORTEST_TABLE = 64;
const TABLES_KEPT = 64;
const WORK_TO_PREPARE = 1e9;

/** Undefined unless one polynomial relation ties the letters, and all else is about one letter. */
export function compileCount({ names, lists, claims }: Facts, inside: Inside): Count | undefined {
  const about = (count: number): Expr[] =>
    claims.filter((claim) => Math.min(lettersIn(claim, names).length, 2) === count);
  const [tie, secondTie] = about(2);
  if (tie?.kind !== "compare" || secondTie || lists.some(Boolean)) return undefined;
  const [relation] = relationsIn(tie, names);
  const p = relation && expand(relation.expr, names);
  if (!p?.mixed.every(crossedLetters) || p.curves.length < names.length) return undefined;
  const { sense } = relation;
  // A binary quadratic equation is left to the methods for such.
  const isConic = names.length === 2 && p.curves.every(({ f }) => f.length === 3);
  if (isConic && sense === "==") return undefined;
  const limits = about(1).map((claim) => linearLimit(claim, names, inside));
  const tests = about(1).filter((_, i) => !limits[i]);
  if (!tests.every(isPlain)) return undefined;

  const varying = { ...p, constant: literal(0n) };
  const given = [...about(1)];
  mapped(varying, (coefficient) => given.push(coefficient));
  const parameters = [...new Set(given.flatMap((expr) => [...freeVariables(expr)]))]
    .filter((name) => !names.includes(name));
  const sourcesOf = (used: Iterable<string>): string[] =>
    [...used].flatMap((name) => inside.environment.sourcesOf(name));
  const targets = sourcesOf(freeVariables(p.constant));
  const isKept = targets.some((name) => !sourcesOf(parameters).includes(name));
  const parameterValues = parameters.map((name) => inside.compile(variable(name)));
  const [terms, constant] = [compilePolynomial(varying, inside), inside.compile(p.constant)];
  const premises = about(0).map((claim) => inside.compile(claim));
  const primes = tests.flatMap((test) => isPrimalityTest(test) ? [...freeVariables(test)] : []);
  const rangesIn = compileRanges(names, tests, inside);

  const prepare = (): Omit<Prepared, "work"> => {
    const box: Box = names.map((name) => primes.includes(name) ? [2n, Infinity] : EVERYTHING);
    const system = limits.flatMap((limit) => limit?.() ?? []);
    const isPossible = propagate(system, names.map((_, i) => i), box);
    const q = terms();
    const table = isPossible ? tableOf(q, rangesIn(box), sense !== "==") : undefined;
    const other = isPossible && !table && sense === "==" &&
      tableOf(negated(q), rangesIn(box), false);
    const scale = other ? -q.denominator : q.denominator;
    return { table: other || table, scale };
  };
  const kept = new Map<string, Prepared>();
  const prepared = (): Prepared => {
    const key = parameters.length > 0 ? parameterValues.map((u) => valueText(u())).join() : "";
    const known = kept.get(key);
    // Each call pays as the first did, or a refusal would depend on what ran before.
    spend(known?.work ?? 0, TASK);
    if (known) return known;
    const fresh = measured(prepare);
    const length = kept.values().reduce((sum, { table }) => sum + (table?.length ?? 0), 0);
    if (kept.size >= TABLES_KEPT || length > MAX_TABLE_LENGTH) kept.clear();
    if (isKept) kept.set(key, fresh);
    return fresh;
  };

  const count: Count = () => {
    spend(500, TASK);
    for (const holds of premises) if (!holds()) return 0n;
    const { table, scale } = prepared();
    if (!table) return undefined;
    const target = multiply(constant() as Rational, -scale);
    const [top, bottom] = [numerator(target), denominator(target)];
    const last = sense === "<" ? top - 1n : top;
    const reach = (bottom === 1n ? last : floorDiv(last, bottom)) - table.least;
    if (reach < 0n || (sense === "==" && (bottom > 1n || reach % table.step !== 0n))) return 0n;
    const index = Number(reach / table.step);
    if (index === Infinity) return undefined;
    const length = isKept && index < MAX_TABLE_LENGTH
      ? Math.max(SHORTEST_TABLE, 1 << 32 - Math.clz32(index))
      : index + 1;
    const cost = table.cost(length);
    if (cost === Infinity || cost > workLeft()) {
      // Without a table, at best the last two letters are solved for.
      const work = 1000 * table.points(index + 1) ** (1 - 2 / names.length);
      if (names.length > 3 && work > workLeft()) spend(work, TASK);
      return undefined;
    }
    if (!isKept) spend(cost, TASK);
    return table.at(index, length);
  };
  return () => ifDefined(count);
}

/** `prepare`, with the work that it spent even where no budget is set. */
function measured(prepare: () => Omit<Prepared, "work">): Prepared {
  return withBudget(WORK_TO_PREPARE, () => {
    const before = workLeft();
    return { ...prepare(), work: before - workLeft() };
  });
}

/** For a claim such as 2x ≥ n, which says no more than where its letter's interval ends. */
function linearLimit(
  claim: Expr,
  names: readonly string[],
  inside: Inside,
): (() => Arranged[]) | undefined {
  const [relation] = claim.kind === "compare" ? relationsIn(claim, names) : [];
  const p = relation && expand(relation.expr, names);
  if (!p || p.mixed.length > 0 || p.curves[0]?.f.length !== 2) return undefined;
  if (numberIn(p.curves[0].f[1]) === undefined) return undefined;
  const value = compilePolynomial(p, inside);
  return () => inequalities(value(), relation.sense);
}

function isPlain(claim: Expr): boolean {
  if (isPrimalityTest(claim)) return claim.args[0].kind === "variable";
  return subexpressions(claim).every(isFree);
}

/** On short numbers such a node spends no work, so it may run while a table is filled. */
export function isFree(node: Expr): boolean {
  if (node.kind !== "apply") return ["literal", "variable", "compare"].includes(node.kind);
  return isApply(node, "add", "subtract", "multiply", "negate", "not", "and", "or", "implies") ||
    (entryOf(node)?.isQuick === true && !entryOf(node)!.spendsWork);
}

function compileRanges(
  names: readonly string[],
  tests: readonly Expr[],
  { own, compile }: Inside,
): (box: Box) => Range[] {
  const ranges = names.map((name, i): Omit<Range, "within"> => {
    const claims = tests.filter((claim) => freeVariables(claim).has(name));
    const key = claims
      .map((claim) =>
        shapeOf(substitute(claim, (used) => used === name ? variable("") : undefined))
      );
    const checks = claims.map((claim) =>
      isPrimalityTest(claim) ? sieved(compile(claim)) : compile(claim)
    );
    const allows = (x: bigint): boolean => {
      own[i].value = x;
      return checks.every((holds) => holds(x));
    };
    return { key: key.join(), allows: claims.length > 0 ? allows : undefined };
  });
  return (box) => ranges.map((range, i) => ({ ...range, within: box[i] }));
}

/** A test for primes that, unlike `isPrime`, spends nothing on the numbers that a table meets. */
function sieved(isPrime: () => unknown): (x: bigint) => unknown {
  let [primes, limit] = [new Set<number>(), 0];
  return (x) => {
    if (x > 4 * MAX_TABLE_LENGTH) return isPrime();
    if (x >= limit) primes = new Set(smallPrimes(limit = 2 * Number(x) + 100));
    return primes.has(Number(x));
  };
}

/** Splits p where no cross term ties its letters. Undefined unless every part is definite. */
function tableOf(
  p: Arranged,
  ranges: readonly Range[],
  isCumulative: boolean,
): ThetaTable | undefined {
  let blocks = ranges.map((_, i) => [i]);
  for (const term of p.mixed) {
    const isTied = (block: number[]): boolean => block.some((i) => term.powers[i] > 0);
    blocks = [...blocks.filter((block) => !isTied(block)), blocks.filter(isTied).flat()];
  }
  const summands = blocks.map((letters) => {
    if (letters.length === 1) return curveSummand(curveOf(p, letters[0])!, ranges[letters[0]]);
    if (letters.some((letter) => curveOf(p, letter)!.length > 3)) return undefined;
    return quadricSummand(quadricOf(p, letters), letters.map((letter) => ranges[letter]));
  });
  const isDefinite = summands.every((summand) => summand !== undefined);
  return isDefinite ? new ThetaTable(summands, isCumulative) : undefined;
}
