/** Tables, paragraphs and carets in a fixed-width font. */
import { stripVTControlCharacters } from "node:util";
import { dim, WIDTH } from "./style.ts";

/** A longer cell sticks out, unless its column is full of them, and does not spread the table. */
const WIDEST_COLUMN = 44;

function widthOf(text: string): number {
  return stripVTControlCharacters(text).replace(/\p{M}/gu, "").length;
}

/** Rows in columns. `alignment` has a letter for each: "l" for left, the default, or "r". */
export function table(rows: readonly (readonly string[])[], alignment = ""): string[] {
  const widths = (rows[0] ?? []).map((_, i) => {
    const all = rows.map((row) => widthOf(row[i] ?? "")).sort((u, v) => u - v);
    const limit = Math.max(WIDEST_COLUMN, 2 * all[all.length >> 1]);
    return all.findLast((width) => width <= limit)!;
  });
  return rows.map((row) =>
    row.map((cell, i) => {
      const padding = " ".repeat(Math.max(0, widths[i] - widthOf(cell)));
      return alignment[i] === "r" ? padding + cell : cell + padding;
    }).join("  ").trimEnd()
  );
}

/**
 * Breaks at plain spaces, and outside brackets if that leaves the line half full. A word longer
 * than `width` stays whole, so that it can be copied.
 */
export function wrap(text: string, width: number): string[] {
  const words = text.split(" ");
  let depth = 0;
  const depthAfter = words
    .map((word) => depth += word.split(/[([{]/).length - word.split(/[)\]}]/).length);
  const lines: string[] = [];
  for (let start = 0, end = 0; start < words.length; start = ++end) {
    let [filled, filledAtEnd] = [widthOf(words[start]), widthOf(words[start])];
    for (let i = start + 1; i < words.length && (filled += 1 + widthOf(words[i])) <= width; i++) {
      const isBetter = depthAfter[i] <= depthAfter[end] || i === words.length - 1;
      if (isBetter || filledAtEnd < width / 2) [end, filledAtEnd] = [i, filled];
    }
    lines.push(words.slice(start, end + 1).join(" "));
  }
  return lines;
}

export function indent(lines: readonly string[], depth = 2): string[] {
  return lines.map((line) => line && " ".repeat(depth) + line);
}

/** A table whose first row is its heading. */
export function headedTable(rows: readonly (readonly string[])[], alignment: string): string[] {
  return table(rows, alignment).map((row, i) => i === 0 ? dim(row) : row);
}

/** An indented paragraph that fills the terminal's width. */
export function passage(text: string, depth = 2): string[] {
  return indent(wrap(text, WIDTH - depth), depth);
}

/** How much of the text is quoted on each side of a mistake. */
const CONTEXT = 36;

/** Two more lines for a message: the text around `offset`, and a caret under that place. */
export function pointAt(text: string, offset: number): string {
  if (text.trim() === "") return "";
  const start = Math.max(0, offset - CONTEXT);
  const excerpt = text.slice(start, offset + CONTEXT).replace(/\s/g, " ");
  return `\n  ${excerpt}\n  ${" ".repeat(offset - start)}^`;
}

/** Lines and columns count from 1, and columns count characters. */
export function pointAtColumn(text: string, line: number, column: number): string {
  const row = text.split("\n")[line - 1];
  return pointAt(row, [...row].slice(0, column - 1).join("").length);
}
