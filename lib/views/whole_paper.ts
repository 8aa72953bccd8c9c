/** The paper as one text to read straight through. It runs nothing, and asks no prover. */
import { type Definition, definitionsIn } from "../statements/clauses.ts";
import type { Block } from "../statements/document.ts";
import type { Paper } from "../statements/paper.ts";
import type { Phase, Step } from "../statements/statement.ts";
import { partsOf } from "./contents.ts";
import { perPaper, perStatement } from "./per_paper.ts";
import { type Sentences, sentencesOf } from "./proof_page/sentences.ts";
import { definitionTex, eachTex, tex } from "./proof_page/tex.ts";

/** What one page may hold. Sun's paper fits in one. */
const MOST_STEPS = 700;
const MOST_CHARACTERS = 350_000;
/** Setting a statement's sentences costs as much as so many steps. */
const STEPS_PER_STATEMENT = 2;

/** All of the paper with its errata last, cut between blocks into pages of a bounded size. */
export const volumesOf: (paper: Paper) => Block[][] = perPaper((paper) => {
  const volumes: Block[][] = [[]];
  let [steps, characters] = [0, 0];
  for (const block of blocksOf(paper)) {
    const [ownSteps, ownCharacters] = sizeOf(paper, block);
    const volume = volumes.at(-1)!;
    const lastText = volume.findLastIndex(({ kind }) => kind !== "heading");
    const isOver = steps + ownSteps > MOST_STEPS || characters + ownCharacters > MOST_CHARACTERS;
    if (isOver && lastText >= 0) {
      volumes.push(volume.splice(lastText + 1));
      [steps, characters] = [0, 0];
    }
    volumes.at(-1)!.push(block);
    steps += ownSteps;
    characters += ownCharacters;
  }
  return volumes;
});

function blocksOf(paper: Paper): Block[] {
  const { opening, body, aboutErrata } = partsOf(paper);
  const { errata, outline } = paper.document;
  const text = (blocks: Block[]): Block[] => blocks.filter(({ kind }) => kind !== "erratum");
  if (errata.length === 0) return text([...opening, ...body]);
  const isTaken = (id: string): boolean =>
    paper.has(id) || [...errata, ...body].some((other) => "id" in other && other.id === id);
  const level = outline.reduce((top, one) => "level" in one ? Math.min(top, one.level) : top, 6);
  return [
    ...text([...opening, ...body]),
    { kind: "heading", id: isTaken("errata") ? "errata:all" : "errata", level, title: "Errata" },
    ...text(aboutErrata),
    ...errata.map(({ id }) => ({ kind: "erratum" as const, id })),
  ];
}

function sizeOf(paper: Paper, block: Block): [steps: number, characters: number] {
  const lengthOf = (data: unknown): number =>
    JSON.stringify(data, (key, value) => /place$|^exhibits$/i.test(key) ? undefined : value).length;
  if (block.kind === "erratum") {
    return [1, lengthOf(paper.document.errata.find(({ id }) => id === block.id))];
  }
  if (block.kind !== "statement") return [0, lengthOf(block)];
  const source = paper.source(block.id);
  return [STEPS_PER_STATEMENT + source.steps.length + source.conclusions.length, lengthOf(source)];
}

/** Formulas are TeX. */
export interface WrittenStep {
  source: Step;
  /** The headings that stand before it, and the case that it opens. */
  phases: Phase[];
  opens?: { label: string; condition: string };
  /** It stands outside the case of the step before. */
  leavesCase: boolean;
  definitions: string[];
  forEach?: string;
  claim: string;
}

export interface WrittenStatement {
  sentences: Sentences;
  steps: WrittenStep[];
}

export const writtenOut = perStatement((paper, id): WrittenStatement => {
  const statement = paper.compiled(id);
  const sentences = sentencesOf(statement);
  const introduced = new Set<Definition>(sentences.definitions);
  const above = statement.definitions.filter(({ isInProof }) => !isInProof);
  let phasesShown = 0;
  const steps = statement.steps.map((step, i): WrittenStep => {
    const { source, case: split, forEach } = step;
    const formulas = [step.claim, ...step.definitions.map(({ body }) => body)];
    const needed = definitionsIn(split ? [split.condition, ...formulas] : formulas, above);
    const definitions = [...needed.filter((one) => !introduced.has(one)), ...step.definitions];
    for (const definition of definitions) introduced.add(definition);
    const from = phasesShown;
    phasesShown = Math.max(from, (source.phase ?? -1) + 1);
    const caseBefore = statement.steps[i - 1]?.case;
    return {
      source,
      phases: statement.source.phases?.slice(from, phasesShown) ?? [],
      opens: split && split.id !== caseBefore?.id
        ? { label: split.label, condition: tex(split.condition) }
        : undefined,
      leavesCase: !split && caseBefore !== undefined,
      definitions: definitions.map(definitionTex),
      forEach: forEach && eachTex(forEach),
      claim: tex(step.body, { bound: forEach?.names }),
    };
  });
  return { sentences, steps };
});
