/** Highlighting. It only colours: the reader in the worker says what a text means. */
import { StreamLanguage, type StringStream } from "@codemirror/language";
import type { Words } from "../../lab/words.ts";

/** Words that stand inside a formula or a declaration. */
export const CONNECTIVES: readonly string[] =
  "and or not implies in mod is if else with prime odd even integer positive indeterminate".split(
    " ",
  );

interface State {
  part: "start" | "front matter" | "prose" | "lines" | "other code";
  /** What closes the block. */
  fence: string;
}

const FENCE = /^[\s>]*(`{3,}|~{3,})\s*\{?([^\s}]*).*/;
const WORDED = /^[\s>]*(cite|caption|named)\b/i;

export function labLanguage(words: Words, isPaper: boolean): StreamLanguage<State> {
  const functions = new Set(words.functions.map(({ name }) => name.toLowerCase()));
  const keywords = [...words.keywords, ...isPaper ? words.paperKeywords : []]
    .map(({ name }) => name);

  function inLines(stream: StringStream): string | null {
    if (stream.eatSpace()) return null;
    const before = stream.string.slice(0, stream.pos);
    const isFirst = /^[\s>]*$/.test(before);
    if (WORDED.test(before)) return rest(stream, "string");
    if (/^\s*(\\def|\\\w*command)/.test(before) && stream.match(/^#\d/)) return "number";
    if (stream.peek() === "#") return rest(stream, "comment");
    if (stream.match(/^(\\([a-zA-Z]+|.)|\$+)/)) return "macroName";
    if (stream.match(/^\d+(_\d{3})*(\.\d+)?/)) return "number";
    const isLabelled = /^\s*(step|claim|assume|case)\s+$/i.test(before);
    if (isLabelled && stream.match(/^[\p{L}\d][\p{L}\d-]*:(?=\s)/u)) return "labelName";
    if (!stream.match(/^\p{L}[\p{L}\d]*/u)) return stream.next()! && null;
    const word = stream.current().toLowerCase();
    if (isFirst && keywords.includes(word)) return "keyword";
    if (stream.peek() === "(" && functions.has(word)) return "typeName";
    return CONNECTIVES.includes(word) ? "operator" : null;
  }

  return StreamLanguage.define<State>({
    startState: () => ({ part: isPaper ? "start" : "lines", fence: "" }),
    blankLine(state): void {
      if (state.part === "start") state.part = "prose";
    },
    token(stream, state): string | null {
      if (isPaper && stream.sol() && crossesBorder(stream.string, state)) {
        return rest(stream, "meta");
      }
      if (state.part === "lines") return inLines(stream);
      return state.part === "prose" ? inProse(stream) : rest(stream, "meta");
    },
    languageData: { commentTokens: { line: "#" } },
  });
}

/** Whether the line opens or closes a block or the front matter. `state` follows it. */
function crossesBorder(line: string, state: State): boolean {
  const { part } = state;
  const [, fence = "", language] = FENCE.exec(line) ?? [];
  if (part === "start" && line.trimEnd() === "---") state.part = "front matter";
  else if (part === "front matter") state.part = line.trimEnd() === "---" ? "prose" : part;
  else if (part === "start" || part === "prose") {
    state.part = !fence ? "prose" : /^qproof$/i.test(language) ? "lines" : "other code";
    state.fence = fence;
    return fence !== "";
  } else if (fence.startsWith(state.fence) && !language) state.part = "prose";
  return state.part !== part;
}

function inProse(stream: StringStream): string | null {
  if (stream.sol() && stream.match(/^#{1,6}\s/)) return rest(stream, "heading");
  if (stream.match(/^(\$\$?[^$]+\$\$?|\$\$)/)) return "macroName";
  if (stream.match(/^\*\*[^*]+\*\*/)) return "strong";
  if (stream.match(/^`[^`]+`/)) return "meta";
  if (!stream.match(/^(\\.|[^$*`\\]+)/)) stream.next();
  return null;
}

function rest(stream: StringStream, style: string): string {
  stream.skipToEnd();
  return style;
}
