/** What Coq has closed, bound by hash to all that it was closed for. */
import { createHash } from "node:crypto";
import { InputError } from "../base/errors.ts";
import { lemmasOfStep, usedBy } from "./lemmas.ts";
import type { Script } from "./scripts.ts";
import { type CoqStatement, definitionOf, type Translations } from "./translation.ts";

const RECORD_FORMAT = 1;

export interface ProofRecord {
  format: number;
  statements: Record<string, Entry>;
}

export interface Entry {
  /** Of its translation, its scripts, the statements that it applies and the trusted definitions. */
  hash: string;
  /** Of that and of how far it is tried. A sweep is run again when this changes. */
  tried: string;
  /** `unreached`: some cited claim, or every conclusion, was checked on no instance. */
  sweep: "holds" | "fails" | "unreached";
  /** Terms that meet the hypotheses. */
  instance?: string[];
  /** By key: the hash of the lemma, and "script", the fixed tactic that closed it, or "open". */
  lemmas: Record<string, [hash: string, by: string]>;
}

/** All that decides what Coq is asked. */
export interface Sources {
  translations: Translations;
  scriptsOf(id: string): ReadonlyMap<string, Script>;
  /** The text of coq/Definitions.v. */
  definitions: string;
}

export function hashOf(...parts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 20);
}

export function usedDefinitions(all: Translations, coq: CoqStatement): (string | undefined)[] {
  return [...new Set(coq.steps.flatMap((step) => usedBy(all, step)))].map(definitionOf);
}

export function statementHash(
  { translations, scriptsOf, definitions }: Sources,
  id: string,
): string {
  const coq = translations.of(id);
  const steps = coq.isCited ? [] : coq.steps.map((one) => [
    one.step.id,
    one.step.source.from ?? null,
    one.step.source.cited !== undefined,
    one.cases,
    one.claim ?? one.reason,
    lemmasOfStep(translations, coq, one, () => false).map(({ premises }) => premises),
  ]);
  return hashOf(
    definitions,
    [coq.isCited, coq.variables, coq.hypotheses, definitionOf(coq) ?? coq.reason],
    steps,
    coq.isCited ? [] : usedDefinitions(translations, coq),
    [...scriptsOf(id)].map(([key, { sentences }]) => [key, sentences]),
  );
}

export function closedIn({ sweep, lemmas }: Entry): (key: string) => boolean {
  return (key) =>
    key.startsWith("cited ")
      ? sweep === "holds"
      : Object.hasOwn(lemmas, key) && lemmas[key][1] !== "open";
}

/** The entry of a statement, unless the text has outdated it. */
export function currentEntry(record: ProofRecord, sources: Sources, id: string): Entry | undefined {
  const entry = Object.hasOwn(record.statements, id) ? record.statements[id] : undefined;
  return entry?.hash === statementHash(sources, id) ? entry : undefined;
}

export function readRecord(text: string | undefined, file: string): ProofRecord {
  if (text === undefined) return { format: RECORD_FORMAT, statements: {} };
  const refuse = (trouble: string): never => {
    throw new InputError(`Cannot read ${file}: ${trouble}. Delete it, and run qproof certify.`);
  };
  let record: ProofRecord;
  try {
    record = JSON.parse(text);
  } catch {
    return refuse("it is not JSON");
  }
  if (record?.format !== RECORD_FORMAT) refuse("it is no record of this version of qproof");
  // Its terms and tactics go to Coq, so they may be nothing but numerals and names.
  const isWhole = (entry: Entry): boolean =>
    typeof entry?.hash === "string" && typeof entry.lemmas === "object" && entry.lemmas !== null &&
    Object.values(entry.lemmas).every((lemma) =>
      Array.isArray(lemma) && /^[a-z_]+$/.test(lemma[1])
    ) &&
    [entry.instance ?? []].flat().every((term) => /^[-\d(), ;[\]]+$/.test(term));
  if (!record.statements || !Object.values(record.statements).every(isWhole)) {
    refuse("it is damaged");
  }
  return record;
}

/** A line to a lemma, so that a change shows as what it is. */
export function recordText(record: ProofRecord): string {
  return JSON.stringify(record, null, 2)
    .replace(
      /\[\n\s+("[^\n]*")((?:,\n\s+"[^\n]*")*)\n\s+\]/g,
      (_, first, rest) => `[${first}${rest.replace(/\n\s+/g, " ")}]`,
    ) + "\n";
}
