/** Shares a paper's outline out among the home page, the contents and the errata. */
import type { Block } from "../statements/document.ts";
import type { Paper } from "../statements/paper.ts";
import { readStatement } from "../statements/read/compile.ts";
import { namesDefinedBy } from "../statements/read/lets.ts";
import type { Clause } from "../statements/statement.ts";
import { perPaper } from "./per_paper.ts";
import { definitionTex } from "./proof_page/tex.ts";

export interface Parts {
  title: string;
  /** What stands before the first section or statement. */
  opening: Block[];
  body: Block[];
  /** The text of the sections that hold errata and no statement. */
  aboutErrata: Block[];
}

export const partsOf: (paper: Paper) => Parts = perPaper(({ document }) => {
  const blocks = [...document.outline];
  const tops = blocks.filter((block) => block.kind === "heading").filter(({ level }) =>
    level === 1
  );
  const [first] = blocks;
  const isTitle = first?.kind === "heading" &&
    (document.title ? first.title === document.title : tops.length === 1 && first === tops[0]);
  if (isTitle) blocks.shift();
  const [opening, ...sections] = cutAtHeadings(blocks);
  const firstStatement = opening.findIndex(({ kind }) => kind === "statement");
  const body = firstStatement < 0 ? [] : opening.splice(firstStatement);
  const aboutErrata: Block[] = [];
  for (const section of sections) {
    const kinds = new Set(section.map(({ kind }) => kind));
    if (kinds.has("erratum") && !kinds.has("statement")) aboutErrata.push(...section.slice(1));
    else body.push(...section);
  }
  const title = document.title ?? (isTitle ? first.title : "Untitled paper");
  return { title, opening, body, aboutErrata };
});

function cutAtHeadings(blocks: readonly Block[]): Block[][] {
  const sections: Block[][] = [[]];
  for (const block of blocks) {
    if (block.kind === "heading") sections.push([]);
    sections.at(-1)!.push(block);
  }
  return sections;
}

/** Just these statements, and the headings right above them. */
export function narrowedTo(blocks: readonly Block[], ids: ReadonlySet<string>): Block[] {
  return cutAtHeadings(blocks).flatMap((section) => {
    const kept = section.filter((block) => block.kind === "statement" && ids.has(block.id));
    return kept.length > 0 && section[0].kind === "heading" ? [section[0], ...kept] : kept;
  });
}

/** TeX for the `let` lines outside any statement, by line. One that cannot be told apart has none. */
export const sharedDefinitions: (paper: Paper) => Map<string, string[]> = perPaper((paper) => {
  const lines = paper.document.outline.flatMap((one) =>
    one.kind === "definitions" ? one.lines : []
  );
  const given: Clause[] = [
    ...paper.statements.at(-1)?.given.filter(({ kind }) => kind === "macro") ?? [],
    ...lines.map((text) => ({ kind: "let" as const, text })),
  ];
  const blank = { id: "", title: "", summary: "", overview: "", conclusions: [], steps: [] };
  const { statement, problems } = readStatement({ ...blank, given });
  const counts = Map.groupBy(lines.flatMap(namesDefinedBy), (name) => name);
  return new Map(lines.map((line) => {
    const names = namesDefinedBy(line);
    const found = statement.definitions.filter(({ name }) => names.includes(name));
    const isPlain = problems.length === 0 && names.every((name) => counts.get(name)!.length === 1);
    return [line, isPlain ? found.map(definitionTex) : []];
  }));
});
