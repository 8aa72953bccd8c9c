/** Sorts the pieces of a paper into its statements, its errata and its own text. */
import type { Document } from "../../statements/document.ts";
import { StatementBuilder } from "../../statements/read/builder.ts";
import { PAPER_KEYWORDS, type Row } from "../../statements/read/rows.ts";
import type { Place, Problem, Statement } from "../../statements/statement.ts";
import { readErratum } from "./erratum.ts";
import { headOf, isErratum, isProof, withoutClaim } from "./headings.ts";
import { type Heading, type Piece, rowsIn } from "./pieces.ts";
import { misplacedIn } from "./misplaced.ts";
import { sharedFor } from "./shared_lines.ts";

const ID = /^[\p{L}\d][\p{L}\d._-]*$/u;
const OUTSIDE = "This line stands outside any statement. Put a heading such as Lemma 1 above it, " +
  "or end the heading above with an id: {#my-lemma}";

export class Outliner {
  readonly statements: Statement[] = [];
  /** The `let` lines and macros outside any statement. */
  readonly shared: Row[] = [];
  /** Where each erratum names its statement. */
  readonly erratumPlaces: Place[] = [];
  /** The headings that name a statement but have no claim. */
  readonly unclaimed = new Set<string>();
  readonly #ids = new Map<string, Place>();

  constructor(private readonly document: Document, private readonly problems: Problem[]) {}

  read(pieces: readonly Piece[]): void {
    const { outline } = this.document;
    for (let i = 0; i < pieces.length;) {
      const piece = pieces[i++];
      if (piece.kind === "prose") outline.push({ kind: "prose", markdown: piece.markdown });
      else if (piece.kind === "lines") this.#readShared(piece.rows);
      else {
        const inside = pieces.slice(i, endOf(pieces, i - 1));
        const rows = rowsIn(inside);
        const { isNumbered } = headOf(piece);
        if (isErratum(piece)) this.#readErratum(piece, inside);
        else if (startsStatement(pieces, i - 1) || (isNumbered && rows.some(isStatementLine))) {
          this.#readStatement(piece, inside);
        } else {
          this.#readSection(piece);
          continue;
        }
        i += inside.length;
      }
    }
  }

  #claim(id: string, place: Place): void {
    const earlier = this.#ids.get(id);
    const message = !ID.test(id)
      ? `“${id}” cannot be an id. Use letters, digits, hyphens and dots.`
      : earlier && `The id ${id} is used twice: it is at ${earlier.file}:${earlier.line} too.`;
    if (message) this.problems.push({ ...place, message });
    else this.#ids.set(id, place);
  }

  #readSection(heading: Heading): void {
    const { id: wanted, title, isNumbered } = headOf(heading);
    const { level, text, place } = heading;
    let id = wanted;
    if (heading.id || isNumbered) this.#claim(id, place);
    else {
      for (let i = 2; this.#ids.has(`#${id}`); i++) id = `${wanted}-${i}`;
      this.#ids.set(`#${id}`, place);
    }
    if (isNumbered) {
      this.unclaimed.add(id);
      this.document.warnings.push({ ...place, message: withoutClaim(title) });
    }
    this.document.outline.push({ kind: "heading", id, level, title: text });
  }

  #readShared(rows: readonly Row[]): void {
    const stray = rows.find(isStatementLine);
    if (stray) this.problems.push({ ...stray.place, message: OUTSIDE });
    this.shared.push(...rows.filter((row) => !isStatementLine(row)));
    const lines = rows.filter(({ keyword }) => keyword === "let").map(({ text }) => text);
    if (lines.length > 0) this.document.outline.push({ kind: "definitions", lines });
  }

  #readErratum(heading: Heading, inside: readonly Piece[]): void {
    const [erratum, about] = readErratum(heading, inside, this.problems);
    this.#claim(erratum.id, heading.place);
    this.erratumPlaces.push(about);
    this.document.errata.push(erratum);
    this.document.outline.push({ kind: "erratum", id: erratum.id });
  }

  #readStatement(heading: Heading, inside: readonly Piece[]): void {
    const { id, title, summary } = headOf(heading);
    const { place } = heading;
    const builder = new StatementBuilder({ id, title, summary, place }, PAPER_KEYWORDS);
    const rows = rowsIn(inside);
    for (const row of sharedFor(rows, this.shared)) builder.row(row);
    let { level } = heading;
    let isInProof = false;
    for (const piece of inside) {
      if (piece.kind === "prose") builder.prose(piece.markdown);
      else if (piece.kind === "lines") piece.rows.forEach((row) => builder.row(row));
      else if (!isInProof && isProof(piece)) {
        [isInProof, level] = [true, piece.level];
        builder.beginProof();
      } else builder.heading(piece.text, Math.max(1, piece.level - level));
    }
    const statement = builder.finish();
    this.problems.push(...builder.problems);
    const { warnings } = this.document;
    const isNew = ({ file, line }: Place): boolean =>
      !warnings.some((other) => other.isUnchecked && other.line === line && other.file === file);
    warnings.push(...builder.warnings, ...misplacedIn(heading, inside).filter(isNew));
    if (statement.conclusions.length === 0 && builder.problems.length === 0) {
      this.problems.push({ ...place, message: `${title} needs a line that starts with claim.` });
    }
    this.#claim(id, place);
    this.statements.push(statement);
    this.document.outline.push({ kind: "statement", id });
  }
}

function isStatementLine({ keyword }: Row): boolean {
  return keyword !== "let" && keyword !== "macro";
}

/** Whether the heading at `i` has a number or an id, and a claim before the next heading. */
export function startsStatement(pieces: readonly Piece[], i: number): boolean {
  const heading = pieces[i] as Heading;
  if (heading.id === undefined && !headOf(heading).isNumbered) return false;
  for (let k = i + 1; k < pieces.length && pieces[k].kind !== "heading"; k++) {
    const piece = pieces[k];
    if (piece.kind === "lines" && piece.rows.some((row) => row.keyword === "claim")) return true;
  }
  return false;
}

/** Where what the heading at `i` starts ends. A Proof of its own level still belongs to it. */
function endOf(pieces: readonly Piece[], i: number): number {
  const { level } = pieces[i] as Heading;
  let hasProof = false;
  for (let k = i + 1; k < pieces.length; k++) {
    const piece = pieces[k];
    if (piece.kind !== "heading") continue;
    if (!hasProof && isProof(piece) && piece.level >= level) hasProof = true;
    else if (piece.level <= level || isErratum(piece) || startsStatement(pieces, k)) return k;
  }
  return pieces.length;
}
