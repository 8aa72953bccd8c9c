/** A statement's variables set to numbers, and what its hypotheses say there. */
import { requireCertainty } from "../../evaluate/reals/compile.ts";
import { MILLISECOND, spend } from "../../base/budget.ts";
import { InputError, LimitError, Refusal } from "../../base/errors.ts";
import { Environment } from "../../evaluate/environment.ts";
import { valueIfAny, valueWithin } from "../../evaluate/sides.ts";
import { isApply } from "../../syntax/tree.ts";
import { areEqual, type Tuple, type Value, type ValueSet } from "../../syntax/values.ts";
import { type ForClause, loopNames, sourcesIn, valuesOf } from "../clauses.ts";
import type { ChosenVariable, CompiledStatement, Hypothesis } from "../compiled.ts";
import { variablesOf } from "../compiled.ts";
import { MethodChooser } from "./methods.ts";
import type { Paper } from "../paper.ts";

const CHOICES_WORK = 150 * MILLISECOND;
const SERIES_WORK_PER_INSTANCE = 30 * MILLISECOND;
const WORK_PER_SOLUTION = 500;
/** Of the members of a long range, a pick looks at so many once it has one that fits. */
const MOST_COMPARED = 64;

/** Values for the chosen variables, and perhaps for the solved ones. */
export type Assignment = Readonly<Record<string, Value>>;

export interface HypothesisResult {
  hypothesis: Hypothesis;
  /** Null where it could not be looked at, for want of a solution or after another has failed. */
  holds: boolean | null;
  /** Why it has no value, where that is the trouble. */
  reason?: string;
}

export interface Fit {
  hypotheses: HypothesisResult[];
  /** All of them hold. */
  fits: boolean;
  /** Every variable has a value, so the proof can at least be run. */
  isComplete: boolean;
}

/** Values for the solved variables, and whether they meet the hypotheses about them. */
export interface Solution {
  values: Assignment;
  fits: boolean;
}

/** `values` without the solved variables and the defined numbers. */
export function chosenOnly({ chosen }: CompiledStatement, values: Assignment): Assignment {
  return Object.fromEntries(chosen.map(({ name }) => [name, values[name]]));
}

/** A statement's variables and definitions, with the `values` that are known. */
export function environmentFor(
  { clauses, terms, digits }: Pick<CompiledStatement, "clauses" | "terms" | "digits">,
  values: Assignment = {},
): Environment {
  const environment = new Environment();
  environment.series.terms = terms;
  environment.reals.digits = digits;
  if (clauses.some(({ kind }) => kind === "for")) {
    environment.series.work = SERIES_WORK_PER_INSTANCE;
  }
  for (const clause of clauses) {
    if (clause.kind === "for") environment.declare(clause.names);
    if (clause.kind === "let") environment.define(clause.name, clause.value);
    if (clause.kind === "assume") requireCertainty(clause.claim, environment);
  }
  for (const [name, value] of Object.entries(values)) environment.declare([name])(value);
  return environment;
}

export class Instance {
  readonly environment: Environment;
  #setters = new Map<string, (value: Value) => void>();
  #used = new Map<string, Instance>();
  /** The loops of the solved variables and the hypotheses that mention those, in their order. */
  #aboutSolved: Hypothesis[];

  constructor(
    readonly paper: Paper,
    readonly statement: CompiledStatement,
    readonly chooser: MethodChooser = new MethodChooser(paper.methods),
  ) {
    const environment = this.environment = environmentFor(statement);
    environment.methods = this.chooser.for(statement.id);
    for (const name of variablesOf(statement)) this.#setters.set(name, environment.declare([name]));
    const solved = loopNames(statement.solved);
    this.#aboutSolved = statement.hypotheses
      .filter(({ claim }) => sourcesIn(claim, environment).some((name) => solved.includes(name)));
  }

  /** The instance on which this one checks the hypotheses of a result that it applies. */
  used(id: string): Instance {
    if (!this.#used.has(id)) {
      this.#used.set(id, new Instance(this.paper, this.paper.compiled(id), this.chooser));
    }
    return this.#used.get(id)!;
  }

  /** The values of the chosen and solved variables. */
  assignment(names: Iterable<string> = this.#setters.keys()): Assignment {
    return valuesOf(names, this.environment);
  }

  /** What a form may be, given the other `values`. Empty if there is no such set, or it is costly. */
  choices({ clause }: ChosenVariable, values: Assignment): readonly Value[] {
    this.#assign(values);
    const list = (): readonly Value[] =>
      (this.environment.evaluate(clause.set) as ValueSet).members;
    return valueWithin(CHOICES_WORK, list) ?? [];
  }

