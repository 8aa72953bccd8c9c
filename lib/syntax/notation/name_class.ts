import { letterOf } from "../letters.ts";

/** The CSS class by which a page knows a variable, or with `f` a function of the language. */
export function nameClass(name: string, kind: "v" | "f" = "v"): string {
  return `${kind}-${letterOf(name).replace(/[^a-zA-Z\d]/gu, (c) => `-${c.codePointAt(0)}-`)}`;
}
