/**
 * The values for which a proof holds. The provers know the lower end of a range and never its upper
 * end, so that one is lifted. Any other set stands as it was written, and so does each assumption.
 */
import { MILLISECOND } from "../../base/budget.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { integerBounds } from "../../functions/operations.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { apply, comparison, type Expr, freeVariables, isApply } from "../../syntax/tree.ts";
import { literal, variable } from "../../syntax/tree.ts";
import { memberNamed } from "../../syntax/tree.ts";
import { toUnicode } from "../../syntax/write/unicode.ts";
import { type Definition, definitionsIn } from "../../statements/clauses.ts";
import { letsIn, meaningOf, sourcesIn } from "../../statements/clauses.ts";
import type { ChosenVariable } from "../../statements/compiled.ts";
import type { Context } from "../../provers/premises.ts";
import { type Conjecture, type Line, linesOf } from "./conjecture.ts";
import { environmentFor } from "../../statements/run/instance.ts";

const WORK_PER_END = 50 * MILLISECOND;

/** What the provers may assume. Of a variable without end they know its hypotheses, and no range. */
export function premisesOf(conjecture: Conjecture): Context {
  const { chosen, hypotheses } = conjecture.statement;
  return linesOf(conjecture, "for", "assume", "let").flatMap((line): Context => {
    const open = line.kind === "for" && chosen.find(({ name }) => name === line.names[0]);
    if (!open) return [line];
    const own = hypotheses.filter(({ declares }) => declares === open.name);
    return [{ kind: "any", name: open.name, type: open.type }, ...own.map(({ clause }) => clause)];
  });
}

/** "every prime p ≥ 5", or undefined without a `for` line. */
export function provedFor(conjecture: Conjecture): string | undefined {
  const phrases: { loop: string; assumed: Expr[] }[] = [];
  for (const line of linesOf(conjecture, "for", "assume")) {
    if (line.kind === "for") phrases.push({ loop: loopText(conjecture, line), assumed: [] });
    // An assumption before the first loop has no variable, and is true.
    else phrases.at(-1)?.assumed.push(line.claim);
  }
  const texts = phrases.map(({ loop, assumed }) => {
    if (assumed.length === 0) return loop;
    return `${loop} such that ${toUnicode(assumed.reduce((u, v) => apply("and", "truth", u, v)))}`;
  });
  if (texts.length < 2) return texts[0];
  const comma = phrases.at(-2)!.assumed.length > 0 ? "," : "";
  return `${texts.slice(0, -1).join(", ")}${comma} and ${texts.at(-1)}`;
}

function loopText(conjecture: Conjecture, { names, set: written }: Line<"for">): string {
  const open = conjecture.statement.chosen.find(({ name }) => name === names[0]);
  if (open) return openText(conjecture, open);
  // After `let S = 1:9`, the provers see the range in `for n in S`.
  const set = meaningOf(written, letsIn(conjecture.statement.clauses));
  const member = memberNamed(names, set);
  if (!isApply(set, "range", "primes")) {
    return `every ${toUnicode(apply("member", "truth", member, set))}`;
  }
  const least = leastInteger(conjecture, set.args[0]);
  const isPrime = set.name === "primes";
  if (isPrime && least !== undefined && least <= 2n) return `every prime ${toUnicode(member)}`;
  const bound = comparison(member, ">=", least === undefined ? set.args[0] : literal(least));
  return `every ${isPrime ? "prime" : "integer"} ${toUnicode(bound)}`;
}

function openText({ statement }: Conjecture, { name, type }: ChosenVariable): string {
  const own = statement.hypotheses.filter(({ declares }) => declares === name).map(({ claim }) =>
    claim
  );
  // `positive n < 9` has two.
  const bounds = own.filter((claim) => claim.kind === "compare" && claim.relations[0] !== "!=");
  const kind = own.some((claim) => isApply(claim, "isPrime"))
    ? "prime"
    : type === "number"
    ? "integer"
    : "form";
  const written = toUnicode(bounds.pop() ?? variable(name));
  return [`every ${kind} ${written}`, ...bounds.map((bound) => toUnicode(bound))].join(" with ");
}

/** The least integer from `end` on, if that is the same on every instance. */
function leastInteger(conjecture: Conjecture, end: Expr): bigint | undefined {
  const environment = environmentFor(conjecture.statement);
  if (sourcesIn(end, environment).length > 0) return;
  const value = valueWithin(WORK_PER_END, () => environment.evaluate(end));
  return value === undefined ? undefined : integerBounds(value as Rational, 0n)[0];
}

/**
 * A constant that sets an upper end and is also used elsewhere, such as N in `let N = 39`. Whoever
 * raises that end changes N, and with it what was proved. An end that moves with an outer loop, as
 * in `1:p-1`, is no such thing: the proof covers every p.
 */
export function reusedBound(conjecture: Conjecture): string | undefined {
  const elsewhere = linesOf(conjecture, "assume", "claim").map(({ claim }) => claim);
  const bounds = new Set<string>();
  const { definitions, clauses } = conjecture.statement;
  const namesIn = (formulas: Expr[]): string[] =>
    definitionsIn(formulas, definitions).map(({ name }) => name);
  for (const { set: written } of linesOf(conjecture, "for")) {
    const set = meaningOf(written, letsIn(clauses));
    if (!isApply(set, "range", "primes")) {
      elsewhere.push(written);
      continue;
    }
    const [lower, upper] = set.args;
    const inside = namesIn([set]);
    const aliases = namesIn([written]).filter((name) => !inside.includes(name));
    for (const name of [...namesIn([upper]), ...aliases]) bounds.add(name);
    elsewhere.push(lower);
  }
  const environment = environmentFor(conjecture.statement);
  const isConstant = ({ body, parameters = [] }: Definition): boolean =>
    [...freeVariables(body)]
      .every((name) => parameters.includes(name) || environment.sourcesOf(name).length === 0);
  return definitionsIn(elsewhere, definitions)
    .find((definition) => bounds.has(definition.name) && isConstant(definition))?.name;
}
