/** Which of the lines outside any statement a statement gets. Reading them all for each is slow. */
import { LETTERS } from "../../syntax/read/vocabulary.ts";
import { namesDefinedBy } from "../../statements/read/lets.ts";
import type { Row } from "../../statements/read/rows.ts";

/** Each small Greek letter with its name, by which it may be written too. */
const SPELLED = new Map([...LETTERS.values()].map(([letter, ...names]) => [letter, names.at(-1)!]));

/** Without what tells two spellings of one name apart: n₁, n_1 and n_{1}, or φ and \phi. */
function plain(text: string): string {
  return text.normalize("NFKC").replace(/[_{}\\]/g, "")
    .replace(/\p{sc=Greek}/gu, (letter) => SPELLED.get(letter) ?? letter);
}

function namesOf({ keyword, text }: Row): string[] {
  if (keyword === "let") return namesDefinedBy(text).map(plain);
  const head = keyword === "for" ? text.replace(/^[^\s:]+:\s/, "").split(/\bin\b|∈|[<>≤≥]/)[0] : "";
  return plain(head).match(/\p{L}[\p{L}\d]*/gu) ?? [];
}

/** All macros, and the `let` lines that `rows` may mean, unless they take the name for their own. */
export function sharedFor(rows: readonly Row[], shared: readonly Row[]): Row[] {
  const own = new Set(rows.flatMap(namesOf));
  const macros = shared.filter(({ keyword }) => keyword === "macro");
  let mentions = plain([...rows, ...macros].map(({ text }) => text).join("\n"));
  const needed = new Set<string>();
  for (const row of shared.toReversed()) {
    const names = namesOf(row);
    if (names.some((name) => own.has(name)) || !names.some((name) => mentions.includes(name))) {
      continue;
    }
    for (const name of names) needed.add(name);
    mentions += `\n${plain(row.text)}`;
  }
  return shared.filter((row) =>
    row.keyword === "macro" || namesOf(row).some((name) => needed.has(name))
  );
}
