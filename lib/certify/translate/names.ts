/** A text's names in Coq, where none of them may hide a definition or be a keyword. */
import type { Type } from "../../syntax/tree.ts";
import { Untranslatable } from "../../syntax/notation/coq_terms.ts";

/** The letters that Coq or our definitions have a use for. */
const TAKEN = /^[wHINOQRSZ]$/;

/** Letters, digits and underscores. Any other character is spelled by its code. */
export function inAscii(text: string): string {
  return text.replace(/[-.]/g, "_").replace(/\W/gu, (c) => `u${c.codePointAt(0)!.toString(16)}'`);
}

export function coqName(name: string): string {
  // The facts that a step is given are called u0, u1, …
  const isFree = /^[A-Za-z]\d*$/.test(name) && !TAKEN.test(name) && !/^([NZH]|u)\d+$/.test(name);
  return isFree ? name : `${inAscii(name)}_`;
}

export function coqType(type: Type): string {
  if (type === "number") return "Z";
  if (type === "tuple") return "list Z";
  if (type === "tuple 3") return "form";
  const length = Number(/^tuple (\d+)$/.exec(type)?.[1]);
  if (length > 1) return `(${Array(length).fill("Z").join(" * ")})%type`;
  throw new Untranslatable(`a variable that is a ${type.split(" ")[0]} has no Coq definition`);
}
