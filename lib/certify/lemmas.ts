/** The lemmas that a statement asks Coq for: one for each step, and one more that it has a value. */
import { inAscii } from "./translate/names.ts";
import { binders, type CoqCase, type CoqStatement, type CoqStep } from "./translation.ts";
import { conclusionsOf, definitionOf, partialCases, type Premise } from "./translation.ts";
import { type Translations, under, universal, whole } from "./translation.ts";

export interface Lemma {
  /** As a script's heading has it: "step expand", "value expand", "case odd" or "instance". */
  key: string;
  kind: "step" | "value" | "instance";
  name: string;
  /** What it has besides the statement's variables and hypotheses. */
  premises: Premise[];
  /** The term for each premise, where the theorem is put together. */
  args: string[];
  goal: string;
}

/** Whether Coq has closed the lemma with this key. */
export type Closed = (key: string) => boolean;

export function isCitedStep({ step, claim }: CoqStep): boolean {
  return step.source.cited !== undefined && claim !== undefined;
}

export function isClosed(coqStep: CoqStep, closed: Closed): boolean {
  const { step: { id }, claim } = coqStep;
  if (isCitedStep(coqStep)) return closed(`cited ${id}`);
  return claim !== undefined && closed(`step ${id}`) && (!claim.value || closed(`value ${id}`));
}

/** Those that its author lists, or else every earlier one that is closed. */
export function premiseSteps({ steps }: CoqStatement, own: CoqStep, closed: Closed): CoqStep[] {
  if (own.step.source.from) return steps.filter(({ step }) => own.step.from.includes(step));
  const isApart = ({ cases }: CoqStep): boolean =>
    cases.some(({ id }, i) => i < own.cases.length && own.cases[i].id !== id);
  return steps.slice(0, steps.indexOf(own)).filter((one) => isClosed(one, closed) && !isApart(one));
}

export function caseName({ id }: CoqCase): string {
  return `c_${inAscii(id)}`;
}

function factsFrom(earlier: CoqStep, own: CoqStep): [Premise, arg: string][] {
  const { name, cases, claim } = earlier;
  if (!claim) return [];
  const shared = cases.filter(({ id }, i) => own.cases[i]?.id === id);
  const fact = `(${[`f_${name}`, ...shared.map(caseName)].join(" ")})`;
  if (shared.length < cases.length || !claim.value) {
    return [[[`f_${name}`, under(cases.slice(shared.length), whole(claim))], fact]];
  }
  return [[[`v_${name}`, claim.value], `(proj1 ${fact})`], [
    [`f_${name}`, claim.truth],
    `(proj2 ${fact})`,
  ]];
}

/** The statements that a step applies, as far as Coq has them. */
export function usedBy(all: Translations, { step }: CoqStep): CoqStatement[] {
  return [...new Set(step.uses.map(({ statement }) => all.of(statement)))].filter(definitionOf);
}

function factsOfUses(all: Translations, coq: CoqStatement, own: CoqStep): [Premise, arg: string][] {
  const used = usedBy(all, own);
  return [
    ...own.step.uses.flatMap(({ statement: id }, i): [Premise, string][] => {
      const instance = used.includes(all.of(id)) && all.applied(coq.statement, own.step, i);
      const general = `by_${all.of(id).name}`;
      return instance ? [[[`u${i}`, instance], `ltac:(repeat (apply ${general} || intro))`]] : [];
    }),
    ...used.map((one): [Premise, string] => [[`by_${one.name}`, universal(one)], `by_${one.name}`]),
  ];
}

export function lemmasOfStep(
  all: Translations,
  coq: CoqStatement,
  own: CoqStep,
  closed: Closed,
): Lemma[] {
  const { step: { id }, name, cases, claim } = own;
  if (!claim || isCitedStep(own)) return [];
  const facts: [Premise, string][] = [
    ...cases.map((split): [Premise, string] => [[caseName(split), whole(split)], caseName(split)]),
    ...premiseSteps(coq, own, closed).flatMap((earlier) => factsFrom(earlier, own)),
    ...factsOfUses(all, coq, own),
  ];
  const lemma = (kind: "step" | "value", goal: string): Lemma => ({
    key: `${kind} ${id}`,
    kind,
    name: `${kind}_${name}`,
    premises: facts.map(([premise]) => premise),
    args: facts.map(([, arg]) => arg),
    goal,
  });
  if (!claim.value) return [lemma("step", claim.truth)];
  const value = lemma("value", claim.value);
  facts.push([["has_value", claim.value], "has_value"]);
  return [value, lemma("step", claim.truth)];
}

/** That the condition of each case of a conclusion has a value. */
export function lemmasOfCases(conclusions: readonly CoqStep[]): Lemma[] {
  return partialCases(conclusions).map((chain) => {
    const { id, value } = chain.at(-1)!;
    const premises = chain.slice(0, -1).map((split): Premise => [caseName(split), whole(split)]);
    const name = `case_${inAscii(id)}`;
    return { key: `case ${id}`, kind: "value", name, premises, args: [], goal: value! };
  });
}

/** That the hypotheses are met by these terms. Contradictory ones would prove anything. */
function lemmaOfInstance(
  { variables, hypotheses }: CoqStatement,
  terms: readonly string[],
): Lemma {
  const lets = variables.map(([letter, type], i) => `let ${letter} : ${type} := ${terms[i]} in `);
  const goal = lets.join("") + (hypotheses.map(([, one]) => `(${one})`).join(" /\\ ") || "True");
  const name = "hypotheses_are_met";
  return { key: "instance", kind: "instance", name, premises: [], args: [], goal };
}

/** They come one by one, since what is closed decides what the later ones are given. */
export function* lemmasOf(
  all: Translations,
  coq: CoqStatement,
  instance: readonly string[] | undefined,
  closed: Closed,
): Iterable<Lemma> {
  if (instance) yield lemmaOfInstance(coq, instance);
  yield* lemmasOfCases(conclusionsOf(coq));
  for (const step of coq.steps) yield* lemmasOfStep(all, coq, step, closed);
}

export function lemmaText(coq: CoqStatement, { kind, name, premises, goal }: Lemma): string {
  if (kind === "instance") return `Lemma ${name} :\n  ${goal}.`;
  const given = binders([...coq.hypotheses, ...premises], "\n    ");
  return `Lemma ${name}${binders(coq.variables)}${given} :\n  ${goal}.`;
}

/** A fixed tactic sees an applied statement only at the arguments that the step names. */
export function fixedProof({ premises }: Lemma, tactic: string): string[] {
  const general = premises.map(([name]) => name).filter((name) => name.startsWith("by_"));
  return [`${general.length > 0 ? `clear ${general.join(" ")}; ` : ""}${tactic}.`];
}
