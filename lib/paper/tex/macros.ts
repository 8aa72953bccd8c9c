/** The commands that define macros and environments, and how a call takes its arguments. */
import type { Stream } from "./stream.ts";
import { spelled, type Token, tokensAt } from "./tokens.ts";

type Parameter =
  /** With no marks, one token or group. */
  | { kind: "required"; marks: string[] }
  | { kind: "optional"; otherwise: Token[] }
  | { kind: "star" };

export interface Macro {
  /** What a call must have before its arguments, as the bracket in `\def\f(#1)`. */
  prefix?: string[];
  parameters: Parameter[];
  body: Token[];
}

const REQUIRED: Parameter = { kind: "required", marks: [] };
export const NO_VALUE = "\\NoValue";

/** What `command` defines, if it is a definer. An environment is `begin NAME` and `end NAME`. */
export function definedBy(
  command: Token,
  stream: Stream,
  macros: ReadonlyMap<string, Macro>,
): [string, Macro][] | undefined {
  const { text } = command;
  const name = (): string => {
    stream.takes("*");
    return stream.name();
  };
  const parameters = (): Parameter[] =>
    text.includes("Document") ? specified(stream, command) : counted(stream);
  if (/^\\([gex]?def|(re)?define)$/.test(text)) return [[name(), delimited(stream)]];
  if (/^\\((re)?new|provide)command$|^\\(DeclareRobust|\w+Document)Command$/.test(text)) {
    const [defined, macro] = [name(), { parameters: parameters(), body: stream.argument() }];
    return /provide/i.test(text) && macros.has(defined) ? [] : [[defined, macro]];
  }
  if (/^\\(re)?newenvironment$|^\\\w+DocumentEnvironment$/.test(text)) {
    const defined = name();
    return [
      [`begin ${defined}`, { parameters: parameters(), body: stream.argument() }],
      [`end ${defined}`, { parameters: [], body: stream.argument() }],
    ];
  }
  if (text === "\\let" || text === "\\predefine") {
    const defined = name();
    stream.takes("=");
    stream.takes(" ");
    const meaning = text === "\\let" && stream.peek() ? [stream.take()!] : stream.argument();
    const body = meaning.map((token) => ({ ...token, isFinal: true }));
    return [[defined, macros.get(body[0]?.text) ?? { parameters: [], body }]];
  }
  if (text === "\\DeclareMathOperator") {
    const defined = name();
    const body = tokensAt(`\\operatorname{${stream.name()}}`, command);
    return [[defined, { parameters: [], body }]];
  }
  if (text === "\\DeclarePairedDelimiter") {
    const defined = name();
    const body = tokensAt(`\\left${stream.name()} #3\\right${stream.name()}`, command);
    const size: Parameter = { kind: "optional", otherwise: [] };
    return [[defined, { parameters: [{ kind: "star" }, size, REQUIRED], body }]];
  }
}

/** LaTeX's `[2][default]`. */
function counted(stream: Stream): Parameter[] {
  const count = Number(/^\d$/.exec(spelled(stream.optional() ?? []))?.[0] ?? 0);
  const otherwise = stream.optional();
  return Array.from(
    { length: count },
    (_, i) => i === 0 && otherwise ? { kind: "optional", otherwise } : REQUIRED,
  );
}

/** The `{s O{default} m}` of `\NewDocumentCommand`. */
function specified(stream: Stream, command: Token): Parameter[] {
  const parameters: Parameter[] = [];
  stream.within(stream.argument(), () => {
    while (stream.peek()) {
      const letter = stream.name();
      if (letter === "s") parameters.push({ kind: "star" });
      else if (letter === "m") parameters.push(REQUIRED);
      else if (/^o$/i.test(letter)) {
        const otherwise = letter === "O" ? stream.argument() : tokensAt(NO_VALUE, command);
        parameters.push({ kind: "optional", otherwise });
      }
    }
  });
  return parameters;
}

/** TeX's `(#1,#2){body}`. */
function delimited(stream: Stream): Macro {
  const prefix: string[] = [];
  const parameters: Parameter[] = [];
  let marks = prefix;
  const pattern = stream.takeWhile(({ text }) => text !== "{" && text !== "\\par");
  for (let i = 0; i < pattern.length; i++) {
    if (pattern[i].text !== "#") marks.push(pattern[i].text);
    else if (++i < pattern.length) parameters.push({ kind: "required", marks: marks = [] });
  }
  return { prefix, parameters, body: stream.argument() };
}

/** What stands for `call`, whose arguments are taken. Nothing, if they do not fit the macro. */
export function replacementOf(call: Token, macro: Macro, stream: Stream): Token[] | undefined {
  if (macro.prefix?.some((mark) => stream.peek()?.text !== mark || !stream.take())) return;
  const origin = call.origin ?? call;
  let end = call.end;
  const placed = ({ text, isFinal, hint }: Token): Token => (
    { text, file: call.file, line: call.line, at: call.at, end, origin, isFinal, hint }
  );
  const values: Token[][] = [];
  for (const parameter of macro.parameters) {
    const value = parameter.kind === "star"
      ? tokensAt(stream.takes("*") ? "\\BooleanTrue" : "\\BooleanFalse", call)
      : parameter.kind === "optional"
      ? stream.optional() ?? parameter.otherwise.map(placed)
      : parameter.marks.length > 0
      ? stream.until(...parameter.marks)
      : stream.argument();
    if (!value) return void stream.putBack(values.flat());
    values.push(value);
    if (stream.last?.file === call.file) end = Math.max(end, stream.last.end);
  }
  const tokens: Token[] = [];
  for (let i = 0; i < macro.body.length; i++) {
    const next = macro.body[i].text === "#" ? macro.body[++i] : undefined;
    const value = next && values[Number(next.text) - 1];
    if (!value) tokens.push(placed(macro.body[i] ?? macro.body[i - 1]));
    else if (tokens.length > MAX_REPLACEMENT) return;
    else for (const token of value) tokens.push(token);
  }
  return tokens;
}

const MAX_REPLACEMENT = 1_000_000;
