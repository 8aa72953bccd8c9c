/** The part of a statement's page that does not depend on the reader's numbers. */
import { comparison, type Expr, variable } from "../../syntax/tree.ts";
import { certificateOf } from "../../statements/certificate.ts";
import { type Definition, definitionsIn } from "../../statements/clauses.ts";
import type { CompiledStatement, CompiledStep } from "../../statements/compiled.ts";
import { type Evidence, evidenceOf, evidenceWordsOf } from "../../evidence/evidence.ts";
import { premisesOf, proofOf } from "../../evidence/evidence.ts";
import type { Paper } from "../../statements/paper.ts";
import type { EvidenceWords } from "../../evidence/wording.ts";
import { describeProof, type Reason } from "../../display/reason.ts";
import { perStatement } from "../per_paper.ts";
import { changesIn } from "./changes.ts";
import { type Letter, lettersOf } from "./letters.ts";
import { type Notation, notationFinder, otherSymbols } from "./notation.ts";
import { type Contents, planOf } from "./plan.ts";
import { type Sentences, sentencesOf } from "./sentences.ts";
import { definitionTex, eachTex, tex } from "./tex.ts";

export interface StepOutline {
  id: string;
  number: number;
  isConclusion: boolean;
  why: string;
  afterword?: string;
  claim: string;
  /** The claim, with what changed from the equation before it marked. */
  markedClaim: string;
  forEach?: string;
  case?: { id: string; label: string; condition: string };
  evidence: EvidenceWords & { kind: Evidence | "coq" };
  reason?: Reason;
  /** Its lemmas and their proofs, if Coq has proved it. */
  coq?: string;
  cited?: string;
  erratum?: string;
  from: { id: string; number: number }[];
  /** `substitution` is TeX, for the letters that stand for something else there. */
  uses: { id: string; substitution: string[] }[];
  /** Names and notation that appear here for the first time. */
  definitions: string[];
  notation: Notation[];
}

/** Formulas are TeX. */
export interface Outline {
  id: string;
  sentences: Sentences;
  hypotheses: { id: string; claim: string; isSolved: boolean }[];
  /** That of the statement. Other notation comes with the step that first has it. */
  notation: Notation[];
  letters: Letter[];
  symbols: ReturnType<typeof otherSymbols>;
  steps: StepOutline[];
  plan: Contents;
  hasProof: boolean;
}

const BY_COQ = {
  kind: "coq",
  label: "proved by Coq",
  meaning: "Coq has derived it for all values, from the hypotheses and the cited results. " +
    "The lemmas below also have the hypotheses, which are left out here.",
} as const;

export const outlineOf = perStatement((paper, name): Outline => {
  const statement = paper.compiled(name), { id, hypotheses, source } = statement;
  const sentences = sentencesOf(statement);
  const introduced = new Set<Definition>(sentences.definitions);
  const newNotation = notationFinder();
  const above = statement.definitions.filter(({ isInProof }) => !isInProof);
  const bodies = (definitions: readonly Definition[]): Expr[] =>
    definitions.map(({ body }) => body);
  const given = hypotheses.map(({ claim }) => claim);
  const claimed = statement.steps.filter((step) => step.isConclusion)
    .flatMap(({ claim, case: split }) => split ? [claim, split.condition] : [claim]);
  const notation = newNotation([...given, ...claimed, ...bodies(sentences.definitions)]);
  const steps = statement.steps.map((step): StepOutline => {
    // A `let` of the proof is shown where it stands, and any other where it is first needed.
    const formulas = formulasOf(step);
    const needed = definitionsIn([...formulas, ...bodies(step.definitions)], above);
    const definitions = [...needed.filter((found) => !introduced.has(found)), ...step.definitions];
    for (const definition of definitions) introduced.add(definition);
    return {
      ...stepOutline(paper, statement, step),
      definitions: definitions.map(definitionTex),
      notation: newNotation([...formulas, ...bodies(definitions)]),
    };
  });
  const all = [...given, ...statement.steps.flatMap(formulasOf), ...bodies(statement.definitions)];
  return {
    id,
    sentences,
    hypotheses: hypotheses.map(({ id, claim, clause }) => ({
      id,
      claim: tex(claim),
      isSolved: clause.kind === "for" && claim.kind === "compare",
    })),
    notation,
    letters: lettersOf(statement),
    symbols: otherSymbols(all),
    steps,
    plan: planOf(statement, steps),
    hasProof: source.steps.length > 0 || source.overview !== "" ||
      source.conclusions.some(({ why, uses, position }) => why || uses || position !== undefined),
  };
});

function formulasOf({ claim, case: split, exhibits }: CompiledStep): Expr[] {
  const columns = exhibits.flatMap((exhibit) => exhibit.kind === "table" ? exhibit.columns : []);
  return [claim, ...split ? [split.condition] : [], ...columns];
}

function stepOutline(
  paper: Paper,
  statement: CompiledStatement,
  step: CompiledStep,
): Omit<StepOutline, "definitions" | "notation"> {
  const { id, isConclusion, source: { why, afterword, cited, erratum }, case: split } = step;
  const numberOf = (step: CompiledStep): number => statement.steps.indexOf(step) + 1;
  const { isCertified, coq } = certificateOf(paper, statement.id).steps[id] ?? {};
  // Our own provers are slow on a cold page, and here they would add nothing.
  const isSettled = isCertified && step.source.from !== undefined;
  const proof = isSettled ? undefined : proofOf(paper, statement, step);
  const premises = premisesOf(paper, statement, step);
  const bound = step.forEach?.names;
  const changed = changesIn(step.body, premises.map(({ body }) => body));
  return {
    id,
    number: numberOf(step),
    isConclusion,
    why,
    afterword,
    claim: tex(step.body, { bound }),
    markedClaim: tex(step.body, { bound, changed }),
    forEach: step.forEach && eachTex(step.forEach),
    case: split && { id: split.id, label: split.label, condition: tex(split.condition) },
    evidence: isCertified ? BY_COQ : {
      kind: evidenceOf(paper, statement, step),
      ...evidenceWordsOf(paper, statement, step),
    },
    reason: proof && describeProof(proof),
    coq: isCertified ? coq : undefined,
    cited,
    erratum,
    from: premises.map((earlier) => ({ id: earlier.id, number: numberOf(earlier) })),
    uses: step.uses.map(({ statement, substitution }) => ({
      id: statement,
      substitution: substitution
        .filter(([name, value]) => value.kind !== "variable" || value.name !== name)
        .map(([name, value]) =>
          tex(comparison(variable(name, value.type), "==", value), {
            bound: [name, ...bound ?? []],
          })
        ),
    })),
  };
}
