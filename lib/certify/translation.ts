/** A statement's hypotheses, cases and steps as propositions of Coq. */
import { coqName, coqType, inAscii } from "./translate/names.ts";
import { Untranslatable } from "../syntax/notation/coq_terms.ts";
import { type Meaning, translateClaim, translatorFor } from "./translate/translator.ts";
import type { Expr, Type } from "../syntax/tree.ts";
import type { CompiledCase, CompiledStatement } from "../statements/compiled.ts";
import { type CompiledStep, onTrust, variablesOf } from "../statements/compiled.ts";
import type { Paper } from "../statements/paper.ts";
import { letsIn } from "../statements/clauses.ts";

/** A named proposition that a lemma is given. */
export type Premise = [name: string, proposition: string];

export interface Claim {
  /** That it has a value, unless it always has. */
  value?: string;
  truth: string;
}

export interface CoqCase extends Claim {
  id: string;
}

export interface CoqStep {
  step: CompiledStep;
  name: string;
  /** The outermost first. */
  cases: CoqCase[];
  /** Or else the `reason` why it has no translation. */
  claim?: Claim;
  reason?: string;
}

export interface CoqStatement {
  statement: CompiledStatement;
  name: string;
  isCited: boolean;
  /** Why its variables or hypotheses have no translation. It then has no steps. */
  reason?: string;
  variables: Premise[];
  hypotheses: Premise[];
  steps: CoqStep[];
}

export class Translations {
  readonly #names = new Map<string, string>();
  readonly #statements = new Map<string, CoqStatement>();

  constructor(readonly paper: Paper) {
    const taken = new Set<string>();
    for (const { id } of paper.statements) {
      // Any other id might be the name of a definition, or a keyword.
      const isNumbered = /^[a-z]{5,}-[a-z]?\.?\d/.test(id);
      let name = (isNumbered ? "" : "statement_") + inAscii(id).replaceAll("'", "");
      while (taken.has(name.toLowerCase())) name += "_";
      taken.add(name.toLowerCase());
      this.#names.set(id, name);
    }
  }

  of(id: string): CoqStatement {
    if (!this.#statements.has(id)) {
      this.#statements.set(id, translated(this.paper.compiled(id), this.#names.get(id)!));
    }
    return this.#statements.get(id)!;
  }

  /** The statement that a step applies, at its arguments. Those left open are quantified. */
  applied(user: CompiledStatement, step: CompiledStep, index: number): string | undefined {
    const { statement: id, substitution } = step.uses[index];
    const { name, statement, variables } = this.of(id);
    return attempt(() => {
      const [write, letters] = translatorFor(namesIn(user), "goal")
        .binding(step.forEach?.names ?? []);
      const types = step.forEach?.names.length === 1 ? step.forEach.set.type.slice(7) : "number";
      const open = letters.map((letter) => `(${letter} : ${coqType(types as Type)})`);
      const args = variablesOf(statement).map((letter, i) => {
        const value = substitution.find(([given]) => given === letter)?.[1];
        if (value) return write.value(value);
        open.push(`(${variables[i][0]}_any : ${variables[i][1]})`);
        return `${variables[i][0]}_any`;
      });
      const used = open.filter((binder) =>
        args.join(" ").split(/[^\w']+/).includes(/[\w']+/.exec(binder)![0])
      );
      return (used.length > 0 ? `forall ${used.join(" ")}, ` : "") + [name, ...args].join(" ");
    }).result;
  }
}

function attempt<T>(translate: () => T): { result?: T; reason?: string } {
  try {
    return { result: translate() };
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    return { reason: error.message };
  }
}

function namesIn(statement: CompiledStatement): Map<string, Meaning> {
  return new Map<string, Meaning>([
    ...variablesOf(statement).map((name) => [name, coqName(name)] as const),
    ...letsIn(statement.clauses),
  ]);
}

function claimOf(claim: Expr, names: Map<string, Meaning>, role: "goal" | "assumed"): Claim {
  const { conditions, truth } = translateClaim(claim, names, role);
  return { value: conditions.join(" /\\ ") || undefined, truth: truth.prop };
}

