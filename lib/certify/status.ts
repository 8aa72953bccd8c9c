/** From a record to what each statement has earned. It runs no Coq. */
import { inWords } from "../base/english.ts";
import { conjuncts } from "../syntax/tree.ts";
import type { Certificate, StepCertificate } from "../statements/certificate.ts";
import type { CompiledStatement, CompiledStep } from "../statements/compiled.ts";
import { shapeOf } from "../syntax/shape.ts";
import { disputedSteps } from "../statements/readings/disputes.ts";
import { isCitedStep, isClosed, lemmasOfStep, lemmaText } from "./lemmas.ts";
import { closedIn, currentEntry, type Entry, type ProofRecord, type Sources } from "./record.ts";
import { isSweepCurrent } from "./sweeps.ts";
import { ancestry, assumedBy, derivedConclusions, proofText } from "./theorem.ts";
import { type CoqStatement, type CoqStep, definitionOf } from "./translation.ts";

const OUTDATED = "It has changed since Coq saw it.";
const SWEEP_REASONS = {
  fails: "A step is false on some numbers: see qproof verify.",
  unreached: "Its ranges hold no numbers on which to check it.",
};

/** `ids` and all that they rest on, each after what it applies. */
export function inDependencyOrder(
  { translations: { paper } }: Sources,
  ids: readonly string[],
): string[] {
  const ordered = new Set<string>();
  const stack = ids.toReversed();
  while (stack.length > 0) {
    const waiting = paper.uses(stack.at(-1)!).filter((id) => !ordered.has(id));
    if (waiting.length > 0) stack.push(...waiting.toReversed());
    else ordered.add(stack.pop()!);
  }
  return [...ordered];
}

export function certificatesOf(sources: Sources, record: ProofRecord): Record<string, Certificate> {
  const { paper } = sources.translations;
  const ids = paper.statements.map(({ id }) => id);
  const ranks = new Map(ids.map((id, i) => [id, i]));
  const certificates = new Map<string, Certificate>();
  /** For each statement that may be applied: the cited results behind it. */
  const grounds = new Map<string, string[]>();
  for (const id of inDependencyOrder(sources, ids)) {
    const coq = sources.translations.of(id);
    const recorded = currentEntry(record, sources, id);
    // Only its sweep guards what is cited, so that sweep has to be the one that the text asks for.
    const isUnguarded = (coq.isCited || coq.steps.some(isCitedStep)) &&
      recorded && !isSweepCurrent(paper, id, recorded);
    const entry = isUnguarded ? undefined : recorded;
    const earned = coq.isCited
      ? ofCited(entry)
      : entry
      ? withOwnCitations(coq, ofProved(sources, coq, entry, grounds))
      : leftOpen(Object.hasOwn(record.statements, id) ? OUTDATED : "Coq has not seen it.");
    const certificate = withoutDisputed(coq.statement, earned);
    certificate.restsOn.sort((u, v) => ranks.get(u.split("/")[0])! - ranks.get(v.split("/")[0])!);
    certificates.set(id, { ...certificate, coq: definitionOf(coq) });
    if (certificate.status === "proved") grounds.set(id, certificate.restsOn);
    if (certificate.assumes) grounds.set(id, certificate.assumes);
    if (certificate.status === "cited" && coq.isCited && entry?.sweep === "holds") {
      grounds.set(id, [id]);
    }
  }
  return Object.fromEntries(ids.map((id) => [id, certificates.get(id)!]));
}

/** As Coq sees them: a statement that is derived from a citation of its own claim is a theorem too. */
export function derivationsOf(sources: Sources, record: ProofRecord): Record<string, Certificate> {
  return Object.fromEntries(
    Object.entries(certificatesOf(sources, record)).map(([id, one]) => [
      id,
      one.assumes ? { ...one, status: "proved", restsOn: one.assumes } : one,
    ]),
  );
}

function ofCited(entry: Entry | undefined): Certificate {
  if (entry?.sweep !== "fails") return { status: "cited", restsOn: [], steps: {} };
  return leftOpen(SWEEP_REASONS.fails);
}

/** The claims whose `conclude` is cited. If cited steps repeat every claim, that is all of them. */
function citedClaims({ id, steps }: CompiledStatement, restsOn: readonly string[]): CompiledStep[] {
  const assumed = steps.filter((step) => restsOn.includes(`${id}/${step.id}`));
  const parts = assumed.flatMap(({ claim }) => conjuncts(claim).map(shapeOf));
  const claims = steps.filter(({ isConclusion }) => isConclusion);
  const isRepeated = ({ claim }: CompiledStep): boolean =>
    conjuncts(claim).every((part) => parts.includes(shapeOf(part)));
  // A `conclude` inside a case is a step of its own, with the place of its claim.
  return claims.every(isRepeated)
    ? claims
    : claims.filter((claim) =>
      assumed.some((step) =>
        step === claim || (step.source.place && step.source.place.line === claim.source.place?.line)
      )
    );
}

