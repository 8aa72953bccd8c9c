/** The order in which the letters of a bind get their values, and what bounds each. */
import { EVERYTHING, isFiniteInterval } from "../../algebra/integer_polynomial.ts";
import { entryOf } from "../../functions/mod.ts";
import { type Bind, type Expr, isApply, isEndless } from "../../syntax/tree.ts";
import { eliminated } from "./elimination.ts";
import { expand, lettersIn, numberIn, type Open } from "./expand.ts";
import { type Facts, factsOf, type Relation, relationsIn } from "./facts.ts";
import type { Box } from "./intervals.ts";
import { inequalities, propagate, type Sense } from "./narrow.ts";
import { type Arranged, crossedLetters, mentions, valued } from "./arranged.ts";
import { samples } from "./samples.ts";

export interface Constraint<C = Expr> {
  p: Arranged<C>;
  sense: Sense;
  /** Whether it is in one letter only, so that no other's value can sharpen it. */
  isSingle: boolean;
}

/** A way to the few values that can do. Where the numbers do not suit it, the bounds serve. */
export type Shortcut =
  /** The letter is a member of a finite set. */
  | { kind: "member"; set: Expr }
  /** It divides a number. */
  | { kind: "divisor"; of: Expr }
  /** Of the equation `p` = 0 it is a root, or divides the constant term. */
  | { kind: "root" | "factor"; p: Arranged<Expr> }
  /** The equation is quadratic, in this letter and one other. */
  | { kind: "conic"; p: Arranged<Expr>; partner: number };

export interface Step {
  letter: number;
  /** This letter and those of later steps. */
  open: readonly number[];
  /** The letter's own set, where that is listed. Then there is nothing to bound. */
  list?: Expr;
  shortcut?: Shortcut;
  constraints: readonly Constraint[];
  /** Whether only a combination of linear inequalities bounds the letter. */
  isByElimination?: boolean;
  /** The claims whose last letter this is. */
  checks: readonly Expr[];
}

export interface Plan {
  bind: Bind;
  facts: Facts;
  /** None where only `form` can decide. */
  steps: readonly Step[];
  /** For a `some`: its equation ax² + bxy + cy² − n = 0, which decides it without any bounds. */
  form?: Arranged<Expr>;
}

/** The plan, or why there is none. */
export function planOf(bind: Bind): Plan | string {
  const facts = factsOf(bind);
  const { names, lists, claims } = facts;
  const relations = claims.flatMap((claim) => relationsIn(claim, names));
  const steps: Step[] = [];
  const isPair = bind.binder === "some" && names.length === 2 && !lists.some(Boolean);
  const form = relations.filter(({ sense }) => isPair && sense === "==")
    .map(({ expr }) => expand(expr, names)).find(isBinaryForm);
  let open: Open = names;
  while (steps.length < names.length) {
    const letters = open.flatMap((name, i) => name === undefined ? [] : [i]);
    const listed = letters.find((letter) => lists[letter]);
    const step = listed === undefined
      ? nextStep(facts, relations, open, letters, steps.at(-1))
      : { letter: listed, list: lists[listed], constraints: [] };
    if (typeof step === "string") return form ? { bind, facts, steps: [], form } : step;
    const isLast = (claim: Expr): boolean => lettersIn(claim, open).join() === `${step.letter}`;
    steps.push({ ...step, open: letters, checks: claims.filter(isLast) });
    open = open.with(step.letter, undefined);
  }
  return { bind, facts, steps, form };
}

function isBinaryForm({ curves, mixed }: Arranged<Expr>): boolean {
  return curves.length + mixed.length > 0 && mixed.every(crossedLetters) &&
    curves.every(({ f }) => f.length === 3 && numberIn(f[1]) === 0n);
}

