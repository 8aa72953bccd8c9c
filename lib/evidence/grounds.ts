/** What a step rests on: the earlier steps that it needs, and its proof from them if there is one. */
import { MILLISECOND, spend, withBudget, workLeft } from "../base/budget.ts";
import type { Methods } from "../functions/methods.ts";
import { valueIfAny, valueWithin } from "../evaluate/sides.ts";
import { apply, conjuncts, type Expr, isApply } from "../syntax/tree.ts";
import { Argument, type Use } from "./argument.ts";
import { candidatesFor, fewest } from "./candidates.ts";
import {
  type CompiledStatement,
  type CompiledStep,
  isWithin,
  onTrust,
} from "../statements/compiled.ts";
import { MethodChooser } from "../statements/run/methods.ts";
import type { Paper } from "../statements/paper.ts";
import type { Context } from "../provers/premises.ts";
import { type Proof, prove } from "../provers/prove.ts";
import { leavesRationals, shapeOf } from "../syntax/shape.ts";
import type { Follows } from "../provers/follows/prover.ts";

/** A proof by algebra may have `follows` too. Then it also shows how. */
export type StepProof = Proof & { follows?: Follows };

export interface Grounds {
  premises: CompiledStep[];
  proof?: StepProof;
  /** Without a proof: the statement that concludes just this, though its hypotheses are only tried. */
  restates?: { id: string; title: string };
}

const WORK_PER_SEARCH = 250 * MILLISECOND;
const WORK_PER_TRIAL = 10 * MILLISECOND;
const FEW = 3;

const found = new WeakMap<CompiledStep, Grounds>();

export function groundsOf(paper: Paper, statement: CompiledStatement, step: CompiledStep): Grounds {
  if (found.has(step)) return found.get(step)!;
  const grounds = new Search(paper, statement, step).grounds();
  // One caller's lack of work or time must not leave the step unproved for all later ones.
  if (hasWorkLeft()) found.set(step, grounds);
  return grounds;
}

/** The steps that its author lists, or else the fewest that a prover needs. */
export function premisesOf(
  paper: Paper,
  statement: CompiledStatement,
  step: CompiledStep,
): CompiledStep[] {
  return isListed(statement, step) ? step.from : groundsOf(paper, statement, step).premises;
}

function isListed({ source }: CompiledStatement, step: CompiledStep): boolean {
  return step.source.from !== undefined || !source.place;
}

function hasWorkLeft(): boolean {
  return workLeft() >= WORK_PER_TRIAL && (valueIfAny(() => {
    spend(MILLISECOND, "Proving this step");
    return true;
  }) ?? false);
}

class Search {
  #methods: Methods;
  #argument: Argument;
  #uses: Use[];
  #isListed: boolean;
  #candidates: CompiledStep[];

  constructor(
    private readonly paper: Paper,
    private readonly statement: CompiledStatement,
    private readonly step: CompiledStep,
  ) {
    this.#methods = new MethodChooser(paper.methods)
      .for(statement.id, step.uses.map((use) => use.statement));
    this.#argument = new Argument(paper, statement, step, this.#methods);
    this.#uses = step.uses.filter(({ statement: id }) => id !== statement.id && paper.has(id));
    this.#isListed = isListed(statement, step);
    this.#candidates = this.#isListed ? step.from : candidatesFor(statement, step);
  }

  grounds(): Grounds {
    const grounds = this.#found();
    const isMeaningful = (): boolean => this.#argument.isMeaningful(grounds.premises);
    const stands = !grounds.proof || valueWithin(WORK_PER_SEARCH, isMeaningful);
    return stands ? grounds : { premises: grounds.premises };
  }

