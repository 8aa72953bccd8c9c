/** An author's TeX macros: reading their definitions, and expanding them. */
import { type Glyph, glyphsOf, isDigit } from "./characters.ts";
import { withoutTexComments } from "./percent.ts";
import { argumentAt } from "./tex_layout.ts";
import { TextError } from "./text_error.ts";

interface Macro {
  count: number;
  body: readonly Glyph[];
  /** The first argument, where a call does not give it in square brackets. */
  optional?: readonly Glyph[];
  /** For a second name of a built-in command, which a later macro of that name does not change. */
  isFinal?: boolean;
}

export type Macros = ReadonlyMap<string, Macro>;

const DEFINERS =
  /^\\(?:[gex]?def|define|redefine|let|(?:re)?newcommand|providecommand|DeclareMathOperator)(?![a-zA-Z])/;
/** Expansion may produce this many characters, and more is taken for a macro without end. */
const MAX_PRODUCED = 200_000;

export function definesMacro(text: string): boolean {
  return DEFINERS.test(text.trimStart());
}

/** `macros` with those that `text` defines. A body is not looked at until it is used. */
export function withMacrosOf(text: string, macros: Macros): Macros {
  const glyphs = glyphsOf(withoutTexComments(text));
  const defined = new Map(macros);
  let i = 0;
  const skip = (...texts: string[]): void => {
    while (texts.includes(glyphs[i]?.text)) i++;
  };
  const argument = (command: Glyph): Glyph[] => {
    const [inside, end] = argumentAt(glyphs, i, command);
    i = end;
    return inside;
  };
  const bracketed = (): Glyph[] | undefined => {
    const [inside, end] = optionalAt(glyphs, i);
    i = end;
    return inside;
  };
  for (skip(" "); i < glyphs.length; skip(" ")) {
    const command = glyphs[i++];
    if (!DEFINERS.test(command.text)) {
      throw new TextError("Expected another \\def or \\newcommand here.", command.at);
    }
    skip("*");
    const [name, more] = argument(command).filter(({ text }) => text !== " ");
    if (name?.text[0] !== "\\" || more) {
      throw new TextError(`${command.text} needs a command to define.`, command.at);
    }
    let macro: Macro;
    if (command.text === "\\let") {
      skip(" ", "=");
      const body = argument(command);
      macro = defined.get(body[0]?.text) ?? { count: 0, body, isFinal: true };
    } else if (command.text === "\\DeclareMathOperator") {
      const [word, open, close] = glyphsOf("\\operatorname{}");
      macro = { count: 0, body: [word, open, ...argument(command), close] };
    } else if (command.text.endsWith("command")) {
      const count = Number(bracketed()?.map(({ text }) => text).join("") ?? 0);
      if (!(count >= 0 && count <= 9)) {
        throw new TextError("A macro has 0 to 9 arguments.", command.at);
      }
      macro = { count, optional: bracketed(), body: argument(command) };
    } else {
      let count = 0;
      for (
        skip(" ");
        glyphs[i]?.text === "#" && glyphs[i + 1]?.text === String(count + 1);
        count++
      ) {
        i += 2;
        skip(" ");
      }
      if (glyphs[i]?.text !== "{") {
        const message = `Expected the body of ${name.text} in braces. ` +
          "Arguments are read only as #1#2, with nothing between them.";
        throw new TextError(message, glyphs[i]?.at ?? command.at);
      }
      macro = { count, body: argument(command) };
    }
    if (command.text !== "\\providecommand" || !defined.has(name.text)) {
      defined.set(name.text, macro);
    }
  }
  return defined;
}

function optionalAt(glyphs: readonly Glyph[], start: number): [Glyph[] | undefined, number] {
  let open = start;
  while (glyphs[open]?.text === " ") open++;
  if (glyphs[open]?.text !== "[") return [undefined, start];
  for (let end = open; end < glyphs.length; end++) {
    if (glyphs[end].text === "]") return [glyphs.slice(open + 1, end), end + 1];
  }
  throw new TextError("This [ is never closed.", glyphs[open].at);
}

/** What a macro puts in has the macro's place, and an argument keeps its own. */
export function expanded(typed: readonly Glyph[], macros: Macros): Glyph[] {
  const done: Glyph[] = [];
  let [rest, i, produced] = [typed, 0, 0];
  while (i < rest.length) {
    const call = rest[i++];
    const macro = macros.get(call.text);
    if (!macro) {
      done.push(call);
      continue;
    }
    const args: (readonly Glyph[])[] = [];
    while (args.length < macro.count) {
      const isOptional = args.length === 0 && macro.optional;
      const [inside, end] = isOptional ? optionalAt(rest, i) : argumentAt(rest, i, call);
      args.push(inside ?? macro.optional!.map((glyph) => ({ ...glyph, at: call.at })));
      i = end;
    }
    const body = macro.body.flatMap((glyph, k): readonly Glyph[] => {
      if (glyph.text === "#") {
        return args[Number(macro.body[k + 1]?.text) - 1] ?? [{ ...call, text: "#" }];
      }
      const isIndex = macro.body[k - 1]?.text === "#" && isDigit(glyph.text);
      return isIndex ? [] : [{ ...glyph, at: call.at }];
    });
    if (macro.isFinal) done.push(...body);
    else [rest, i] = [[...body, ...rest.slice(i)], 0];
    produced += 1 + body.length + rest.length / 100;
    if (produced > MAX_PRODUCED) {
      throw new TextError(
        `The macro ${call.text} expands without end, or too far.`,
        call.at,
        "limit",
      );
    }
  }
  return done;
}
