/** The warnings that only a search or a trial can earn. */
import { grouped } from "../../base/english.ts";
import { MILLISECOND } from "../../base/budget.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { type Expr, freeVariables, isApply, quadratic, subexpressions } from "../../syntax/tree.ts";
import { literal, variable } from "../../syntax/tree.ts";
import { toUnicode } from "../../syntax/write/unicode.ts";
import { definitionsIn, letsIn, type LoopClause, sourcesIn } from "../../statements/clauses.ts";
import type { CompiledStatement } from "../../statements/compiled.ts";
import {
  type Dispute,
  disputedReadings,
  type TrialOptions,
} from "../../statements/readings/disputes.ts";
import { type Conjecture, type Line, linesIn, type Warning } from "./conjecture.ts";
import type { ClaimReport, Drop } from "./coverage.ts";
import { earlyClaims, hiddenIn, isSeenElsewhere } from "./hidden_values.ts";
import type { Findings } from "../runner/findings.ts";
import { valuesFromJson } from "../runner/position.ts";
import { environmentFor } from "../../statements/run/instance.ts";
import { chunkOf } from "../runner/shards.ts";
import { atText } from "./wording.ts";

const WORK_PER_VALUE = 100 * MILLISECOND;

function warningAt({ line, column }: Line, message: string): Warning {
  return { line, column, message };
}

/** The other readings of the text that give another verdict. */
export function disputesIn({ statement }: Conjecture, found: TrialOptions = {}): Dispute[] {
  const loopsOf = (reading: CompiledStatement): LoopClause[] =>
    linesIn(reading).filter((line) => line.kind !== "claim" && line.kind !== "function");
  return disputedReadings(statement, { ...found, loopsOf });
}

/** One for each line that keeps values from a claim above it, and each such claim. */
export function hiddenValues(
  conjecture: Conjecture,
  { coverage, unfinished }: Findings,
): Warning[] {
  // Past the slowest job there are gaps, and an instance may lie in one.
  const end = unfinished ? chunkOf(unfinished.turn) : Infinity;
  const chunks = coverage?.filter(({ chunk }) => chunk < end) ?? [];
  return earlyClaims(conjecture).flatMap((early, i) => {
    const hidden = hiddenIn(chunks.map(({ visits }) => visits![i]), early);
    if (hidden.length === 0 || isSeenElsewhere(conjecture, early)) return [];
    return hidden.map(({ line, count, first }) => {
      const values = valuesFromJson(first, conjecture.scope);
      const environment = environmentFor(conjecture.statement, values);
      const isFalse = valueWithin(WORK_PER_VALUE, environment.compile(early.claim.claim)) === false;
      const many = `${grouped(count)} ${count === 1 ? "value" : "values"}`;
      return warningAt(
        conjecture.lines.find((other) => other.line === line)!,
        `This line hides ${many} of ${Object.keys(values).join(", ")} from the claim on line ` +
          `${early.claim.line}, ${atText(values, count === 1 ? "namely" : "first").trim()}` +
          `${isFalse ? ", where that claim is false" : ""}. If that is meant, move the claim ` +
          "below this line. If not, check it in a text of its own.",
      );
    });
  });
}

/** A condition that was never looked at, since one around it was never met, needs no warning. */
export function unmetConditions(claims: readonly ClaimReport[]): Warning[] {
  return claims.flatMap(({ line, conditions }) =>
    conditions
      .filter(({ met, within }) => met === 0 && (within === undefined || conditions[within].met))
      .map(({ formula }) =>
        warningAt(
          line,
          `The condition ${toUnicode(formula)} was met on no instance, so what it implies was ` +
            "never tested.",
        )
      )
  );
}

/** For shards without `coverage`: the claims on which the missing counts could cast a doubt. */
export function uncounted(
  conjecture: Conjecture,
  claims: readonly ClaimReport[],
  drops: readonly Drop[],
): Warning[] {
  const early = earlyClaims(conjecture).map(({ claim }) => claim);
  return claims.flatMap(({ line, conditions }) => {
    const mayBeHidden = early.includes(line) &&
      drops.some((drop) => drop.line.line > line.line && drop.removed !== 0);
    const unknown = [
      ...conditions.length > 0 ? ["whether the conditions of this claim were ever met"] : [],
      ...mayBeHidden ? ["whether a later line hid values from this claim"] : [],
    ];
    const message = `A shard from an earlier qproof does not say ${unknown.join(", nor ")}. ` +
      "Run the shards again to find out.";
    return unknown.length > 0 ? [warningAt(line, message)] : [];
  });
}

/** For a false claim that counts by a fixed form, which could be taken for one in three squares. */
export function ternaryHints(conjecture: Conjecture, line: Line<"claim">): Warning[] {
  const environment = environmentFor(conjecture.statement);
  const definitions = definitionsIn([line.claim], conjecture.statement.definitions);
  const lets = letsIn(conjecture.statement.clauses);
  const isFixed = (form: Expr): boolean =>
    [...freeVariables(form)].every((name) => lets.has(name)) &&
    sourcesIn(form, environment).length === 0;
  const messages = [line.claim, ...definitions.map(({ body }) => body)]
    .flatMap((formula) => subexpressions(formula))
    .flatMap((part) => countedForm(part) ?? [])
    .filter(isFixed)
    .flatMap((written) => {
      const form = valueWithin(WORK_PER_VALUE, () => environment.evaluate(written));
      const isPositive = Array.isArray(form) && form.every((c) => typeof c === "bigint" && c > 0n);
      return isPositive ? [ternaryHint(form)] : [];
    });
  return [...new Set(messages)].map((message) => warningAt(line, message));
}

/** For a false claim whose only irrational number is a bare i or e, which may be a slip for a variable. */
export function constantHints(line: Line<"claim">): Warning[] {
  const isRational = ({ type }: Expr): boolean => !/algebraic|angle|real/.test(type);
  const sources = subexpressions(line.claim).filter((part) =>
    !isRational(part) && part.args.every(isRational)
  );
  const letters = new Set(sources.map((part) => toUnicode(part).replace(/^exp\(1\)$/, "e")));
  const meanings: Record<string, string> = { i: "√−1", e: "the base of the natural logarithm" };
  const [letter] = letters;
  if (letters.size !== 1 || !Object.hasOwn(meanings, letter)) return [];
  return [warningAt(line, `No line declares ${letter}, so it is read as ${meanings[letter]}.`)];
}

function countedForm(expr: Expr): Expr | undefined {
  const [first] = expr.args;
  if (isApply(expr, "R")) return first;
  return isApply(expr, "size") && isApply(first, "solutions") ? first.args[0] : undefined;
}

function ternaryHint(form: readonly bigint[]): string {
  const binary = toUnicode(quadratic(literal(form), variable("x"), variable("y"))!);
  const [a, b, c] = form.map((coefficient) => coefficient === 1n ? "" : coefficient);
  return `[${
    form.join(", ")
  }] is the binary form ${binary}, not a sum of three squares. To count ` +
    `the solutions of ${a}x² + ${b}y² + ${c}z² = n, write ` +
    `count(${a}x^2 + ${b}y^2 + ${c}z^2 = n, [x, y, z] in Z^3).`;
}
