/** A statement as people name it: "Lemma 2.3", "thm 3.1", "(1.10)", "eq. 3.4", "ramanujan". */
import { inWords } from "../base/english.ts";
import { InputError, Refusal } from "../base/errors.ts";
import { didYouMean } from "../syntax/read/text_error.ts";
import type { Paper } from "../statements/paper.ts";
import { quoted, readTyped } from "./typed.ts";

/** Each kind answers to any start of these words. */
const KINDS: Record<string, string[]> = {
  theorem: ["theorem", "thm", "thrm"],
  lemma: ["lemma", "lm"],
  corollary: ["corollary", "corr"],
  equation: ["equation", "eqn", "formula", "identity"],
  proposition: ["proposition"],
  conjecture: ["conjecture"],
  example: ["example"],
  identity: ["identity"],
};
const NUMBERED = /^(\p{L}*)[ .:_-]*([([]?) ?(\d+(?: ?[.,_ -] ?\d+)*) ?[)\]]?[.:]?$/u;
/** What follows the number in "Lemma 2.3(i)" or "Theorem 3.2, part b". All parts share a page. */
const PART =
  /(?<=\d[.,_ -] ?\d+\)?)[ ,.-]*(?:(?:part|case) ?\(?\w+\)?|\((?:[ivx]+|[a-z]|\d)\)|[ivx]+|[a-f])[.:]?$/;

export function readStatementId(paper: Paper, typed: string, field: string = "id"): string {
  if (paper.has(typed)) return typed;
  const { aliases } = paper.document;
  const ids = paper.statements.map(({ id }) => id);
  const resolved = (id: string): string => Object.hasOwn(aliases, id) ? aliases[id] : id;
  return readTyped(typed, field, `a statement, such as ${sampleOf(paper)}`, (cleaned) => {
    const text = cleaned.toLowerCase().replace(/^the /, "");
    const named = paper.statements.find(({ id, title }) =>
      [id, title, id.replace("-", " ")].some((name) => name.toLowerCase() === text)
    );
    if (named) return named.id;
    const [, word, bracket, digits] = NUMBERED.exec(text.replace(PART, "")) ?? [];
    if (digits === undefined) return byName(paper, text, cleaned);
    const parts = digits.match(/\d+/g)!.map(Number);
    const sameNumber = [...ids, ...Object.keys(aliases)]
      .filter((id) => id.endsWith(`-${parts.join(".")}`));
    const kinds = word ? kindsOf(word) : bracket ? ["equation", "identity"] : [""];
    const found = sameNumber.filter((id) => kinds.some((kind) => id.startsWith(kind))).map(
      resolved,
    );
    if (new Set(found).size === 1) return found[0];
    if (found.length > 1) {
      throw new InputError(
        `${quoted(cleaned)} is ambiguous: it could be ${choices(paper, found)}.`,
      );
    }
    // “lemma23” has lost its dot.
    if (sameNumber.length === 0 && /^\d\d+$/.test(digits) && ids.some((id) => id.includes("."))) {
      return byName(paper, text, cleaned);
    }
    const section = `${kinds[0] ?? ""}-${parts.length > 1 ? `${parts[0]}.` : ""}`;
    const sameSection = ids.filter((id) => id.includes(section));
    const near = sameNumber.length > 0 ? sameNumber.map(resolved) : sameSection.slice(-1);
    throw notFound(paper, cleaned, near);
  });
}

function kindsOf(word: string): string[] {
  const kinds = Object.keys(KINDS);
  const spelled = kinds.filter((kind) => KINDS[kind].some((spelling) => spelling.startsWith(word)));
  return spelled.length > 0 ? spelled : kinds.filter((kind) => didYouMean(word, [kind]));
}

/** A statement without a number answers to any word of its id that no other has. */
function byName(paper: Paper, text: string, typed: string): string {
  const words = text.split(/[^\p{L}\d]+/u).filter(Boolean);
  const ids = paper.statements.map(({ id }) => id);
  const found = ids.filter((id) =>
    !/-\d+(\.\d+)*$/.test(id) && id.split("-").some((word) => words.includes(word))
  );
  if (found.length === 1) return found[0];
  const compact = words.join("");
  const near = ids.filter((id) => didYouMean(compact, [id.replace(/[-.]/g, ""), id.split("-")[0]]));
  const exact = near.filter((id) => id.replace(/[-.]/g, "") === compact);
  throw notFound(
    paper,
    typed,
    found.length > 1 ? found : (exact.length > 0 ? exact : near).slice(0, 1),
  );
}

function sampleOf({ statements }: Paper): string {
  return (statements.find(({ steps, source }) => steps.length > 0 && !source) ?? statements[0])
    .title;
}

function notFound(paper: Paper, typed: string, near: string[]): Refusal {
  const advice = near.length > 0
    ? `Did you mean ${choices(paper, near)}?`
    : `Name one as in ${sampleOf(paper)}.`;
  return new Refusal("not-found", `The paper has no statement ${quoted(typed)}. ${advice}`);
}

function choices(paper: Paper, ids: string[]): string {
  const names = ids.slice(0, 8).map((id) => paper.source(id).title);
  return inWords(names, "or");
}
