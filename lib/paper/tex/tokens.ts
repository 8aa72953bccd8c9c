/** A TeX file as tokens that know their place. Comments and verbatim text are left out. */
import type { Span } from "./manuscript.ts";

export interface Token {
  /** A command with its backslash, or one character. A blank line is `\par`. */
  text: string;
  file: string;
  line: number;
  /** Offsets in the file. What a macro puts in has those of the whole call. */
  at: number;
  end: number;
  hint?: string;
  /** The author's own call, from which a macro made this token. */
  origin?: Token;
  /** A built-in command under a second name, which a later macro does not change. */
  isFinal?: boolean;
}

const VERBATIM =
  /\\begin\s?\{([vV]erbatim\*?|comment|lstlisting|minted|alltt|filecontents\*?|sage\w+|CCSXML)\}/y;
const INLINE_VERBATIM = /\\(?:verb\*?|lstinline)([^a-zA-Z\s{[]).{0,500}?\1|\\url\{[^}\n]{0,500}\}/y;
const COMMAND = /\\(?:[a-zA-Z]+|[^])?/uy;
const INNER_COMMAND = /\\(?:[a-zA-Z@]+|[^])?/uy;

/** `source` ends its lines with \n. */
export function tokensOf(source: string, file: string): Token[] {
  const tokens: Token[] = [];
  let [at, line, isLineStart, skipsSpace] = [0, 1, true, true];
  let isAtLetter = file.endsWith(".sty");
  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    return pattern.exec(source);
  };
  const put = (text: string, length: number): void => {
    tokens.push({ text, file, line, at, end: at + length });
  };
  const passTo = (end: number): void => {
    for (; at < end; at++) if (source[at] === "\n") line++;
  };
  const after = (mark: string): number => {
    const found = source.indexOf(mark, at);
    return found < 0 ? source.length : found + mark.length;
  };
  while (at < source.length) {
    const character = source[at];
    if (character === "%") {
      const end = after("\n");
      const hint = /^%+\s*qproof\s*:(.*)/i.exec(source.slice(at, end))?.[1].trim();
      if (hint) tokens.push({ text: "%", hint, file, line, at, end });
      passTo(end);
      isLineStart = skipsSpace = true;
    } else if (/\s/.test(character)) {
      if (character === "\n" && isLineStart) put("\\par", 1);
      else if (!skipsSpace) put(" ", 1);
      isLineStart ||= character === "\n";
      skipsSpace = true;
      passTo(at + 1);
    } else if (character === "\\") {
      const verbatim = match(VERBATIM);
      const hidden = verbatim ?? match(INLINE_VERBATIM);
      const [text] = hidden ?? match(isAtLetter ? INNER_COMMAND : COMMAND)!;
      if (!hidden) put(text.replace(/\s/, " "), text.length);
      if (/^\\makeat(letter|other)$/.test(text)) isAtLetter = text.endsWith("letter");
      passTo(verbatim ? after(`\\end{${verbatim[1]}}`) : at + text.length);
      isLineStart = text === "\\\n";
      skipsSpace = !hidden && /^\\[a-zA-Z\s]/.test(text);
    } else {
      const text = String.fromCodePoint(source.codePointAt(at)!);
      put(text, text.length);
      at += text.length;
      isLineStart = skipsSpace = false;
    }
  }
  return tokens;
}

/** The tokens of `tex`, all at one place. */
export function tokensAt(tex: string, place: Token): Token[] {
  return tokensOf(tex, "").map(({ text }) => ({ ...place, text, isFinal: false }));
}

export function spelled(tokens: readonly Token[]): string {
  return tokens.map(({ text }, i) =>
    /^\\[a-zA-Z@]+$/.test(text) && /^[\p{L}\d]/u.test(tokens[i + 1]?.text ?? "") ? `${text} ` : text
  ).join("").trim();
}

/** The lines of those tokens that are in the file of the first. */
export function spanOf(tokens: readonly Token[]): Span {
  const span = { file: tokens[0].file, line: tokens[0].line, endLine: tokens[0].line };
  for (const { file, line } of tokens) {
    if (file !== span.file) continue;
    span.line = Math.min(span.line, line);
    span.endLine = Math.max(span.endLine, line);
  }
  return span;
}

export function braceStep({ text }: Token): number {
  return text === "{" ? 1 : text === "}" ? -1 : 0;
}
