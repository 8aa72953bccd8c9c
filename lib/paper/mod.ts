/** Sun's paper, as `deno task paper` stores it from papers/sun-constructing-x2/. */
import type { Erratum } from "../statements/document.ts";
import { Paper, type PaperData } from "../statements/paper.ts";
import type { Statement } from "../statements/statement.ts";
import data from "./sun.json" with { type: "json" };

export interface Section {
  title: string;
  statements: Statement[];
}

export const paper: Paper = Paper.from(data as unknown as PaperData);

export const errata: readonly Erratum[] = paper.document.errata;

/** The headings that have statements under them. */
export const sections: readonly Section[] = sectionsOf(paper);

function sectionsOf(paper: Paper): Section[] {
  const found: Section[] = [];
  for (const block of paper.document.outline) {
    if (block.kind === "heading") found.push({ title: block.title, statements: [] });
    if (block.kind === "statement") found.at(-1)!.statements.push(paper.source(block.id));
  }
  return found.filter(({ statements }) => statements.length > 0);
}