/** A claim is not proved from its own citation. */
function withOwnCitations({ statement }: CoqStatement, certificate: Certificate): Certificate {
  const { status, restsOn, steps } = certificate;
  const claims = statement.steps.filter(({ isConclusion }) => isConclusion);
  const cited = citedClaims(statement, restsOn);
  if (cited.length === 0) return certificate;
  const uncertified = { ...steps };
  for (const { id } of cited) uncertified[id] = { ...steps[id], isCertified: false };
  if (status !== "proved") {
    const isAnyDerived = claims.some(({ id }) => uncertified[id]?.isCertified);
    return { ...certificate, status: isAnyDerived ? status : "open", steps: uncertified };
  }
  const reason = cited.length < claims.length
    ? `Coq derives its claims from the citation of ${inWords(cited.map(({ id }) => id))}.`
    : undefined;
  return { status: "cited", restsOn: [], assumes: restsOn, reason, steps: uncertified };
}

/** Coq has seen one reading. A claim or a citation that depends on which one is meant is open. */
function withoutDisputed(statement: CompiledStatement, certificate: Certificate): Certificate {
  const disputed = statement.steps.filter(({ id }) => disputedSteps(statement).has(id));
  const steps = { ...certificate.steps };
  for (const { id } of disputed) if (steps[id]) steps[id] = { ...steps[id], isCertified: false };
  const isAtStake = disputed.some(({ isConclusion, source }) =>
    isConclusion || source.cited !== undefined
  );
  if (!isAtStake || certificate.status === "open") return { ...certificate, steps };
  return leftOpen("Another reading of its text may give another verdict: see the warning.", steps);
}

function leftOpen(reason: string, steps: Certificate["steps"] = {}): Certificate {
  return { status: "open", restsOn: [], reason, steps };
}

function ofProved(
  sources: Sources,
  coq: CoqStatement,
  entry: Entry,
  grounds: ReadonlyMap<string, string[]>,
): Certificate {
  const { translations } = sources;
  const { id, steps: written } = coq.statement;
  const closed = closedIn(entry);
  const ungrounded = (steps: readonly CoqStep[]): string[] =>
    steps.flatMap(({ step }) => step.uses.map((use) => use.statement)).filter((used) =>
      !grounds.has(used)
    );
  const isCertified = (step: CoqStep): boolean => {
    const behind = ancestry(coq, [step], closed);
    return entry.sweep === "holds" && closed("instance") && !isCitedStep(step) &&
      behind.every((one) => isClosed(one, closed)) && ungrounded(behind).length === 0;
  };
  const steps = Object.fromEntries(coq.steps.map((step): [string, StepCertificate] => {
    const texts = lemmasOfStep(translations, coq, step, closed).map((lemma) => {
      const by = closed(lemma.key) && entry.lemmas[lemma.key][1];
      const proof = by === "script"
        ? `Proof.\n  ${sources.scriptsOf(id).get(lemma.key)?.text.replaceAll("\n", "\n  ")}\nQed.`
        : by && proofText(sources, id, lemma, by);
      return [lemmaText({ ...coq, hypotheses: [] }, lemma), proof].filter(Boolean).join("\n");
    });
    return [step.step.id, { isCertified: isCertified(step), coq: texts.join("\n\n") || undefined }];
  }));
  const derived = derivedConclusions(coq, entry)
    .filter((conclusion) => ungrounded(ancestry(coq, [conclusion], closed)).length === 0);
  const [used, cited] = assumedBy(translations, ancestry(coq, derived, closed));
  const restsOn = [
    ...new Set(used.flatMap(({ statement }) => grounds.get(statement.id)!)),
    ...cited.map(({ step }) => `${id}/${step.id}`),
  ];
  if (derived.length === written.filter((step) => step.isConclusion).length) {
    return { status: "proved", restsOn, steps };
  }
  const reason = whyNot(coq, entry, ungrounded(coq.steps).map((used) => translations.of(used)));
  return { status: derived.length > 0 ? "partly" : "open", restsOn, reason, steps };
}

function whyNot(coq: CoqStatement, entry: Entry, ungrounded: readonly CoqStatement[]): string {
  const closed = closedIn(entry);
  if (coq.reason) return `Coq cannot be given its hypotheses: ${coq.reason}.`;
  if (entry.sweep !== "holds") return SWEEP_REASONS[entry.sweep];
  const open = coq.steps.find((step) => !isClosed(step, closed));
  if (open?.reason) return `Step ${open.step.id} is open: ${open.reason}.`;
  if (open) return `Step ${open.step.id} is open.`;
  for (const { statement, isCited } of ungrounded) {
    const trouble = isCited ? "certify has not found true on its present ranges" : "is open";
    return `It rests on ${statement.source.title}, which ${trouble}.`;
  }
  return closed("instance")
    ? "The condition of a case is not shown to have a value."
    : "Coq has not confirmed that any numbers meet its hypotheses.";
}
