/** The conditions under a sum sign or after an `if`: the letters that they bring in, and their claims. */
import { type Expr, isApply, isLiteral } from "../tree.ts";
import { type Group, is, type Item, type Run, slice, split, startOf } from "./items.ts";
import { patternIn, withListsSpread, withoutAside } from "./lists.ts";
import { formula } from "./logic.ts";
import { unsaidConditions } from "./customs.ts";
import { type Loop, loopsFor, type Unknown } from "./loops.ts";
import { isKeyword, isNamed, isProduct } from "./names.ts";
import { require } from "./nodes.ts";
import { declare, given, knownIn, type Reading, within } from "./reading.ts";
import { rangeBetween, side } from "./relations.ts";
import type { Spellings } from "./spellings.ts";
import { TextError } from "./text_error.ts";
import { tupleIn } from "./tuple_conditions.ts";

export interface Conditions {
  unknowns: Unknown[];
  claims: Expr[];
  at: number;
  /** For a condition p | n, which has two readings. */
  spellings?: Spellings;
}

export interface Loops {
  /** The outermost first. */
  loops: Loop[];
  /** What the term is read with. */
  inside: Reading;
}

interface ConditionContext {
  /** What stands above the sign. It ends each range that a condition such as k = 0 starts. */
  top?: Group;
  /** Whether the conditions are there to bring in a name, as under a sum and not after an `if`. */
  isForNew?: boolean;
  isFirst?: boolean;
}

export function conditionsOf(
  runs: readonly Run[],
  outer: Reading,
  { top, isForNew = true }: ConditionContext = {},
): Conditions {
  const at = startOf(runs[0]);
  const unknowns: Unknown[] = [];
  const claims: Expr[] = [];
  let reading = outer;
  const bringIn = (names: readonly string[], set?: Expr): void => {
    unknowns.push({ names, set });
    const scope = declare(reading.scope, names, set?.type ?? "set of any", at);
    const known = set ? knownIn(reading.known, names, set) : reading.known;
    reading = { ...reading, scope, known };
  };
  const parts = withNamesFirst(runs, reading, (name) => bringIn([name]))
    .flatMap((run) => conjuncts(run, reading));
  const tuple = tupleIn(parts, reading, top);
  if (tuple) bringIn([tuple.name], tuple.set);
  const spread = withListsSpread(tuple?.rest ?? parts, reading);
  // In K₁K₂ = K, K₁, K₂ ∈ H(d), the sets have to say first what kind of thing each letter is.
  const early = spread.filter((run) => isIndependentDomain(run, reading));
  const isPostponed = early.length > 0 && !top &&
    !spread[0].items.some((item) => is(item, "in", ":"));
  for (const run of isPostponed ? [...new Set([...early, ...spread])] : spread) {
    const isFirst = unknowns.length + claims.length === 0;
    const domain = domainIn(run, reading, { isFirst, isForNew, top });
    if (domain) {
      bringIn(domain.names, domain.set);
      continue;
    }
    const fresh = new Set<string>();
    const scope = new Map(reading.scope);
    for (const name of outer.fresh ?? []) scope.set(name, "number");
    const claim = require(formula(run, { ...reading, scope, fresh }), "truth");
    for (const name of fresh) bringIn([name]);
    claims.push(claim);
    reading = given(reading, claim);
  }
  return { unknowns, claims, at, spellings: spellingsOfDivisor(spread) };
}

function spellingsOfDivisor(runs: readonly Run[]): Spellings | undefined {
  const run = runs.find(({ items: [p, bar, n] }) => p?.text === "p" && is(bar, "|") && n);
  return run && {
    cuts: [...run.items.slice(0, 3).map(({ at }) => at), run.end],
    spell(p, bar, n) {
      const member = `${p} ${bar[0] === "\\" ? "\\in" : "in"}`;
      return [`${member} primeDivisors(${n})`, `${member} divisors(${n})`];
    },
    isRephrased: true,
  };
}

export function loopsOf({ unknowns, claims, at, spellings }: Conditions, outer: Reading): Loops {
  if (unknowns.length === 0) {
    throw new TextError("Expected a new name and its set here, as in k in 1:n.", at);
  }
  if (claims.some((claim) => asksForRootsOfUnity(claim, unknowns))) {
    const message = "There are no complex numbers here. For the sum of ζ^n over ζ^m = 1, " +
      "write rootsOfUnitySum(m, n).";
    throw new TextError(message, at);
  }
  const message = "By custom p | n is read as running over the primes that divide n. " +
    "Write p in primeDivisors(n) for that, or p in divisors(n).";
  const fork = { kind: "prime-divisors", at, message, spellings } as const;
  const loopsWith = (more: readonly Expr[]): Loop[] =>
    loopsFor(unknowns, [...claims, ...more], () => outer.takesOther(fork));
  const loops = loopsWith(unsaidConditions(unknowns, claims, loopsWith([]), at, outer));
  const inside = loops.reduce((inner, { names, set }) => within(inner, names, set, at), outer);
  return { loops, inside: claims.reduce(given, inside) };
}

