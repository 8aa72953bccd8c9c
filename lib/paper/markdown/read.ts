/** From the Markdown of a paper to its statements, or to everything that is wrong with it. */
import { grouped } from "../../base/english.ts";
import { Refusal } from "../../base/errors.ts";
import { didYouMean } from "../../syntax/read/text_error.ts";
import type { CompiledStatement } from "../../statements/compiled.ts";
import { blankDocument, type Document } from "../../statements/document.ts";
import { Paper } from "../../statements/paper.ts";
import { readStatement } from "../../statements/read/compile.ts";
import { plainLines } from "../../statements/read/decode.ts";
import type { Row } from "../../statements/read/rows.ts";
import { disputedReadings } from "../../statements/readings/disputes.ts";
import type { Place, Problem, Statement, Written } from "../../statements/statement.ts";
import { withBoldHeadings } from "./bold_headings.ts";
import { withoutComments } from "./comments.ts";
import { readFrontMatter } from "./front_matter.ts";
import { Outliner } from "./outline.ts";
import { piecesOf } from "./pieces.ts";
import { circlesIn, References } from "./references.ts";
import { withCauses } from "./unchecked.ts";

export interface PaperFile {
  /** As messages are to name it. */
  name: string;
  text: string;
}

const MAX_STATEMENTS = 2000;
export const MAX_PAPER_CHARACTERS = 4_000_000;

export function problemText({ file, line, column, message }: Problem): string {
  return `${file}:${line}:${column}: ${message}`;
}

/** A refusal of a paper. Its message has a line for each problem. */
export class PaperError extends Refusal {
  override name = "PaperError";

  constructor(readonly problems: readonly Problem[]) {
    const code = problems.some(({ isLimit }) => isLimit) ? "limit" : "bad-input";
    super(code, problems.map(problemText).join("\n"));
  }
}

/** Reads the files in the order of their names, with 2.10 after 2.9. */
export function readPaperFiles(files: readonly PaperFile[]): Paper {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const stem = ({ name }: PaperFile): string => name.replace(/\.md$/i, "");
  const sorted = files.toSorted((u, v) => compare(stem(u), stem(v)));
  const top = { file: sorted[0]?.name ?? "", line: 1, column: 1 };
  const size = files.reduce((sum, { text }) => sum + text.length, 0);
  if (size > MAX_PAPER_CHARACTERS) refuseSize(top, size, MAX_PAPER_CHARACTERS, "characters");

  const used: Markup = {};
  try {
    return readSorted(sorted, {}, used);
  } catch (error) {
    if (!(error instanceof PaperError) || error.code === "limit") throw error;
    // A paper may rely on lines in a comment, or share a `for` among its bold headings.
    const [reason] = error.problems;
    const bold = used.bold && { bold: reason };
    const comments = used.comments && { comments: reason };
    for (const ignored of [bold, comments, bold && comments && { ...bold, ...comments }]) {
      try {
        if (ignored) return readSorted(sorted, ignored, {});
      } catch (other) {
        if (!(other instanceof PaperError)) throw other;
      }
    }
    throw error;
  }
}

/** Something for bold headings, and for comments that hold a qproof block. */
type Markup<T = boolean> = { bold?: T; comments?: T };

