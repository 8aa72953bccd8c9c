/** Reads **Lemma 2.** and *Proof.* at the start of a paragraph as the headings that they stand for. */
import type { Warning } from "../../statements/document.ts";
import { headOf, isErratum, isProof, MINOR, numberOf, withoutClaim } from "./headings.ts";
import { startsStatement } from "./outline.ts";
import { type Heading, headingOf, type Piece, placeOfRow, type Prose, rowsIn } from "./pieces.ts";

const STRESSED = new RegExp(
  String.raw`^(?<margin>[\s>]*)(?:(?:[-+*]|\d+[.)])\s+)?` +
    String.raw`(?:(?<mark>\*{1,3}|_{1,3})(?<marked>\p{L}.*?)\k<mark>|` +
    String.raw`<(?<tag>b|strong|i|em)>(?<tagged>.+?)</\k<tag>>)` +
    String.raw`(?<aside>\s*\([^()]*\))?(?<id>\s*\{#[^{}]*\})?(?<stop>\s*[.:—–])?\s*(?<rest>.*)`,
  "u",
);

const MENTION = /^(?!(?:for|let|if|suppose|assume|every|there)\b)[\p{Ll},;]/u;

/** A bold heading on the line `row` of its prose, and what follows it there. */
interface Bold {
  heading: Heading;
  row: number;
  rest: string;
}

function boldIn(prose: Prose): Bold[] {
  const lines = prose.markdown.split("\n");
  return prose.starts.flatMap((row) => {
    const groups = STRESSED.exec(lines[row] ?? "")?.groups;
    if (!groups) return [];
    const { margin, marked, tagged, aside = "", id = "", stop, rest } = groups;
    const name = (marked ?? tagged).trim();
    // “**Lemma 1** says that …” only mentions it.
    if (!stop && !/[.:]$/.test(name) && MENTION.test(rest)) return [];
    const text = name.replace(/\s*[.:]$/, "") + aside + id;
    const heading = headingOf(text, 0, placeOfRow(prose, row));
    const isHeading = headOf(heading).isNumbered || isProof(heading);
    return isHeading ? [{ heading, row, rest: rest && margin.trimStart() + rest }] : [];
  });
}

/** With `whyNot`, they stay prose, and each that has a claim gets a warning that says why. */
export function withBoldHeadings(
  pieces: readonly Piece[],
  warnings: Warning[],
  whyNot?: string,
): Piece[] {
  const bolds = pieces.map((piece) => piece.kind === "prose" ? boldIn(piece) : []);
  const names = bolds.map((all) => all.findLast(({ heading }) => !isProof(heading)));
  /** Where the next heading is, or with `isBoldToo` the next bold name if that comes first. */
  const nextAfter = (i: number, isBoldToo: boolean): number => {
    do i++; while (i < pieces.length && pieces[i].kind !== "heading" && !(isBoldToo && names[i]));
    return i;
  };
  const follows = (i: number, isBoldToo: boolean, ...keywords: string[]): boolean =>
    rowsIn(pieces.slice(i, nextAfter(i, isBoldToo))).some((row) => keywords.includes(row.keyword!));
  const hasClaim = (i: number): boolean => !!names[i] && follows(i, true, "claim");

  // An introduction may quote a statement that is made further on.
  const made = new Set(pieces.flatMap((piece, i) => {
    const heading = piece.kind === "heading" ? piece : hasClaim(i) && names[i]!.heading;
    return heading ? numberOf(headOf(heading).title) : [];
  }));
  for (const { heading } of bolds.flat()) {
    const { title, isNumbered } = headOf(heading);
    if (!isNumbered || MINOR.test(title) || made.has(numberOf(title))) continue;
    warnings.push({ ...heading.place, message: withoutClaim(title) });
  }

  let section = 0;
  let open: { heading: Heading; at: number; hasProof: boolean } | undefined;

  /** A heading may have its statement's name again below it, in bold. */
  function isRestated({ heading }: Bold, i: number): boolean {
    if (!open) return false;
    const { title, isNumbered } = headOf(open.heading);
    if (isNumbered) return numberOf(title) === numberOf(headOf(heading).title);
    const isFirst = !rowsIn(pieces.slice(open.at, i)).some(({ keyword }) => keyword === "claim");
    return isFirst && !pieces.slice(i + 1, nextAfter(i, false)).some((_, k) => hasClaim(i + 1 + k));
  }

  return pieces.flatMap((piece, i) => {
    if (piece.kind === "heading") {
      if (headOf(piece).isNumbered || startsStatement(pieces, i)) {
        open = { heading: piece, at: i, hasProof: false };
      } else if (open && isProof(piece) && piece.level >= open.heading.level) open.hasProof = true;
      else if (!open || piece.level <= open.heading.level || isErratum(piece)) {
        [open, section] = [undefined, piece.level];
      }
    }
    if (piece.kind !== "prose") return piece;
    const found: Bold[] = [];
    const name = names[i];
    if (name && hasClaim(i) && !isRestated(name, i)) {
      if (whyNot) {
        const message =
          `${headOf(name.heading).title} is read as part of the statement above it, ` +
          `since on its own ${whyNot}`;
        warnings.push({ ...name.heading.place, message, isUnchecked: true });
      } else {
        const next = pieces[nextAfter(i, false)];
        const proof = next?.kind === "heading" && isProof(next) ? next.level : Infinity;
        name.heading.level = Math.min(open?.heading.level ?? section + 1, proof);
        open = { heading: name.heading, at: i, hasProof: false };
        found.push(name);
      }
    }
    const proof = bolds[i].findLast(({ heading }) => isProof(heading));
    if (proof && open && !open.hasProof && !whyNot && proof.row >= (found[0]?.row ?? 0)) {
      const hasSteps = follows(i, false, "step", "conclude") && !follows(i, true, "claim");
      if (hasSteps) {
        proof.heading.level = open.heading.level + 1;
        open.hasProof = true;
        found.push(proof);
      }
    }
    return found.length > 0 ? cut(piece, found) : piece;
  });
}

function cut(prose: Prose, found: readonly Bold[]): Piece[] {
  const lines = prose.markdown.split("\n");
  for (const { row, rest } of found) lines[row] = rest;
  const ends = [...found.map(({ row }) => row), lines.length];
  return ends.flatMap((end, k) => {
    const bold: Bold | undefined = found[k - 1];
    let from = bold?.row ?? 0;
    while (from < end && !lines[from].trim()) from++;
    const markdown = lines.slice(from, end).join("\n").trimEnd();
    const starts = prose.starts.filter((row) => row >= from && row < end && row !== bold?.row)
      .map((row) => row - from);
    const part: Prose = { kind: "prose", markdown, place: placeOfRow(prose, from), starts };
    return [...bold ? [bold.heading] : [], ...markdown ? [part] : []];
  });
}
