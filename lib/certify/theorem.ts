/** Puts a statement's theorem together from its lemmas, as one file of Coq. */
import { caseName, type Closed, fixedProof, isCitedStep, isClosed, type Lemma } from "./lemmas.ts";
import {
  lemmasOf,
  lemmasOfCases,
  lemmasOfStep,
  lemmaText,
  premiseSteps,
  usedBy,
} from "./lemmas.ts";
import { closedIn, type Entry, type Sources } from "./record.ts";
import { isTactic } from "./scripts.ts";
import { assertions, binders, conclusionsOf, type CoqStatement, forAll } from "./translation.ts";
import {
  type CoqStep,
  type Premise,
  type Translations,
  under,
  universal,
  whole,
} from "./translation.ts";

export const PREAMBLE = `From QProof Require Import Library.
From Paper Require Import Statements.
Unset Lia Cache. Unset Nia Cache. Unset Nra Cache.`;

/** These steps and all that they follow from, in the order of the proof. */
export function ancestry(coq: CoqStatement, steps: readonly CoqStep[], closed: Closed): CoqStep[] {
  const found = new Set(steps);
  for (const step of found) {
    if (!isCitedStep(step)) {
      for (const earlier of premiseSteps(coq, step, closed)) found.add(earlier);
    }
  }
  return coq.steps.filter((step) => found.has(step));
}

/** The conclusions that follow from closed steps, given the statements that those apply. */
export function derivedConclusions(coq: CoqStatement, entry: Entry): CoqStep[] {
  const closed = closedIn(entry);
  if (entry.sweep !== "holds" || !closed("instance")) return [];
  return conclusionsOf(coq).filter((conclusion) => {
    // Without `from`, the whole proof above a conclusion is what leads to it.
    const above = conclusion.step.source.from
      ? []
      : coq.steps.slice(0, coq.steps.indexOf(conclusion)).filter(({ step }) => !step.isConclusion);
    return ancestry(coq, [...above, conclusion], closed).every((step) => isClosed(step, closed)) &&
      lemmasOfCases([conclusion]).every(({ key }) => closed(key));
  });
}

export function citedProposition(coq: CoqStatement, { cases, claim }: CoqStep): string {
  const hypotheses = coq.hypotheses.map(([, one]) => `(${one})`);
  return forAll(coq.variables, [...hypotheses, under(cases, whole(claim!))].join(" -> "));
}

/** The statements and the cited steps from which these steps are derived. */
export function assumedBy(
  all: Translations,
  steps: readonly CoqStep[],
): [CoqStatement[], CoqStep[]] {
  const own = steps.filter((step) => !isCitedStep(step));
  return [[...new Set(own.flatMap((step) => usedBy(all, step)))], steps.filter(isCitedStep)];
}

export function proofText(sources: Sources, id: string, lemma: Lemma, by: string): string {
  const sentences = by === "script"
    ? sources.scriptsOf(id).get(lemma.key)?.sentences ?? []
    : fixedProof(lemma, by);
  const lines = sentences.map((one) => isTactic(one) || one === "}" ? `${one}\n  ` : `${one} `)
    .join("");
  return `Proof.\n  ${lines.trimEnd()}\nQed.`;
}

/** It assumes nothing: what the statement rests on is a premise of its theorem. */
export function proofFile(sources: Sources, id: string, entry: Entry): string {
  const { translations } = sources;
  const coq = translations.of(id);
  const closed = closedIn(entry);
  const lemmas = [...lemmasOf(translations, coq, entry.instance, closed)].filter(({ key }) =>
    closed(key)
  );
  const names = ["proof", ...lemmas.map(({ name }) => name)];
  return [
    PREAMBLE,
    ...lemmas.map((lemma) =>
      `${lemmaText(coq, lemma)}\n${proofText(sources, id, lemma, entry.lemmas[lemma.key][1])}`
    ),
    theoremText(translations, coq, entry),
    `Definition everything :=\n${names.map((name) => `  let _ := ${name} in\n`).join("")}  tt.`,
    "Print Assumptions everything.\n",
  ].join("\n\n");
}

function theoremText(all: Translations, coq: CoqStatement, entry: Entry): string {
  const closed = closedIn(entry);
  const conclusions = derivedConclusions(coq, entry);
  const steps = ancestry(coq, conclusions, closed);
  const [used, cited] = assumedBy(all, steps);
  const premises = [
    ...used.map((one): Premise => [`by_${one.name}`, universal(one)]),
    ...cited.map((step): Premise => [`cited_${step.name}`, citedProposition(coq, step)]),
  ];
  const given = [...coq.variables, ...coq.hypotheses];
  const call = (name: string, args: readonly string[]): string =>
    `(${[name, ...given.map(([name]) => name), ...args].join(" ")})`;
  const derivation = (step: CoqStep): string => {
    if (isCitedStep(step)) return call(`cited_${step.name}`, []);
    const [first, second] = lemmasOfStep(all, coq, step, closed).map(({ name, args }) =>
      call(name, args)
    );
    const term = second ? `let has_value := ${first} in conj has_value ${second}` : first;
    return step.cases.length > 0 ? `fun ${step.cases.map(caseName).join(" ")} => ${term}` : term;
  };
  const parts = [
    ...lemmasOfCases(conclusions).map(({ name }) => call(name, [])),
    ...conclusions.map(({ name }) => `f_${name}`),
  ];
  const isWhole = conclusions.length > 0 && conclusions.length === conclusionsOf(coq).length;
  const goal = isWhole
    ? universal(coq)
    : forAll(given, assertions(conclusions).join(" /\\ ") || "True");
  return [
    `Theorem proof${binders(premises, "\n    ")} :\n  ${goal}.\nProof.`,
    ...given.length > 0 ? [`  intros ${given.map(([name]) => name).join(" ")}.`] : [],
    ...steps.map((step) =>
      `  assert (f_${step.name} : ${under(step.cases, whole(step.claim!))})\n    by exact (${
        derivation(step)
      }).`
    ),
    `  exact ${
      parts.length > 0 ? parts.reduceRight((rest, part) => `(conj ${part} ${rest})`) : "Logic.I"
    }.`,
    "Qed.",
  ].join("\n");
}