/** Whoever writes ζ^m = 1 means more solutions than ±1. */
function asksForRootsOfUnity(claim: Expr, unknowns: readonly Unknown[]): boolean {
  if (claim.kind !== "compare" || claim.relations.join() !== "==") return false;
  const [power, one] = claim.args;
  if (!isApply(power, "power") || !isLiteral(one, 1n)) return false;
  const [base] = power.args;
  return base.kind === "variable" &&
    unknowns.some(({ names, set }) => !set && names.includes(base.name));
}

/** In “u, v with u² + v² = p”, the names come before their conditions. */
function withNamesFirst(runs: readonly Run[], reading: Reading, name: (n: string) => void): Run[] {
  const isWith = (item: Item): boolean => isKeyword(item, reading, "with", "where");
  const i = runs.findIndex(({ items }) => items.some(isWith));
  if (i < 0) return [...runs];
  const cut = runs[i].items.findIndex(isWith);
  const lists = [...runs.slice(0, i), slice(runs[i], 0, cut)].map((run) => patternIn(run));
  if (!lists.every((list) => list !== undefined)) {
    return runs.flatMap((run) => split(run, isWith)).filter(({ items }) => items.length > 0);
  }
  lists.flat().forEach(name);
  return [slice(runs[i], cut + 1), ...runs.slice(i + 1)];
}

/** The parts of a condition that `and` joins, unless something looser joins them too. */
function conjuncts(run: Run, reading: Reading): Run[] {
  const isLooser = (item: Item): boolean =>
    is(item, "or", "implies", "?", "⟺", "⇎", "∃", "∀") || isKeyword(item, reading, "for", "if");
  if (run.items.some(isLooser)) return [run];
  const so = run.items.findIndex((item) => isKeyword(item, reading, "so", "hence", "thus"));
  if (is(run.items[so - 1], "and")) {
    const message = "What follows is read as one more condition. If it is claimed, write it as " +
      "a claim of its own, such as some(p = x^2 + y^2, [x, y] in Z^2).";
    reading.warn(message, run.items[so].at);
    return conjuncts({ ...run, items: run.items.toSpliced(so, 1) }, reading);
  }
  return split(run, (item) => is(item, "and"))
    .filter(({ items }, i) => i > 0 || items.length > 0 || run.items.length === 0)
    .flatMap((part) => {
      const [main, aside] = withoutAside(part, reading);
      return [main, ...aside.flatMap((inner) => conjuncts(inner, reading))];
    });
}

/** Whether `run` gives new names a set that has no other new name in it. */
function isIndependentDomain(run: Run, reading: Reading): boolean {
  const sign = run.items.findIndex((item) => is(item, "in"));
  const names = sign > 0 ? patternIn(slice(run, 0, sign)) : undefined;
  const isKnown = (item: Item): boolean =>
    item.kind === "group"
      ? item.items.every(isKnown)
      : item.kind !== "word" || isNamed(item, reading);
  return !!names?.every((name) => !reading.scope.has(name)) && run.items.slice(sign).every(isKnown);
}

/** k in S, k = 0..n, or k = 0 below a sign with n above it. */
function domainIn(
  run: Run,
  reading: Reading,
  { isFirst, isForNew, top }: ConditionContext,
): Required<Unknown> | undefined {
  const sign = run.items.findIndex((item) => is(item, "in", "=="));
  const names = sign > 0 ? patternIn(slice(run, 0, sign)) : undefined;
  const rest = slice(run, sign + 1);
  const isMembership = is(run.items[sign], "in");
  const isRange = top !== undefined || rest.items.some((item) => is(item, ":", "…"));
  const isNew = (name: string): boolean => !reading.scope.has(name) && !isProduct(name, reading);
  const isDomain = names && (isMembership ? !top : isRange) &&
    ((isFirst && isForNew) || names.every(isNew));
  if (!isDomain) {
    if (!top || !isFirst) return undefined;
    const message = "With an end above the sign, write its start below as k = 1.";
    throw new TextError(message, startOf(run));
  }
  const set = top ? rangeBetween(rest, top, reading) : side(rest, reading);
  return { names, set: require(set, "set of any") };
}
