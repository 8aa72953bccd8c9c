/** Completes keywords, functions and the text's own names, each with its meaning. */
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import type { EditorView } from "@codemirror/view";
import { isPaperText } from "../../lab/link.ts";
import type { Word, Words } from "../../lab/words.ts";
import { CONNECTIVES } from "./language.ts";

const NAME = /\p{L}[\p{L}\d_]*/gu;
const DECLARATION = /^\s*(?:for|let|each)\s+(.*?)(?:\(|\bin\b|\\[a-z]+\b|[=<>≤≥∈#]|$)/i;
const LABEL = /^\s*(?:step|claim|assume|case)\s+([\p{L}\d][\p{L}\d-]*):\s/iu;
const MACRO = /^\s*\\(?:def|(?:re)?newcommand)\s*\{?(\\[a-zA-Z]+)/;
const SETTINGS: Completion[] = [
  { label: "terms", detail: "how far series are compared" },
  { label: "digits", detail: "how closely real numbers are compared" },
];

export function completionsOf(
  words: Words,
): (context: CompletionContext) => CompletionResult | null {
  const functions = words.functions.map((word) => ({ ...option(word), apply: putCall }));
  const connectives = CONNECTIVES.filter((label) => !functions.some((one) => one.label === label))
    .map((label) => ({ label, boost: -1 }));
  return (context) => {
    const text = context.state.doc.toString();
    const lines = text.slice(0, context.pos).split("\n");
    const line = lines.pop()!;
    const isPaper = isPaperText(text);
    const fence = lines.findLast((line) => /^[\s>]*(```|~~~)/.test(line)) ?? "";
    if (isPaper && !/qproof/i.test(fence)) return null;
    if (/(?<!\\)#|^\s*(cite|caption|named)\s/.test(line)) return null;

    const wantsLabel = /^\s*(from|conclude)\s/i.test(line);
    const typed = (wantsLabel ? /[\p{L}\d-]*$/u : /\\?(\p{L}[\p{L}\d]*)?$/u).exec(line)![0];
    // One letter is nearly always a variable.
    if (typed.length < 2 && !context.explicit) return null;
    const keywords = [...words.keywords, ...isPaper ? words.paperKeywords : []];
    const inFormula = [...ownNames(lines), ...functions, ...connectives];
    const options = wantsLabel
      ? firstOf(lines, (line) => LABEL.exec(line)?.slice(1) ?? [])
      : line.trim() === typed
      ? keywords.map((word) => ({ ...option(word), apply: `${word.name} ` }))
      : /^\s*try\s/i.test(line)
      ? [...SETTINGS, ...inFormula]
      : inFormula;
    // Letters side by side are a product, so a loose match would be offered for every ax and xy.
    const start = typed.toLowerCase();
    return {
      from: context.pos - typed.length,
      options: options.filter(({ label }) =>
        label.toLowerCase().startsWith(start) ||
        (start.length > 3 && label.toLowerCase().includes(start))
      ),
      filter: false,
    };
  };
}

function option({ name, usage, meaning }: Word): Completion {
  return { label: name, displayLabel: usage, detail: meaning };
}

function ownNames(lines: readonly string[]): Completion[] {
  return firstOf(lines, (line) => [
    ...MACRO.exec(line)?.slice(1) ?? [],
    ...DECLARATION.exec(line)?.[1].match(NAME)?.filter((name) => !CONNECTIVES.includes(name)) ?? [],
  ]);
}

/** Each name once, with the nearest line above that gives it. */
function firstOf(lines: readonly string[], namesOn: (line: string) => string[]): Completion[] {
  const found = new Map(lines.flatMap((line) => namesOn(line).map((name) => [name, line.trim()])));
  return [...found].reverse().map(([label, detail]) => ({ label, detail }));
}

/** Leaves the cursor between the brackets. */
function putCall(view: EditorView, { label }: Completion, from: number, to: number): void {
  const insert = view.state.sliceDoc(to, to + 1) === "(" ? label : `${label}()`;
  const selection = { anchor: from + label.length + 1 };
  view.dispatch({ changes: { from, to, insert }, selection, userEvent: "input.complete" });
}
