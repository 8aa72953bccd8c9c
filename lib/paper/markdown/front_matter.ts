/** The YAML at the top of a file. Keys that mean nothing here are left to other tools. */
// The package "yaml" reads the environment, for which the library has no permission.
import { FAILSAFE_SCHEMA, load, YAMLException } from "js-yaml";
import { inWords } from "../../base/english.ts";
import { didYouMean } from "../../syntax/read/text_error.ts";
import type { Document } from "../../statements/document.ts";
import { METHOD_NAMES } from "../../statements/run/method_table.ts";
import type { Place, Problem } from "../../statements/statement.ts";

const FRONT_MATTER = /^\s*?---[ \t]*\n((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;

export interface FrontMatter {
  /** The file with empty lines in its place. */
  body: string;
  /** Where each key stands. */
  places: Record<string, Place>;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A text, a list of them, or MyST's record with a `name`, `url` or `macro`. */
function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (Array.isArray(value)) return inWords(value.map(textOf));
  const inner = isRecord(value) ? value.name ?? value.url ?? value.macro : undefined;
  if (inner === undefined) throw new TypeError("Expected a text here. Put it in single quotes.");
  return textOf(inner);
}

function listOf(value: unknown): string[] {
  return [value ?? []].flat().map(textOf);
}

function entriesOf(value: unknown): [string, unknown][] {
  if (isRecord(value)) return Object.entries(value);
  throw new TypeError("Expected indented lines of the form name: value.");
}

function readKey(document: Document, key: string, value: unknown): void {
  if (key === "title" || key === "source" || key === "showpiece") document[key] ??= textOf(value);
  else if (key === "author" || key === "authors") document.author ??= textOf(value);
  else if (key === "tools") document.tools.push(...listOf(value));
  else if (key === "aliases" && isRecord(value)) {
    for (const [alias, id] of Object.entries(value)) document.aliases[alias] = textOf(id);
  } else if (key === "macros" || (key === "math" && isRecord(value))) {
    for (const [written, body] of entriesOf(value)) {
      const name = written.replace(/^\\?/, "\\");
      if (!/^\\([a-zA-Z]+|.)$/.test(name)) throw new TypeError(`${name} cannot name a macro.`);
      // deno-lint-ignore no-control-regex
      if (/[\x00-\x09\x0b-\x1f]/.test(textOf(body))) {
        throw new TypeError(
          `Put the body of ${name} in single quotes, which keep its backslashes.`,
        );
      }
      document.macros[name] = textOf(body);
    }
  } else if (key === "methods") {
    for (const [name, note] of entriesOf(value)) {
      if (!METHOD_NAMES.includes(name)) {
        throw new TypeError(`There is no method ${name}.${didYouMean(name, METHOD_NAMES)}`);
      }
      const { restsOn, restates } = Object.fromEntries(entriesOf(note));
      document.methods[name] = { restsOn: listOf(restsOn), restates: listOf(restates) };
    }
  }
}

/** Adds what the front matter of `text` says to `document`. */
export function readFrontMatter(
  text: string,
  file: string,
  document: Document,
  problems: Problem[],
): FrontMatter {
  const [whole, yaml] = FRONT_MATTER.exec(text) ?? [];
  if (whole === undefined) return { body: text, places: {} };
  const above = whole.slice(0, whole.indexOf("---")).split("\n").length;
  const placeOf = (row: number, column = 0): Place => ({
    file,
    line: above + row + 1,
    column: column + 1,
  });
  const places: FrontMatter["places"] = {};
  const complain = (place: Place, message: string): void =>
    void problems.push({ ...place, message: `In the front matter: ${message}` });
  const block = yaml.split("\n").findIndex((row) => /^(```|~~~)+\s*qproof/i.test(row));
  if (block >= 0) {
    const message =
      "This block is not checked: the --- at the top of the file starts front matter.";
    document.warnings.push({ ...placeOf(block), message, isUnchecked: true });
  }
  let data: unknown;
  try {
    // Aliases could make a small text into a vast tree.
    if (/(^|[\s[,])\*\w+\s*([,\]}]|$)/m.test(yaml)) complain(placeOf(0), "An alias is not read.");
    else data = yaml.trim() && load(yaml, { schema: FAILSAFE_SCHEMA });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const advice = "Put a text with a colon or a backslash in single quotes.";
    complain(placeOf(error.mark?.line ?? 0, error.mark?.column), `${error.reason}. ${advice}`);
  }
  for (const [key, value] of isRecord(data) ? Object.entries(data) : []) {
    places[key] = placeOf(Math.max(0, yaml.split("\n").findIndex((row) => row.startsWith(key))));
    try {
      if (value) readKey(document, key, value);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      complain(places[key], error.message);
    }
  }
  return { body: whole.replace(/.+/g, "") + text.slice(whole.length), places };
}
