/**
 * Ranks the places where KaTeX lets a line break. KaTeX takes whichever comes last on the line.
 * Here its pieces are nested in inline blocks, the loosest joints outermost. A browser moves a
 * block to the next line whole, and breaks inside it only if it is wider than a line.
 */

/** From the best place for a break to the worst. Within brackets all come after these. */
const Rank = {
  quantifier: 0,
  implication: 1,
  clause: 2,
  relation: 3,
  sum: 4,
  modulus: 5,
  product: 6,
  digits: 7,
  bracket: 8,
} as const;

/** A break that leaves a letter or a word alone is worse than one between the members of a set. */
const ORPHAN = Rank.bracket + Rank.clause + 0.5;

/** In symbols: a side too short to stand alone, and a formula that a sentence keeps whole. */
const SHORT_SIDE = 4;
const SHORT_FORMULA = 22;

const START = '<span class="katex-html" aria-hidden="true">';
const END = "</span></span>";

interface Atom {
  html: string;
  /** TeX's class, such as mrel or mbin. */
  kind: string;
  text: string;
}

/** What KaTeX keeps on one line. It ends with the sign after which a line may break. */
interface Piece {
  atoms: Atom[];
  /** Of the break before it. */
  rank: number;
}

/** A display breaks before a sign, and a formula in a sentence after it, as books have them. */
export function withRankedBreaks(html: string, isDisplay: boolean): string {
  const start = html.indexOf(START) + START.length;
  if (start < START.length) return html;
  const bases = childrenOf(html.slice(start, -END.length));
  if (bases.length < 2 || bases.some((base) => !base.startsWith('<span class="katex-base">'))) {
    return html;
  }
  const pieces = ranked(bases.map(atomsOf).flatMap(factorsOf));
  if (isDisplay) moveSignsForward(pieces);
  const isWhole = !isDisplay && widthOf(pieces) <= SHORT_FORMULA;
  return html.slice(0, start) + (isWhole ? block(pieces) : nested(pieces, isDisplay)) + END;
}

function childrenOf(html: string): string[] {
  const children: string[] = [];
  let [depth, from] = [0, 0];
  for (const { 0: tag, index } of html.matchAll(/<span|<\/span>/g)) {
    depth += tag === "<span" ? 1 : -1;
    if (depth === 0) children.push(html.slice(from, from = index + tag.length));
  }
  return children;
}

function atomsOf(base: string): Atom[] {
  return childrenOf(base.slice(base.indexOf(">") + 1, -"</span>".length)).map((html) => ({
    html,
    kind: /^<span class="(mord text|[\w-]*)/.exec(html)?.[1] ?? "",
    text: html.replace(/<[^>]*>|[\s\u200b]/g, "").replace(/&\w+;/g, "&"),
  }));
}

/** KaTeX would rather break within the brackets of (a + b)(c + d) than between them. */
function factorsOf([strut, ...atoms]: Atom[]): Atom[][] {
  const factors = [[strut]];
  atoms.forEach((atom, i) => {
    const opensSoon = atoms.slice(i, i + 2).some(isOpening);
    if (i > 0 && isClosing(atoms[i - 1]) && opensSoon && /^m(ord|open)$/.test(atom.kind)) {
      factors.push([strut]);
    }
    factors.at(-1)!.push(atom);
  });
  return factors;
}

function isOpening({ kind, text }: Atom): boolean {
  return kind === "mopen" && /^[([{⌊⌈∣]/.test(text);
}

function isClosing({ kind, text }: Atom): boolean {
  return kind === "mclose" && /^[)\]}⌋⌉∣]/.test(text);
}

function ranked(bases: Atom[][]): Piece[] {
  let depth = 0;
  let before: Atom[] = [];
  return bases.map((atoms) => {
    const visible = atoms.filter(({ text }) => text);
    const rank = Math.max(depth, 0) * Rank.bracket + rankBetween(before, visible);
    depth += visible.filter(isOpening).length - visible.filter(isClosing).length;
    before = visible;
    return { atoms, rank };
  });
}

function rankBetween(before: Atom[], after: Atom[]): number {
  const [last, next] = [before.at(-1), after[0]];
  if (!last || !next) return Rank.digits;
  if (after.map(({ text }) => text).join("").startsWith("(mod")) return Rank.modulus;
  if (last.kind === "mrel") return /[⟹⟺:]/.test(last.text) ? Rank.implication : Rank.relation;
  if (last.kind === "mbin") return /[+−±∓∪]/.test(last.text) ? Rank.sum : Rank.product;
  if (last.kind === "mpunct") return Rank.clause;
  // A word goes to the next line with what follows it.
  if (last.kind === "mord text" && before.length === 1) return ORPHAN;
  if (next.kind === "mord text") return next.text.startsWith("for") ? Rank.quantifier : Rank.clause;
  if (isClosing(last)) return Rank.product;
  return last.kind === "mord text" ? Rank.clause : Rank.digits;
}

function moveSignsForward(pieces: Piece[]): void {
  for (let i = pieces.length - 1; i > 0; i--) {
    const { atoms } = pieces[i - 1];
    const at = atoms.findLastIndex(({ text }) => text);
    if (!/^m(rel|bin)$/.test(atoms[at]?.kind) || atoms[at].text === ":") continue;
    // The first atom of a piece is the strut that gives it its height.
    pieces[i].atoms.splice(1, 0, ...atoms.splice(at));
  }
}

function widthOf(pieces: Piece[]): number {
  return pieces.flatMap(({ atoms }) => atoms).reduce((sum, { text }) => sum + text.length, 0);
}

function nested(pieces: Piece[], avoidsOrphans = true): string {
  const parts = cutAtLoosest(pieces);
  if (!avoidsOrphans || parts[1][0].rank % Rank.bracket !== Rank.relation) {
    return parts.map(block).join("");
  }
  const joints = new Set<Piece>();
  if (widthOf(parts[0]) <= SHORT_SIDE) joints.add(parts[1][0]);
  if (widthOf(parts.at(-1)!) <= SHORT_SIDE) joints.add(parts.at(-1)![0]);
  for (const joint of joints) joint.rank += ORPHAN - Rank.relation;
  return cutAtLoosest(pieces).map(block).join("");
}

function cutAtLoosest(pieces: Piece[]): Piece[][] {
  const loosest = pieces.slice(1).reduce((least, { rank }) => Math.min(least, rank), Infinity);
  const starts = pieces.flatMap(({ rank }, i) => i === 0 || rank === loosest ? [i] : []);
  return starts.map((start, i) => pieces.slice(start, starts[i + 1]));
}

function block(pieces: Piece[]): string {
  return pieces.length === 1
    ? `<span class="katex-base">${pieces[0].atoms.map(({ html }) => html).join("")}</span>`
    : `<span class="katex-run">${nested(pieces)}</span>`;
}
