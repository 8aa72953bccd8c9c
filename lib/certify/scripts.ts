/**
 * An author's scripts. They are tactics only: every command of Coq starts with a capital or with #,
 * and a sentence of a script may not.
 */
import type { Problem } from "../statements/statement.ts";

export interface Script {
  /** Its sentences, bullets and braces, without comments. */
  sentences: string[];
  /** As it was written, for a reader. */
  text: string;
  file: string;
  line: number;
  /** Why it is not run. */
  refusal?: string;
}

type Sentences = Pick<Script, "sentences" | "refusal">;

const HEADING = /^\(\* ((?:step|value|case) [\p{L}\d-]+|instance) \*\)\s*$/u;
const FORBIDDEN =
  /\b(admit|give_up|abstract|transparent_abstract|timeout|time|par|psatz|sos_\w*|native_compute|native_cast_no_check|external|infoH)\b|"|\.\.|<<:/;
const STRUCTURE = /^(?:[-+*]+(?=\s)|(?:\d+\s*:\s*)?\{|\})/;

/** By key. A heading that comes twice, and text above the first, are `problems`. */
export function readScripts(text: string, file: string, problems: Problem[]): Map<string, Script> {
  const sections: { key?: string; line: number; lines: string[] }[] = [{ line: 1, lines: [] }];
  text.split("\n").forEach((line, i) => {
    const key = HEADING.exec(line)?.[1];
    if (key) sections.push({ key, line: i + 1, lines: [] });
    else sections.at(-1)!.lines.push(line);
  });
  const scripts = new Map<string, Script>();
  for (const { key, line, lines } of sections) {
    const own = lines.join("\n").trim();
    const complain = (message: string): number => problems.push({ file, line, column: 1, message });
    if (!key) {
      if (withoutComments(own)?.trim() !== "") {
        complain("A script starts with a line such as (* step LABEL *).");
      }
    } else if (scripts.has(key)) complain(`There are two scripts for ${key}.`);
    else scripts.set(key, { text: own, file, line, ...sentencesOf(own) });
  }
  return scripts;
}

function withoutComments(text: string): string | undefined {
  let [code, depth] = ["", 0];
  for (const piece of text.split(/(\(\*|\*\))/)) {
    if (piece === "(*") depth++;
    else if (piece === "*)" && depth > 0) [depth, code] = [depth - 1, `${code} `];
    else if (depth === 0) code += piece;
  }
  return depth === 0 ? code : undefined;
}

function sentencesOf(text: string): Sentences {
  const refuse = (refusal: string): Sentences => ({ sentences: [], refusal });
  let rest = withoutComments(text)?.trim();
  if (rest === undefined) return refuse("A comment in it is never closed.");
  const stray = /[^ -~\n\t]/u.exec(rest) ?? FORBIDDEN.exec(rest);
  if (stray) return refuse(`A script may not have ${stray[0]} in it.`);
  const sentences: string[] = [];
  while (rest) {
    const mark: string | undefined = STRUCTURE.exec(rest)?.[0];
    const sentence: string | undefined = mark ?? /^[^]*?\.(?=\s|$)/.exec(rest)?.[0];
    if (!sentence) return refuse("Its last sentence has no full stop.");
    if (!mark && !/^(?:(?:all|[\d\s,-]+)\s*:\s*)?[a-z(]/.test(sentence)) {
      return refuse(`A script is tactics only, and “${sentence.slice(0, 40)}” is none.`);
    }
    sentences.push(sentence);
    rest = rest.slice(sentence.length).trimStart();
  }
  return { sentences };
}

export function isTactic(sentence: string): boolean {
  return sentence.endsWith(".");
}
