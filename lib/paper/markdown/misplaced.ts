/** Finds lines that are read as part of one statement, under words that announce another. */
import type { Warning } from "../../statements/document.ts";
import type { Place } from "../../statements/statement.ts";
import { headOf, idProvedBy, isProof, KINDS, MINOR, numberOf } from "./headings.ts";
import { type Heading, type Piece, placeOfRow } from "./pieces.ts";

const KIND = `(?:${KINDS}|fact|observation|exercise|problem|thm|lem|prop|cor|conj)`;
const NAME = String.raw`(?:(?:main|key)\s+|\p{L}+['’]s\s+)?${KIND}\.?` +
  String
    .raw`(?:[\s~]*\(?(?:[A-Z]?\.?\d+(?:\.\d+)*[a-z]?|[IVX]+|[A-Z])\)?['′*]?(?![\p{L}\d]|\.\d))?`;
const MARKUP = String.raw`(?:[\s>#*_+-]|\d+(?:\.\d+)*[.)]?\s|</?\w+>|\\\w+\*?\{|\})*`;
/** A name, and then no sentence of which it is the subject. */
const ANNOUNCED = new RegExp(
  String.raw`^${MARKUP}(${NAME})${MARKUP}(?:\([^()]*\)${MARKUP})?(?:[.:—–]|$)`,
  "iu",
);
/** LaTeX's, and those of Quarto, MyST and Obsidian. */
const ENVIRONMENT = new RegExp(
  String.raw`^[\s>]*(?:\\begin\{|:{3,}\s*\{?\s*(?:[.#]|prf:)?|\[!)(?!equation)(${KIND})\b`,
  "i",
);
const PROOF = new RegExp(String.raw`^${MARKUP}(proof(?: of .*)?)`, "iu");

interface Announcement {
  name: string;
  place: Place;
  /** A proof that follows would be meant for it. */
  isProvable?: boolean;
  /** A proof's heading has followed it, or is what names it. */
  isProved: boolean;
}

export function misplacedIn(heading: Heading, inside: readonly Piece[]): Warning[] {
  const { title } = headOf(heading);
  const own = numberOf(title);
  const warnings: Warning[] = [];
  let hasClaim = false;
  let other: Announcement | undefined;

  function meet(line: string, place: Place): void {
    const [, proof] = PROOF.exec(line) ?? [];
    const text = proof?.replace(/[*_]/g, "");
    if (text && isProof({ text })) {
      const id = idProvedBy({ text });
      // A proof may set out a part of its work as an equation or an identity.
      if (id && own && id !== own && !MINOR.test(id)) {
        other = {
          name: id[0].toUpperCase() + id.slice(1).replace("-", " "),
          place,
          isProved: true,
        };
      } else if (id) other = undefined;
      else if (other?.isProvable) other.isProved = true;
      return;
    }
    const [, name] = ANNOUNCED.exec(line) ?? ENVIRONMENT.exec(line) ?? [];
    if (!name) return;
    const id = numberOf(name);
    // A list may name the results that the statement will need.
    const isListed = /^[\s>]*([-+*]|\d+[.)])\s/.test(line);
    const isOther = id && own && !isListed ? id !== own : hasClaim;
    // Unstressed, a word such as “Example:” or “Equation (2):” leads to a part of the statement.
    if (isOther && !(MINOR.test(line) || (MINOR.test(name) && !/\d/.test(name)))) {
      const isProvable = id !== undefined && !isListed && !MINOR.test(name);
      other = { name: name.replace(/\.$/, ""), place, isProvable, isProved: false };
    }
  }

  for (const piece of inside) {
    if (piece.kind === "heading") meet(piece.text, piece.place);
    else if (piece.kind === "prose") {
      const lines = piece.markdown.split("\n");
      for (const row of piece.starts) meet(lines[row] ?? "", placeOfRow(piece, row));
    } else {
      for (const { keyword, place } of piece.rows) {
        hasClaim ||= keyword === "claim";
        if (!other || !(keyword === "claim" || (keyword === "step" && other.isProved))) continue;
        const mend = keyword === "claim"
          ? "Start a statement with a heading that has a number, such as ## Lemma 2."
          : "Put a proof right below its statement and its claim line.";
        const message = `The ${keyword} on line ${place.line} is checked as part of ${title}, ` +
          `and not of “${other.name}”. ${mend}`;
        warnings.push({ ...other.place, message, isUnchecked: true });
        other = undefined;
      }
    }
  }
  return warnings;
}