/** `ignored` gives the problem that each kind of markup would cause. What is met goes in `used`. */
function readSorted(sorted: readonly PaperFile[], ignored: Markup<Problem>, used: Markup): Paper {
  const top = { file: sorted[0]?.name ?? "", line: 1, column: 1 };
  const because = (problem?: Problem): string | undefined =>
    problem && `line ${problem.line} has an error: ${problem.message}`;
  const document = blankDocument();
  const problems: Problem[] = [];
  const keys: Record<string, Place> = {};
  const pieces = sorted.flatMap(({ name, text }) => {
    const { body, places } = readFrontMatter(plainLines(text), name, document, problems);
    Object.assign(keys, places);
    const live = withoutComments(body, name, document.warnings, because(ignored.comments));
    used.comments ||= live.hidesBlock;
    return piecesOf(live.text, name, document.warnings);
  });
  const headed = withBoldHeadings(pieces, document.warnings, because(ignored.bold));
  used.bold = headed.some((piece, i) => piece !== pieces[i]);
  const outliner = new Outliner(document, problems);
  outliner.shared.push(...macroRows(document, keys.macros ?? keys.math ?? top));
  outliner.read(headed);
  const { statements } = outliner;
  if (statements.length > MAX_STATEMENTS) {
    refuseSize(statements[MAX_STATEMENTS].place!, statements.length, MAX_STATEMENTS, "statements");
  }

  const read = (source: Statement): CompiledStatement => {
    const { statement, problems: own } = readStatement(source);
    problems.push(...own);
    const disputes = own.length > 0 ? [] : disputedReadings(statement);
    document.warnings.push(...statement.warnings, ...disputes.map(({ warning }) => warning));
    return statement;
  };
  read(sharedStatement(outliner.shared));
  const compiled = new Map(statements.map((source) => [source.id, read(source)]));
  const references = new References(compiled, document, outliner.unclaimed, problems);
  for (const statement of compiled.values()) {
    if (references.resolveUses(statement)) read(statement.source);
  }
  problems.push(...circlesIn(statements), ...unknownErrata(statements, document));
  document.errata.forEach((erratum, i) => {
    const place = outliner.erratumPlaces[i];
    if (erratum.statement) erratum.statement = references.find(erratum.statement, place) ?? "";
    else problems.push({ ...place, message: "Name its statement on a line: about Theorem 1" });
  });
  for (const id of Object.values(document.aliases)) references.find(id, keys.aliases);
  for (const { restsOn, restates = [] } of Object.values(document.methods)) {
    for (const id of [...restsOn, ...restates]) references.find(id, keys.methods);
  }
  const [shown, label] = document.showpiece?.split("/") ?? [];
  if (shown && !compiled.get(shown)?.steps.some(({ id }) => id === label)) {
    const message = "The showpiece is no step of the paper. Write it as in: lemma-1/expand";
    problems.push({ ...keys.showpiece, message });
  }
  if (statements.length === 0 && problems.length === 0) problems.push({ ...top, message: NOTHING });

  const names = sorted.map(({ name }) => name);
  if (problems.length > 0) {
    throw new PaperError(tidied(withCauses(problems, document.warnings), names));
  }
  document.warnings = tidied(document.warnings, names);
  return Paper.from({ statements, document });
}

const NOTHING = "The paper has no statement. Put a claim in a ```qproof block, " +
  "under a heading such as ## Lemma 1.";

function refuseSize(place: Place, size: number, limit: number, unit: string): never {
  const [has, most] = [size, limit].map(grouped);
  const message = `The paper has ${has} ${unit}, past the limit of ${most}.`;
  throw new PaperError([{ ...place, message, isLimit: true }]);
}

function macroRows({ macros }: Document, place: Place): Row[] {
  const definitions = Object.entries(macros).map(([name, body]) => {
    const count = Math.max(0, ...[...body.matchAll(/#(\d)/g)].map(([, k]) => Number(k)));
    return `\\newcommand{${name}}[${count}]{${body.replaceAll("\n", " ")}}`;
  });
  const text = definitions.join(" ");
  return text ? [{ keyword: "macro", text, place, doubts: [] }] : [];
}

/** The lines outside any statement, so that a fault shows also in one that nothing uses. */
function sharedStatement(rows: readonly Row[]): Statement {
  const given = rows.map(({ keyword, text, place }) => ({ kind: keyword, text, place }) as Written);
  return { id: "", title: "", summary: "", overview: "", given, conclusions: [], steps: [] };
}

function unknownErrata(statements: readonly Statement[], { errata }: Document): Problem[] {
  const ids = errata.map(({ id }) => id);
  return statements.flatMap(({ given, steps, conclusions }) => [...given, ...steps, ...conclusions])
    .flatMap((item) => {
      const { erratum, place } = item as Written;
      if (erratum === undefined || ids.includes(erratum)) return [];
      return [{
        ...place!,
        message: `No erratum has the id ${erratum}.${didYouMean(erratum, ids)}`,
      }];
    });
}

/** In the order of the text, and each once, though a shared line is read for many statements. */
function tidied<T extends Problem>(problems: readonly T[], files: readonly string[]): T[] {
  const ranks = new Map(files.map((name, i) => [name, i]));
  return [...new Map(problems.map((problem) => [problemText(problem), problem])).values()]
    .sort((u, v) =>
      ranks.get(u.file!)! - ranks.get(v.file!)! || u.line - v.line || u.column - v.column
    );
}