  /** Sets the variables, picks the solved ones that are not given, and tests each hypothesis. */
  set(values: Assignment): Fit {
    const { chosen, hypotheses } = this.statement;
    for (const { name } of chosen) {
      if (values[name] === undefined) throw new InputError(`A value for ${name} is missing.`, name);
    }
    this.#assign(values);
    const results = new Map<Hypothesis, HypothesisResult>();
    let fits = true;
    const record = (result: HypothesisResult): void => {
      results.set(result.hypothesis, result);
      fits &&= result.holds === true;
    };
    const later = this.#aboutSolved;
    for (const hypothesis of hypotheses) {
      if (!later.includes(hypothesis)) record(this.#test(hypothesis, fits));
    }
    let pick: HypothesisResult | undefined;
    if (later.length > 0) {
      pick = this.#test(later[0], fits, () => this.#pick(values));
      if (!pick.holds) this.#assign(values);
      if (pick.holds === false && !pick.reason) this.#pickSome(values);
    }
    let isStuck = false;
    for (const hypothesis of later) {
      const isSet: boolean = !isStuck && this.#hasValues(hypothesis);
      if (hypothesis === later[0] && pick!.reason) record(pick!);
      else if (isSet) record(this.#test(hypothesis, fits));
      else record({ hypothesis, holds: isStuck ? null : false });
      isStuck ||= !isSet;
    }
    const isComplete = [...this.#setters.keys()].every((name) => this.#isSet(name));
    return { hypotheses: hypotheses.map((h) => results.get(h)!), fits, isComplete };
  }

  /** The first few ways to set the solved variables, for the chosen ones as they are. */
  solutions(most: number): Solution[] {
    const before = this.assignment();
    const found: Solution[] = [];
    if (this.#aboutSolved.length === 0) return found;
    valueWithin(CHOICES_WORK, () => this.#walk({}, (solution) => found.push(solution) >= most));
    this.#assign(before);
    return found;
  }

  #assign(values: Assignment): void {
    for (const [name, assign] of this.#setters) assign(values[name]);
  }

  #isSet(name: string): boolean {
    return this.environment.valueOf(name) !== undefined;
  }

  #hasValues({ clause }: Hypothesis): boolean {
    return clause.kind !== "for" || clause.names.every((name) => this.#isSet(name));
  }

  /** Once a hypothesis has failed, one that is too costly no longer matters, and is left open. */
  #test(
    hypothesis: Hypothesis,
    isNeeded: boolean,
    decide = this.environment.compile(hypothesis.claim),
  ): HypothesisResult {
    try {
      return { hypothesis, holds: decide() as boolean };
    } catch (error) {
      if (!(error instanceof Refusal) || (error instanceof LimitError && isNeeded)) throw error;
      const holds = error instanceof LimitError ? null : false;
      return { hypothesis, holds, reason: error.message };
    }
  }

  /** Visits the solutions that agree with `asked`, until `visit` returns true. */
  #walk(
    asked: Assignment,
    visit: (solution: Solution) => boolean,
    hypotheses = this.#aboutSolved,
  ): void {
    const names = loopNames(hypotheses.map(({ clause }) => clause));
    const from = (i: number, fits: boolean): boolean => {
      if (i === hypotheses.length) return visit({ values: this.assignment(names), fits });
      const { clause } = hypotheses[i];
      if (clause.kind !== "for") {
        return from(i + 1, fits && !!this.#test(hypotheses[i], true).holds);
      }
      const assign = this.environment.declare(clause.names);
      const list = (): Iterable<Value> => this.#members(clause, asked);
      for (const member of (fits ? list() : valueIfAny(list)) ?? []) {
        spend(WORK_PER_SOLUTION, "Looking for values that fit");
        assign(member);
        if (from(i + 1, fits)) return true;
      }
      return false;
    };
    from(0, true);
  }

  #members({ names, set }: ForClause, asked: Assignment): Iterable<Value> {
    const members = this.environment.evaluate(set) as ValueSet;
    const wanted = names.map((name) => asked[name]);
    if (wanted.every((value) => value !== undefined)) {
      const member = names.length > 1 ? wanted as Tuple : wanted[0];
      return members.has(member) ? [member] : [];
    }
    if (names.length === 1) return members;
    return Iterator.from(members).filter((member) =>
      wanted.every((value, i) => value === undefined || areEqual(value, (member as Tuple)[i]))
    );
  }

  /** Settles on the solution asked for, or on one that fits with as few minus signs as can be. */
  #pick(asked: Assignment, hypotheses = this.#aboutSolved): boolean {
    const isEllipse = this.statement.solved.every(({ set }) => isApply(set, "solutions"));
    let best: { values: Assignment; demerit: string } | undefined;
    let seen = 0;
    this.#walk(asked, ({ values, fits }) => {
      const signs = Object.values(values).map((value) => typeof value === "bigint" && value < 0n);
      const demerit = [!fits, ...signs].map(Number).join("");
      if (!best || demerit < best.demerit) best = { values, demerit };
      const isEnough = !isEllipse && best.demerit[0] === "0" && ++seen > MOST_COMPARED;
      return isEnough || !demerit.includes("1");
    }, hypotheses);
    this.#assign({ ...asked, ...best?.values });
    return best !== undefined;
  }

  /** Where a later set has no member, the earlier ones still get theirs, and the fault shows. */
  #pickSome(asked: Assignment): void {
    const later = this.#aboutSolved;
    for (let i = later.length - 1; i > 0; i--) {
      if (later[i].clause.kind === "for" && this.#pick(asked, later.slice(0, i))) return;
    }
  }
}
