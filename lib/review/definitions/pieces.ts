/** Cuts a formula into the equations and conditions that stand side by side in it. */
import type { Formula } from "../../paper/tex/manuscript.ts";

export interface Piece {
  /** What the = signs part. A piece that is no equation has one side. */
  sides: string[];
  /** The side that a := or =: defines. */
  defined?: number;
  /** The words before it, such as "for" or "where". */
  lead: string;
}

const TOKEN =
  /\\(?:text|mbox|hbox|textrm|textit)\s*\{(?:[^{}]|\{[^{}]*\})*\}|\\(?:begin|end)\s*\{[^{}]*\}|:=|=:|\\[a-zA-Z]+|\\.|[^]/g;
const OPENS = /^(?:[({[]|\\\{|\\begin.*|\\cases|\\langle)$/;
const CLOSES = /^(?:[)}\]]|\\\}|\\end.*|\\rangle)$/;
const JOINING = /^[\s,]*(and|for|if|when|where|with|otherwise)\b([^]*)/;
const DEFINING_SIGN =
  /\\(?:coloneqq?|triangleq|defeq)(?![a-zA-Z])|\\(?:stackrel|overset)\s*\{[^=]{0,24}(?:def|Delta|triangle)[^=]{0,4}\}\s*\{?=\}?|:\s*(?:&|\\!)?\s*=|\\colon\s*=/g;
const OTHER_RELATION = /^(?:[<>]|\\(?:[lg]eq?(?:slant)?|neq?|equiv|in|sim|approx|to|mid|pmod))$/;

const RANGE_IN_BRACKETS = /(?<=\s)\(\s*[a-z]\s*(?:[=>]|\\geq?(?![a-z])|\\in\b)[^()]*\)/g;

export function piecesOf({ rows }: Formula): Piece[] {
  const goesOn = (tex: string): boolean =>
    /^(?:[\s&]|\\q?quad|\{\})*(?:[-+=]|\\times|\\cdot|\\equiv|\\[lg]eq?\b)/.test(tex) ||
    !tex.includes("=");
  const tex = rows.map(({ tex }, i) => (i === 0 || goesOn(tex) ? " " : ",") + tex).join("")
    .replace(DEFINING_SIGN, ":=").replace(/\\eqqcolon/g, "=:")
    .replace(/\\(?:displaystyle|[bB]igg?[lr]?)(?![a-zA-Z])|(?<!\\)\\[,;! ]|~/g, " ")
    .replace(/\\q?quad(?=(?:[\s&]|\\q?quad)*(?:[-+=]|\\times|\\cdot))/g, " ")
    .replace(RANGE_IN_BRACKETS, ",$&")
    .replace(/\s+/g, " ");
  const pieces: Piece[] = [{ sides: [""], lead: "" }];
  let depth = 0;
  let isEquation = true;
  const begin = (lead: string, text = ""): void => {
    const last = pieces.at(-1)!;
    if (last.sides.join("=").trim() === "") lead = `${pieces.pop()!.lead} ${lead}`.trim();
    pieces.push({ sides: [text], lead });
    isEquation = true;
  };
  for (const [token] of tex.matchAll(TOKEN)) {
    const piece = pieces.at(-1)!;
    const words = depth === 0 && JOINING.exec(/^\\[a-z]+\s*\{([^]*)\}$/.exec(token)?.[1] ?? "");
    if (OPENS.test(token)) depth++;
    else if (CLOSES.test(token)) depth--;
    if (depth === 0 && OTHER_RELATION.test(token) && piece.sides.length === 1) isEquation = false;
    if (words) begin(words[1], words[2].replaceAll("$", ""));
    else if (depth === 0 && /^(?:[,;]|\\q?quad)$/.test(token)) begin("");
    else if (depth === 0 && isEquation && /^(?::?=|=:)$/.test(token)) {
      if (token !== "=") piece.defined = piece.sides.length - (token === ":=" ? 1 : 0);
      piece.sides.push("");
    } else if (depth > 0 || token !== "&") piece.sides[piece.sides.length - 1] += token;
  }
  return pieces.map((piece) => ({
    ...piece,
    sides: piece.sides.map((side) => side.trim().replace(/(?<!\\right)\s*\.$/, "")),
  })).filter(({ sides, lead }) => sides.join("") !== "" || lead === "otherwise");
}
