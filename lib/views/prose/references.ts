/** Where the names and the links in a paper's prose lead. */
import { statementLink } from "../../display/links.ts";
import { idNamedBy, numberOf } from "../../paper/markdown/headings.ts";
import type { Paper } from "../../statements/paper.ts";
import { perPaper } from "../per_paper.ts";
import { decoded } from "./addresses.ts";

const KIND =
  "Theorem|Lemma|Proposition|Corollar(?:y|ie)|Conjecture|Example|Equation|Identit(?:y|ie)";
const NUMBER = String.raw`(?:(?:[A-Z]\.?)?\d+(?:\.\d+)*[a-z]?|[A-Z])(?!\w)`;
const ITEM = String.raw`(?:\(${NUMBER}\)|${NUMBER})`;
/** “Lemma 1”, “Lemmas 1, 2 and 4”, or an equation's “(1.9)”. */
const MENTION = new RegExp(
  String
    .raw`\b(${KIND})(?:[\s~]+${ITEM}|s[\s~]+${ITEM}(?:,\s+${ITEM})*(?:,?\s+(?:and|or|to)\s+${ITEM})?)` +
    String.raw`|(?<!\w)\(\d+\.\d+\)`,
  "gi",
);
const ITEMS = new RegExp(String.raw`(?<=^|[\s~])${ITEM}`, "g");

/** As GitHub makes the anchor of a heading, but for runs of hyphens. */
function anchorOf(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\d\s-]/gu, "").trim().replace(/[\s-]+/g, "-");
}

/** The address of each statement, section and erratum, by every id that it answers to. */
const addresses = perPaper(({ statements, document }: Paper) => {
  const found = new Map<string, string>();
  for (const block of document.outline) {
    if (block.kind === "erratum") found.set(block.id, `/errata#${block.id}`);
    if (block.kind !== "heading") continue;
    for (const id of [anchorOf(block.title), block.id]) found.set(id, `/statements#${block.id}`);
  }
  for (const [alias, id] of Object.entries(document.aliases)) found.set(alias, statementLink(id));
  for (const { id, title, summary } of statements) {
    for (const name of [anchorOf(`${title} ${summary}`), numberOf(title)]) {
      if (name) found.set(name, statementLink(id));
    }
  }
  for (const { id } of statements) found.set(id, statementLink(id));
  return found;
});

export interface Mention {
  start: number;
  end: number;
  href: string;
}

export function mentionsIn(paper: Paper, text: string): Mention[] {
  return [...text.matchAll(MENTION)].flatMap(({ 0: whole, 1: word = "equation", index }) =>
    [...whole.matchAll(ITEMS)].flatMap(({ 0: item, index: offset }, i) => {
      const href = addresses(paper).get(idNamedBy(`${word.replace(/ie$/, "y")} ${item}`) ?? "");
      const end = index + offset + item.length;
      return href ? [{ start: i === 0 ? index : index + offset, end, href }] : [];
    })
  );
}

/** Undefined for a link to a file that the site does not have, or in a scheme that could do harm. */
export function linkTarget(paper: Paper, href: string): string | undefined {
  if (/^(https?:\/\/|mailto:|\/)/i.test(href)) return href;
  const [, file, anchor] = /^([^:#]*\.md)?(?:#(.*))?$/i.exec(decoded(href)) ?? [];
  if (!anchor) return file && "/statements";
  return addresses(paper).get(anchor) ?? addresses(paper).get(anchorOf(anchor));
}
