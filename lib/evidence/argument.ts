/** Whether a step follows from given earlier steps and applied statements. */
import { type Methods, withCertainPrimes } from "../functions/methods.ts";
import { valueWithin } from "../evaluate/sides.ts";
import type { Domain } from "../syntax/read/domain.ts";
import { type Expr, memberNamed, memberType, type Type, variable } from "../syntax/tree.ts";
import { type CompiledCase, type CompiledStatement } from "../statements/compiled.ts";
import { type CompiledStep, isWithin, onTrust, variablesOf } from "../statements/compiled.ts";
import type { Paper } from "../statements/paper.ts";
import { claimThat } from "../provers/follows/claims.ts";
import { type Fact, Facts, type Rule, rule } from "../provers/follows/facts.ts";
import { follows, WORK_PER_ATTEMPT } from "../provers/follows/prover.ts";
import { Terms } from "../provers/follows/terms.ts";
import { hasValue, withConstantsComputed } from "../provers/follows/values.ts";
import { freshName, Writer } from "../provers/written.ts";

export type Use = CompiledStep["uses"][number];

/** A statement's formulas written out, with `values` in place of some variables. */
class StatementWriter extends Writer {
  constructor(readonly statement: CompiledStatement, values: Iterable<[string, Expr]> = []) {
    const lets = statement.clauses.filter((clause) => clause.kind === "let");
    super(values, new Map(lets.map(({ name, value }) => [name, value])));
  }

  /** The conditions of a case, the outermost first. */
  conditions(split: CompiledCase | undefined): Expr[] {
    return split ? [...this.conditions(split.within), this.write(split.own)] : [];
  }

  /** What a step says, to somebody who is in the case `from`. */
  claim(step: CompiledStep, from?: CompiledCase): Fact {
    const [written, split] = [this.write(onTrust(this.statement, step)), step.case];
    return !split || isWithin(from, split) ? written : rule(this.conditions(split), written);
  }

  /** All that the statement asks of its variables. */
  hypotheses(): Expr[] {
    const { chosen, hypotheses } = this.statement;
    return [
      ...chosen.map(({ name, type }) => claimThat("isInteger", variable(name, type))),
      ...hypotheses.map(({ clause, claim }) => clause.kind === "for" ? membership(clause) : claim),
    ].map((claim) => this.write(claim));
  }
}

function membership({ names, set }: Domain): Expr {
  return claimThat("member", memberNamed(names, set), set);
}

/** One step, read once for any number of attempts. */
export class Argument {
  #terms = new Terms();
  #writer: StatementWriter;
  #letters: Map<string, Expr>;
  #start?: { goal: Expr; facts: Facts };
  #facts = new Map<CompiledStep | Use, Fact>();

  constructor(
    private readonly paper: Paper,
    statement: CompiledStatement,
    private readonly step: CompiledStep,
    private readonly methods: Methods,
  ) {
    this.#writer = new StatementWriter(statement);
    const { names = [], set } = step.forEach ?? {};
    const type = names.length === 1 ? memberType(set!.type) : "number";
    this.#letters = new Map(names.map((name) => [name, variable(freshName(), type)]));
  }

  /** With `mayCompute`, parts of the claim may be proved afresh by their residues. */
  follows(grounds: readonly (CompiledStep | Use)[], mayCompute = false): boolean {
    // A statement's hypotheses are not worth proving unless its conclusions would help.
    const isHopeless = grounds.some((ground) => "substitution" in ground) &&
      !this.#attempt(() => grounds.flatMap((ground) => this.#granted(ground)), mayCompute);
    return !isHopeless && this.#attempt(() => grounds.map((one) => this.#fact(one)), mayCompute);
  }

  /** Whether the claim is what a statement concludes, whatever becomes of its hypotheses. */
  restates(use: Use): boolean {
    return this.#attempt(() => (this.#fact(use) as Rule).then, false);
  }

  /** Whether the conditions of its case, and its set, have values. The provers take so for granted. */
  isMeaningful(premises: readonly CompiledStep[]): boolean {
    const { forEach, case: split } = this.step;
    const formulas = [
      ...this.#writer.conditions(split),
      ...forEach ? [this.#writer.write(forEach.set)] : [],
    ];
    if (formulas.length === 0) return true;
    const facts = new Facts(this.#terms, withCertainPrimes(this.methods));
    facts.add(...this.#writer.hypotheses(), ...premises.map((one) => this.#writer.claim(one)));
    return formulas.every((formula) => {
      if (!hasValue(withConstantsComputed(formula, facts), facts)) return false;
      if (formula.type === "truth") facts.add(formula);
      return true;
    });
  }

  /** What a ground would give if the hypotheses of a statement held. */
  #granted(ground: CompiledStep | Use): Fact[] {
    const fact = this.#fact(ground);
    if (!("when" in fact) || fact.source !== "statement" || fact.open.length > 0) return [fact];
    return [...fact.when, ...fact.then];
  }

  #attempt(news: () => Fact[], mayCompute: boolean): boolean {
    return valueWithin(WORK_PER_ATTEMPT, () => {
      const { goal, facts } = this.#start ??= this.#begin();
      return follows(goal, facts.with(...news()), mayCompute);
    }) ?? false;
  }

  #begin(): { goal: Expr; facts: Facts } {
    const { body, forEach, case: split } = this.step;
    const writer = this.#writer;
    const facts = new Facts(this.#terms, withCertainPrimes(this.methods));
    facts.add(...writer.hypotheses(), ...writer.conditions(split));
    if (forEach) facts.add(writer.write(membership(forEach), this.#letters));
    return { goal: writer.write(body, this.#letters), facts };
  }

  #fact(ground: CompiledStep | Use): Fact {
    if (!this.#facts.has(ground)) {
      const isStep = "claim" in ground;
      const fact = isStep ? this.#writer.claim(ground, this.step.case) : this.#applied(ground);
      this.#facts.set(ground, fact);
    }
    return this.#facts.get(ground)!;
  }

  /** A variable that is given no value stays open: the statement is about each that fits. */
  #applied({ statement: id, substitution }: Use): Rule {
    const used = this.paper.compiled(id);
    const values = new Map(substitution.map(([x, u]) => [x, this.#writer.write(u, this.#letters)]));
    const own = new Map<string, Expr>();
    const open = new Map<string, string>();
    for (const name of variablesOf(used)) {
      if (!values.has(name)) open.set(name, freshName());
      own.set(name, values.get(name) ?? variable(open.get(name)!, used.scope.get(name) as Type));
    }
    const writer = new StatementWriter(used, own);
    return {
      open: used.solved.filter(({ names }) => names.some((name) => open.has(name)))
        .map(({ names, set }) => ({
          names: names.flatMap((name) => open.get(name) ?? []),
          member: writer.write(memberNamed(names, set)),
          set: writer.write(set),
        })),
      source: "statement",
      when: writer.hypotheses(),
      then: used.steps.filter((step) => step.isConclusion).map((step) => writer.claim(step)),
    };
  }
}
