/** A display as the links that it asserts, grouped by the conditions written beside them. */
import { atomsOf, insideOf, isBlank, isRelation, textOf, wordsOf } from "./atoms.ts";
import { isCongruence, type Link, linksOf, LOGIC, withoutModulus } from "./chains.ts";
import { type Conditions, conditionsIn, looksLikeCondition } from "./conditions.ts";

export interface Assertion extends Conditions {
  links: Link[];
}

interface Segment {
  /** What parts it from the one before: a comma, a wide space, or a new row. */
  after: "comma" | "space" | "row";
  atoms: string[];
}

const JOINING = /^(?:and|so|hence|thus|then|while|whereas|i\.e\.|that is|and so|and hence)?[,.;]?$/;
const CONDITIONAL = /^[,(]?\s*(?:for|if|when|whenever|where|with|provided)\b/;
const OPERATOR = /^(?:[-+*/]|\\(?:times|cdot|pm|mp))$/;
const ESTIMATE =
  /\\(?:approx|ll|gg|asymp|simeq|lesssim|gtrsim|propto|lim|limsup|liminf|mapsto)(?![a-zA-Z])|(?:^|[-+=])\s*(?:[Oo]|\\mathcal\s*\{?O\}?)(?:_\S+?)?\s*(?:\\[a-zA-Z]+|\\!)*\((?!q\^)|\d\.\d+\s*(?:\\[lc]?dots|\.\.\.)/;

/** Why it asserts nothing exact, if that is so. */
export function inexactness(tex: string): string | undefined {
  if (/\\hline|\\begin\{(?:tabular|tikz)/.test(tex)) return "It is a table or a picture.";
  const atoms = atomsOf(tex);
  const tends = atoms.some((atom) => /^\\(?:to|rightarrow|longrightarrow)$/.test(atom));
  if (ESTIMATE.test(tex) || tends || (atoms.includes("\\sim") && !/\[.*,.*,.*\]/.test(tex))) {
    return "It is an estimate, a limit or a map.";
  }
  if (/\?\s*$/.test(tex)) return "It is a question.";
}

export function assertionsIn(rows: readonly string[]): Assertion[] {
  const assertions: Assertion[] = [];
  let chains: string[][] = [];
  let conditions: string[] = [];
  let remarks: string[] = [];
  const close = (): void => {
    const { lines, unread } = conditionsIn(conditions.join(","));
    const links = withModulusShared(chains.filter((atoms) => atoms.some(isRelation)).map(linksOf));
    const paired = links.flatMap(withSignsPaired);
    if (paired.length > links.length) remarks.push("\\pm");
    if (links.length > 0) {
      assertions.push({ links: paired, lines, unread: [...unread, ...remarks] });
    }
    [chains, conditions, remarks] = [[], [], []];
  };
  for (const { after, atoms } of segmentsOf(rows)) {
    const marks = atoms.filter((atom) => !isBlank(atom) && atom !== ".");
    if (marks.length === 0) continue;
    const [tex, last] = [textOf(atoms), chains.at(-1)];
    const words = wordsOf(marks[0]);
    const inside = marks.length === 1 ? insideOf(words ?? marks[0]) : undefined;
    const isModulus = withoutModulus(marks, false)[0] === "";
    const goesOn = last !== undefined &&
      (isModulus || isRelation(marks[0]) || LOGIC.test(marks[0]) || isCutShort(last));
    const isCondition = !goesOn && last !== undefined &&
      (CONDITIONAL.test(words ?? "") || (conditions.length > 0 && after !== "row") ||
        (inside !== undefined && (words !== undefined || isBracketedCondition(inside))) ||
        (last.some(isRelation) && looksLikeCondition(tex)));
    if (isCondition) {
      conditions.push(inside ?? atoms.join(""));
    } else if (words !== undefined && !goesOn && (last || marks.length === 1)) {
      remarks.push(tex);
    } else if (
      last && (goesOn || !marks.some(isRelation) || (after !== "comma" && !last.some(isRelation)))
    ) {
      last.push(after === "comma" && !goesOn ? "," : " ", ...atoms);
    } else {
      if (conditions.length > 0) close();
      chains.push([...atoms]);
    }
  }
  close();
  return assertions;
}

/** With ± more than once, the upper signs go together, and so do the lower. */
function withSignsPaired(link: Link): Link[] {
  const sign = /\\(pm|mp)(?![a-z])/g;
  if ((`${link.left} ${link.right}`.match(sign) ?? []).length < 2) return [link];
  return ["pm", "mp"].map((plus) => {
    const chosen = (tex: string): string =>
      tex.replace(sign, (_, name) => name === plus ? "+" : "-");
    return { ...link, left: chosen(link.left), right: chosen(link.right) };
  });
}

function isBracketedCondition(inside: string): boolean {
  return atomsOf(inside).some((atom) => isRelation(atom) || wordsOf(atom) !== undefined);
}

function isCutShort(atoms: string[]): boolean {
  const end = atoms.findLast((atom) => !isBlank(atom)) ?? "";
  return isRelation(end) || OPERATOR.test(end) || LOGIC.test(end);
}

function segmentsOf(rows: readonly string[]): Segment[] {
  const segments: Segment[] = [{ after: "row", atoms: [] }];
  const start = (after: Segment["after"], ...atoms: string[]): void => {
    const last = segments.at(-1)!;
    if (last.atoms.every(isBlank)) segments.pop();
    const isKept = last.atoms.every(isBlank) && after !== "row" && last.after !== "space";
    segments.push({ after: isKept ? last.after : after, atoms });
  };
  for (const atom of atomsOf(rows.join(" \\\\ "))) {
    const words = wordsOf(atom);
    const { atoms } = segments.at(-1)!;
    const inside = insideOf(atom);
    const isAside = inside !== undefined &&
      /^(?:\\[,; ]|~|&)$/.test(atoms.findLast(isMark) ?? "") &&
      looksLikeCondition(inside.trim());
    if (/^\\(?:\\|cr$)/.test(atom)) start("row");
    else if (atom === "," || atom === ";") start("comma");
    else if (/^\\(?:q?quad|hspace.*|hfill)$/s.test(atom)) start("space");
    else if (words !== undefined && JOINING.test(words)) start("space");
    else if (isAside || CONDITIONAL.test(words ?? "")) start("space", atom);
    else if (atom === "&" && atoms.includes("&") && atoms.some(isRelation)) start("space");
    else atoms.push(atom);
  }
  // A row that starts with a sign goes on from the one before, whatever relations follow.
  return segments.reduce<Segment[]>((kept, segment) => {
    const last = kept.at(-1);
    const first = segment.atoms.find((atom) => !isBlank(atom)) ?? "";
    const isNew = first === "-" && segment.atoms.some(isRelation);
    if (!last || segment.after === "comma" || !OPERATOR.test(first) || isNew) kept.push(segment);
    else last.atoms.push(" ", ...segment.atoms);
    return kept;
  }, []);
}

function isMark(atom: string): boolean {
  return atom.trim() !== "";
}

/** In “a ≡ b, c ≡ d (mod m)” the modulus is that of both. */
function withModulusShared(chains: Link[][]): Link[] {
  const links = chains.flat();
  return links.map((link, i) => {
    if (!isCongruence(link.sign) || link.modulus || /mod/.test(link.right)) return link;
    return { ...link, modulus: links.slice(i).find(({ modulus }) => modulus)?.modulus };
  });
}
