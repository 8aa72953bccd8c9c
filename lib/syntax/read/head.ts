/** What stands left of the = in a definition. */
import type { Scope } from "../tree.ts";
import { glyphsOf, LEVEL } from "./characters.ts";
import { readName } from "./domain.ts";
import { TextError } from "./text_error.ts";
import { withMarksInNames } from "./marks.ts";

/** An argument such as n or n + 1, or without a letter the number `shift`. */
export interface HeadArgument {
  letter?: string;
  shift: bigint;
}

export interface Head {
  name: string;
  places?: HeadArgument[];
}

/** A name with its arguments, or the names of [x, y]. Undefined if a subscript is no name's. */
export function headIn(typed: string, at: number): Head | string[] | undefined {
  const tuple = /^\s*[[(](.*)[\])]\s*$/su.exec(typed);
  if (tuple) return tuple[1].split(",").map((name) => readName(name, at));
  const [, name, list] = /^(.*?)(?:\((.*)\))?\s*$/su.exec(typed.replace(/\\left|\\right/g, ""))!;
  if (/_[({].*[-+,]|_\($|_$|[₊₋]/u.test(name)) return undefined;
  return { name: readName(name, at), places: list?.split(/[,;]/).map((text) => placeIn(text, at)) };
}

/** a_n, a_{n+1} or P_n(x), as a function whose first arguments are its subscript. */
export function indexedHead(typed: string, scope: Scope, at: number): Head | undefined {
  const plain = withMarksInNames(glyphsOf(typed)).map(({ text }) => text === LEVEL ? "}" : text)
    .join("").trim();
  const match = /^([^_]+)_(?:\{(.*?)\}|\((.*?)\)|(\p{L}|\\[a-zA-Z]+|\d+(?=\()))\s*(?:\((.*)\))?$/su
    .exec(plain);
  if (!match) return undefined;
  const [, name, ...lists] = match;
  const places = lists.filter((list) => list !== undefined).join().split(/[,;]/)
    .map((text) => placeIn(text, at));
  const isTaken = places.some(({ letter }) => letter && scope.has(letter));
  return isTaken ? undefined : { name: readName(name, at), places };
}

function placeIn(typed: string, at: number): HeadArgument {
  const text = typed.replace(/\s/g, "").replace("−", "-");
  if (/^-?\d{1,9}$/.test(text)) return { shift: BigInt(text) };
  const [, letter, shift = "0"] = /^(.*?)([-+]\d{1,9})?$/su.exec(text)!;
  if (/^\d|[-+*/^]/.test(letter)) {
    const message = `“${text.slice(0, 40)}” cannot be an argument in a definition. ` +
      "Write a letter, a number, or a letter plus a number, as in a(n+1).";
    throw new TextError(message, at);
  }
  return { letter: readName(letter, at), shift: BigInt(shift) };
}
