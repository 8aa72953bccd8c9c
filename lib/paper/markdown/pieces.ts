/** Cuts Markdown into headings, qproof blocks and the prose between them. */
import MarkdownIt from "markdown-it";
import type { Warning } from "../../statements/document.ts";
import { PAPER_KEYWORDS, type Row, rowsOf } from "../../statements/read/rows.ts";
import type { Place } from "../../statements/statement.ts";
import { type CodeBlock, faultOfChecked, faultOfCode, faultOfProse } from "./unchecked.ts";

export interface Heading {
  kind: "heading";
  level: number;
  text: string;
  /** From `{#id}` at its end. */
  id?: string;
  place: Place;
}

export interface Prose {
  kind: "prose";
  markdown: string;
  place: Place;
  /** The lines on which a paragraph or a sentence starts, counted from 0 in `markdown`. */
  starts: number[];
}

export type Piece = Heading | Prose | { kind: "lines"; rows: Row[] };

/** Raw HTML is off, so that it hides no block. */
const markdown = new MarkdownIt({ html: false }).disable("inline");
const OWN_ID = /\s*\{#([^{}]*)\}\s*$/;

export function headingOf(written: string, level: number, place: Place): Heading {
  const text = written.replace(/\s+/g, " ");
  const id = OWN_ID.exec(text)?.[1];
  return { kind: "heading", level, text: text.replace(OWN_ID, ""), id, place };
}

export function placeOfRow({ place }: Prose, row: number): Place {
  return { ...place, line: place.line + row };
}

export function rowsIn(pieces: readonly Piece[]): Row[] {
  return pieces.flatMap((piece) => piece.kind === "lines" ? piece.rows : []);
}

export function piecesOf(text: string, file: string, warnings: Warning[]): Piece[] {
  const lines = text.split("\n");
  const pieces: Piece[] = [];
  const starts: number[] = [];
  let done = 0;
  const placeOf = (row: number): Place => ({ file, line: row + 1, column: 1 });
  const proseUpTo = (end: number): string => lines.slice(done, end).join("\n");
  const add = ([start, end]: readonly number[], piece?: Piece): void => {
    while (done < start && !lines[done].trim()) done++;
    const prose = { markdown: proseUpTo(start).trimEnd(), place: placeOf(done) };
    const own = starts.splice(0).map((row) => row - done);
    if (prose.markdown) pieces.push({ kind: "prose", ...prose, starts: own });
    if (piece) pieces.push(piece);
    done = end;
  };
  const warn = (warning?: Warning): void => void (warning && warnings.push(warning));
  // A word processor may put a no-break space after the # of a heading.
  const tokens = markdown.parse(text.replace(/^(#{1,6})\p{Zs}/gmu, "$1 "), {});
  tokens.forEach(({ type, map, level, tag, info, content, markup }, i) => {
    if (!map) return;
    const place = placeOf(map[0]);
    if (type === "heading_open" && level === 0) {
      // A line of = or − in a display underlines nothing.
      if (markup[0] !== "#" && proseUpTo(map[1]).split("$$").length % 2 === 0) return;
      add(map, headingOf(tokens[i + 1].content, Number(tag[1]), place));
    } else if (type === "inline") {
      const own = content.split("\n");
      if (tokens[i - 1].markup[0] !== "#") warn(faultOfProse(own, place));
      if (map[0] < done) return;
      own.forEach((_, k) =>
        (k === 0 || /[.∎□]\W{0,4}$/.test(own[k - 1])) && starts.push(map[0] + k)
      );
    } else if (type === "fence" || type === "code_block") {
      const own = content ? content.replace(/\n$/, "").split("\n") : [];
      const language = info.trim().replace(/^\{(.*)\}$/, "$1").split(/\s/)[0].toLowerCase();
      const isClosed = type === "code_block" || map[1] - map[0] > own.length + 1;
      const block: CodeBlock = { fence: markup, info, language, lines: own, isClosed, place };
      if (language !== "qproof") return warn(faultOfCode(block));
      warn(faultOfChecked(block));
      // Inside a list or a quotation, blanks stand for the margin, so that columns stay true.
      const padded = own.map((line, k) => line.padStart(lines[map[0] + 1 + k]?.length ?? 0));
      const rows = rowsOf(padded.join("\n"), PAPER_KEYWORDS, placeOf(map[0] + 1));
      add(map, { kind: "lines", rows });
    }
  });
  add([lines.length, lines.length]);
  return pieces;
}