function translated(statement: CompiledStatement, name: string): CoqStatement {
  const isCited = statement.source.source !== undefined;
  const { result: given, reason } = attempt(() => givenIn(statement));
  const base = { statement, name, isCited, variables: [], hypotheses: [] };
  if (!given) return { ...base, reason, steps: [] };
  const steps = statement.steps.map((step): CoqStep => {
    const role = (isCited && step.isConclusion) || step.source.cited ? "assumed" : "goal";
    const { result, reason } = attempt(() => ({
      cases: casesAround(statement, step.case),
      claim: claimOf(
        role === "assumed" ? onTrust(statement, step) : step.claim,
        namesIn(statement),
        role,
      ),
    }));
    return { step, name: inAscii(step.id), cases: [], ...result, reason };
  });
  return { ...base, ...given, steps };
}

function givenIn(statement: CompiledStatement): Pick<CoqStatement, "variables" | "hypotheses"> {
  const names = namesIn(statement);
  const variables = variablesOf(statement)
    .map((name): Premise => [coqName(name), coqType(statement.scope.get(name) as Type)]);
  // Coq's variables are integers, so a set with fractions in it has to be refused.
  for (const { set } of statement.solved) translatorFor(names, "assumed").value(set);
  const hypotheses = statement.hypotheses.flatMap(({ id, claim }): Premise[] => {
    const { value, truth } = claimOf(claim, names, "assumed");
    return [...value ? [[`hv_${inAscii(id)}`, value] as Premise] : [], [`h_${inAscii(id)}`, truth]];
  });
  return { variables, hypotheses };
}

function casesAround(statement: CompiledStatement, split: CompiledCase | undefined): CoqCase[] {
  if (!split) return [];
  const own = claimOf(split.own, namesIn(statement), "assumed");
  return [...casesAround(statement, split.within), { id: split.id, ...own }];
}

/** That it has a value, and is true. */
export function whole({ value, truth }: Claim): string {
  return value ? `((${value}) /\\ ${truth})` : truth;
}

export function under(cases: readonly CoqCase[], proposition: string): string {
  return cases.length > 0 ? `(${[...cases.map(whole), proposition].join(" -> ")})` : proposition;
}

export function binders(premises: readonly Premise[], gap = " "): string {
  return premises.map(([name, type]) => `${gap}(${name} : ${type})`).join("");
}

/** The cases of these steps whose conditions may lack a value, each with those around it. */
export function partialCases(steps: readonly CoqStep[]): CoqCase[][] {
  const chains = steps.flatMap(({ cases }) =>
    cases.flatMap(({ id, value }, i) => value ? [[id, cases.slice(0, i + 1)] as const] : [])
  );
  return [...new Map(chains).values()];
}

/** What a statement with these conclusions asserts, given its hypotheses. */
export function assertions(conclusions: readonly CoqStep[]): string[] {
  return [
    ...partialCases(conclusions).map((chain) =>
      under(chain.slice(0, -1), `(${chain.at(-1)!.value})`)
    ),
    ...conclusions.map(({ cases, claim }) => under(cases, whole(claim!))),
  ];
}

export function conclusionsOf({ steps }: CoqStatement): CoqStep[] {
  return steps.filter(({ step, claim }) => step.isConclusion && claim);
}

/** Undefined where none of its conclusions has a translation. */
export function definitionOf(coq: CoqStatement): string | undefined {
  const claims = assertions(conclusionsOf(coq));
  if (claims.length === 0) return undefined;
  const given = coq.hypotheses.map(([, hypothesis]) => `  ${hypothesis} ->\n`).join("");
  return `Definition ${coq.name}${binders(coq.variables)} : Prop :=\n${given}  ${
    claims.join(" /\\\n  ")
  }.`;
}

export function forAll(given: readonly Premise[], proposition: string): string {
  return given.length > 0 ? `forall${binders(given)}, ${proposition}` : proposition;
}

/** That a statement holds for all values. */
export function universal({ name, variables }: CoqStatement): string {
  return forAll(variables, [name, ...variables.map(([letter]) => letter)].join(" "));
}