function nextStep(
  facts: Facts,
  relations: readonly Relation[],
  open: Open,
  letters: readonly number[],
  previous: Step | undefined,
): Pick<Step, "letter" | "shortcut" | "constraints" | "isByElimination"> | string {
  const { names } = facts;
  const constraintsOf = (all: readonly Relation[]): Constraint[] =>
    all.filter(({ expr }) => lettersIn(expr, open).length > 0).map(({ expr, sense }) => ({
      p: expand(expr, open),
      sense,
      isSingle: lettersIn(expr, names).length === 1,
    }));
  const constraints = constraintsOf(relations);
  const box = sampledBox(constraints, letters, names);
  const options = letters.flatMap((letter) => {
    const shortcut = shortcutFor(letter, constraints, facts, open);
    const [lo, hi] = box[letter];
    const isExact = shortcut !== undefined && shortcut.kind !== "conic";
    if (!isExact && !isFiniteInterval(box[letter])) return [];
    // In ax + by = n, once a and x have values, b runs through divisors only.
    const endsTerm = previous?.constraints.some(({ p }) =>
      p.mixed.some((term) => mentions(term, letter) && mentions(term, previous.letter))
    );
    const rank = shortcut?.kind === "root" ? 0 : shortcut ? 1 : endsTerm ? 2 : 3;
    return [{ letter, shortcut, constraints, rank, width: isExact ? 0 : Number(hi) - Number(lo) }];
  });
  if (options.length > 0) {
    return options.reduce((u, v) =>
      v.rank < u.rank || (v.rank === u.rank && 4 * v.width < u.width) ? v : u
    );
  }
  for (const letter of letters) {
    const more = [...constraints, ...constraintsOf(eliminated(relations, open, letter))];
    if (isFiniteInterval(sampledBox(more, letters, names)[letter])) {
      return { letter, constraints: more, isByElimination: true };
    }
  }
  return unbounded(names[letters[0]], box[letters[0]].map((end) => typeof end === "bigint"));
}

function unbounded(name: string, [hasLower, hasUpper]: readonly boolean[]): string {
  if (hasLower) {
    return `Nothing bounds ${name} from above. Say how far it runs, as in ${name} ≤ 100.`;
  }
  if (hasUpper) return `Nothing bounds ${name} from below. Say where it starts, as in ${name} ≥ 0.`;
  return `Nothing bounds ${name}. Say how far it runs, as in 1 ≤ ${name} ≤ 100, or put it in an ` +
    `equation that has finitely many solutions, such as a positive definite quadratic one.`;
}

/** For each letter its interval under the first sample that bounds it, or else the first of all. */
function sampledBox(
  constraints: readonly Constraint[],
  letters: readonly number[],
  names: readonly string[],
): Box {
  let best: Box | undefined;
  for (const sample of samples(names)) {
    const system = constraints.flatMap(({ p, sense }) => inequalities(valued(p, sample), sense));
    const box: Box = names.map(() => EVERYTHING);
    propagate(system, letters, box, (letter) => {
      box[letter] = [1n, 1n];
      return false;
    });
    best = box.map((now, i) =>
      best && (isFiniteInterval(best[i]) || !isFiniteInterval(now)) ? best[i] : now
    );
    if (letters.some((letter) => isFiniteInterval(best![letter]))) break;
  }
  return best!;
}

function shortcutFor(
  letter: number,
  constraints: readonly Constraint[],
  { names, claims }: Facts,
  open: Open,
): Shortcut | undefined {
  const equations = constraints.filter(({ sense }) => sense === "==").map(({ p }) => p)
    .filter((p) => p.mixed.every(({ atoms }) => atoms.length === 0));
  const isMultiple = (p: Arranged<Expr>): boolean =>
    p.curves.length + p.mixed.length > 0 && p.curves.every((curve) => curve.letter === letter) &&
    p.mixed.every(({ powers, atoms }) => powers[letter] > 0 && atoms.length === 0);
  const solved = equations.find((p) => isMultiple(p) && p.mixed.length === 0);
  if (solved) return { kind: "root", p: solved };
  for (const claim of claims) {
    const [u, v] = claim.args;
    const isDivision = entryOf(claim)?.modulusAt === 0;
    if (!(isDivision || isApply(claim, "member")) || lettersIn(v, open).length > 0) continue;
    if (u.kind !== "variable" || u.name !== names[letter]) continue;
    if (isDivision) return { kind: "divisor", of: v };
    if (!isEndless(v) && !isApply(v, "range", "primes")) return { kind: "member", set: v };
  }
  const factored = equations.find((p) => isMultiple(p) && numberIn(p.constant) !== 0n);
  if (factored) return { kind: "factor", p: factored };
  for (const p of equations) {
    const pair = p.curves.map((curve) => curve.letter);
    const isConic = pair.length === 2 && pair.includes(letter) &&
      p.curves.every(({ f }) => f.length === 3) &&
      p.mixed.every((term) => crossedLetters(term)?.every((i) => pair.includes(i)));
    if (isConic) return { kind: "conic", p, partner: pair[0] + pair[1] - letter };
  }
}
