/** From an offset in a clause's text to its place in the file, and text cut at its commas. */
import type { Origin } from "../compiled.ts";
import type { Place, Problem } from "../statement.ts";

/** A text that starts at `start`. Its later lines have their indentation. */
export function placeIn(text: string, start: Place, offset: number): Place {
  const lines = text.slice(0, offset).split("\n");
  const column = [...lines.at(-1)!].length + (lines.length > 1 ? 1 : start.column);
  return { ...start, line: start.line + lines.length - 1, column };
}

export function originOf(text: string, start: Place): Origin {
  const lastLine = placeIn(text, start, text.length).line;
  return { ...start, lastLine, text: text.trim().replace(/\s*\n\s*/g, " ") };
}

/** Without the punctuation that ends it as a part of a sentence. */
export function withoutStop(text: string): string {
  return text.replace(/(?<!\.|\\right|\\)[.;:,]$/, "");
}

/** `text` with blanks before `from` and nothing from `to` on, so that offsets in it stay true. */
export function only(text: string, from: number, to?: number): string {
  return " ".repeat(from) + text.slice(from, to);
}

/** The parts between the commas that no bracket encloses, each at its own offset. */
export function commaParts(text: string): string[] {
  const parts: string[] = [];
  let [start, depth] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    if ("([{".includes(text[i])) depth++;
    else if (")]}".includes(text[i])) depth--;
    else if (text[i] === "," && depth === 0 && text[i - 1] !== "\\") {
      parts.push(only(text, start, i));
      start = i + 1;
    }
  }
  return [...parts, only(text, start)];
}

/** The offset of the first character that is no blank. */
export function startOf(text: string): number {
  return text.length - text.trimStart().length;
}

export function inOrder<P extends Place>(places: readonly P[]): P[] {
  return places.toSorted((u, v) => u.line - v.line || u.column - v.column);
}

export function withoutFixes(problems: readonly Problem[]): Problem[] {
  return problems.map(({ fixes: _, ...problem }) => problem);
}