  /** What the author has built up is credited before the claim is proved afresh. */
  #found(): Grounds {
    const { from: premises, isConclusion } = this.step;
    const proof = this.#prove(premises);
    const direct = proof && { premises, proof };
    // A program's statement keeps the kinds of evidence that it was released with.
    if (direct && !this.statement.source.place) return direct;
    if (direct && this.#uses.length === 0) {
      if (proof.kind === "finite" || this.#candidates.length === 0) return direct;
      if (proof.kind === "algebra" && premises.length > 0) {
        const follows = this.#trial([]) ? undefined : this.#credit(premises, []);
        return { premises, proof: { ...proof, follows } };
      }
      if (proof.kind === "algebra" && !isConclusion) return direct;
    }
    const isLikely = !direct || isConclusion || this.#uses.length > 0;
    return withBudget(isLikely ? WORK_PER_SEARCH : WORK_PER_TRIAL, () => {
      const following = this.#following(false);
      const { steps = [], statements = [] } = following?.proof?.follows ?? {};
      if (steps.length + statements.length > 0) return following!;
      return direct ?? following ?? this.#proved() ??
        (this.#isMixed() ? this.#following(true) : undefined) ??
        { premises, restates: this.#restated() };
    });
  }

  #credit(steps: CompiledStep[], uses: Use[]): Follows {
    return {
      steps: steps.map((step) => ({ id: step.id, number: this.statement.steps.indexOf(step) + 1 })),
      statements: [...new Set(uses.map((use) => use.statement))]
        .map((id) => ({ id, title: this.paper.source(id).title })),
    };
  }

  #following(mayCompute: boolean): Grounds | undefined {
    const follows = (grounds: (CompiledStep | Use)[]): boolean =>
      this.#argument.follows(grounds, mayCompute);
    const [uses, candidates] = [this.#uses, this.#candidates];
    // Too many facts may use up the work, or contradict each other.
    const tries = this.#isListed ? [candidates] : [[], candidates, candidates.slice(-FEW)]
      .filter((steps, i, all) => all.findIndex(({ length }) => length === steps.length) === i);
    const enough = tries.find((steps) => follows([...steps, ...uses]));
    if (!enough) return undefined;
    const needed = this.#isListed
      ? enough.length > 0 && follows([]) ? [] : enough
      : fewest(enough, (steps) => steps.length > 0 && follows([...steps, ...uses]));
    const applied = fewest(uses, (some) => follows([...needed, ...some]));
    const credit = this.#credit(needed, applied);
    const isEquation = this.step.body.kind === "compare" && needed.length > 0 && !applied.length;
    const worked = isEquation ? this.#trial(needed) : undefined;
    const proof = worked?.kind === "algebra" ? worked : { kind: "follows" as const };
    return { premises: this.#isListed ? candidates : needed, proof: { ...proof, follows: credit } };
  }

  /** A proof by algebra or residues that needs some earlier steps. */
  #proved(): Grounds | undefined {
    if (this.#isListed) return undefined;
    const candidates = this.#candidates.filter(({ claim }) => !leavesRationals(claim));
    let proof: Proof | undefined;
    const suffice = (steps: CompiledStep[]): boolean => {
      const next = steps.length > 0 ? this.#trial(steps) : undefined;
      proof = next ?? proof;
      return next !== undefined;
    };
    const enough = [candidates.slice(-FEW), ...candidates.length > FEW ? [candidates] : []]
      .find(suffice);
    return enough && { premises: fewest(enough, suffice), proof };
  }

  /** Whether a part of the claim may follow, while a part needs its residues. */
  #isMixed(): boolean {
    const isPeriodic = (part: Expr): boolean =>
      isApply(part, "congruent", "congruentToAny", "divides", "odd", "even", "isInteger", "gcd");
    const { body } = this.step;
    if (isApply(body, "and")) return conjuncts(body).some(isPeriodic);
    return body.kind === "bind"
      ? body.args.some(isPeriodic)
      : this.#uses.length > 0 && isPeriodic(body);
  }

  #restated(): Grounds["restates"] {
    const id = this.#uses.find((use) => this.#argument.restates(use))?.statement;
    return id === undefined ? undefined : { id, title: this.paper.source(id).title };
  }

  #trial(premises: CompiledStep[]): Proof | undefined {
    return withBudget(WORK_PER_TRIAL, () => this.#prove(premises));
  }

  #prove(premises: CompiledStep[]): Proof | undefined {
    const { statement, step } = this;
    // The argument runs that prover, since it has to know which grounds were needed.
    const options = { methods: this.#methods, except: "follows" } as const;
    return prove(step.body, contextOf(statement, step, premises), options);
  }
}

/** All that a step may take for granted. The ranges of the sweep are no part of it. */
function contextOf(
  statement: CompiledStatement,
  step: CompiledStep,
  premises: CompiledStep[],
): Context {
  const clauses: Context[number][] = statement.clauses.map((clause) => {
    const chosen = statement.chosen.find((variable) => variable.clause === clause);
    if (!chosen) return clause;
    return { kind: "any", name: chosen.name, type: chosen.type };
  });
  const assume = (claim: Expr): number => clauses.push({ kind: "assume", claim });
  if (step.case) assume(step.case.condition);
  if (step.forEach) clauses.push({ kind: "for", ...step.forEach });
  for (const earlier of premises) {
    const isAboutSameMember = domainShape(earlier) === domainShape(step);
    const claim = onTrust(statement, earlier, isAboutSameMember ? earlier.body : earlier.claim);
    const applies = !earlier.case || isWithin(step.case, earlier.case);
    assume(applies ? claim : apply("implies", "truth", earlier.case!.condition, claim));
  }
  return clauses;
}

function domainShape({ forEach }: CompiledStep): string | undefined {
  return forEach && `${forEach.names} in ${shapeOf(forEach.set)}`;
}
