/** The equations of a sentence that its words or their signs present as definitions. */
import type { Formula, Run } from "../../paper/tex/manuscript.ts";
import { type Piece, piecesOf } from "./pieces.ts";
import { lettersOf, parameterOf, symbolOf } from "./symbols.ts";

export interface Equation extends Piece {
  formula: Formula;
  /** A `firm` one may give a name a new meaning. With "where" or "given by" it may only recall one. */
  cue?: "firm" | "weak";
  /** A word such as "then" or "we have" leads to it. */
  isDeduced: boolean;
  /** What is said beside it, such as "n ≥ 2" or "n is odd". */
  conditions: string[];
  /** The letters that the sentence has used before it. */
  seen: ReadonlySet<string>;
}

const FIRM =
  "let|set|setting|put|putting|defin(?:e[ds]?|ing)|denot(?:e[ds]?|ing)|introduce|abbreviate";
const WEAK =
  "where|here|throughout|from now on|in (?:the (?:rest|sequel)|what follows)|notation|write|writing|(?:given|determined|generated) (?:\\w+ly )?(?:by|as)|" +
  "generating function|recurrence|recursion|recursively|initial (?:values?|conditions?|terms?)|" +
  "(?:numbers?|polynomials?|sequences?|coefficients?|quotient|functions?|totient|consider the \\w+)(?:,[^#]*,)?(?: #)?(?: (?:is|are))?:?(?=(?: ?#,?(?: and)?)* ?$)";
const ENDS =
  "then|so that|we (?:\\w+ )?(?:have|get|obtain|find|see|deduce|arrive)|one (?:has|gets|finds)|" +
  "hence|thus|therefore|gives?|yields?|follows|shows?|implies|becomes|leads|suppose|assume|prove|" +
  "(?:can|may) (?:\\w+ )?write|us(?:ed?|ing)|since|because|according as|such that|note|observe|satisf(?:y|ies|ying)|let us(?! (?:def|set|put|den|wri|intro))";
const CUE = new RegExp(`\\b(?:(?<ends>${ENDS})|(?<firm>${FIRM})|${WEAK})(?![a-z])`, "gi");
const CONDITION =
  /\b(?:for|if|when|whenever|unless|at|case)(?: (?:all|any|each|every|some))?(?: \w+)?\s*$/i;
const SUBSTITUTED =
  /^(?:(?:,| and|, and) #)*,? (?:in|into)\b(?! (?:what|the (?:rest|sequel)|this))/;

function cueOf(before: string, tex: string, after: string): Equation["cue"] {
  if (CONDITION.test(before) || SUBSTITUTED.test(after)) return undefined;
  const last = [...before.matchAll(CUE)].at(-1);
  if (/^ (?:denotes?|stands for)\b/.test(after)) return "firm";
  if (!last) return /^ (?:is|are) the\b/.test(after) ? "weak" : undefined;
  const { ends, firm } = last.groups!;
  // "Setting x = 1, we get" is a substitution.
  if (/^(?:sett|putt)ing$/i.test(firm) && /^\w+\s*=\s*-?\w+$/.test(tex)) return undefined;
  // "Let a_n be the sequence such that …" goes on to define it.
  if (/^(?:such|satisf)/.test(ends) && /sequence|numbers|polynomials/.test(before)) return "weak";
  return ends ? undefined : firm || /\bdefined\b/.test(before) ? "firm" : "weak";
}

export function equationsIn(sentence: readonly Run[]): Equation[] {
  const texts = sentence.map((run) => run.kind === "words" ? run.text : "#");
  const words = (start: number, end?: number): string =>
    texts.slice(start, end).join("").replace(/\s+/g, " ");
  const equations: Equation[] = [];
  const seen = new Set<string>();
  sentence.forEach((formula, i) => {
    if (formula.kind !== "formula") return;
    let cue = cueOf(words(0, i), formula.source.trim(), words(i + 1));
    const isDeduced = [...words(0, i).matchAll(CUE)].some(({ groups }) => groups!.ends);
    const pieces = piecesOf(formula);
    const isCondition = !formula.isDisplay &&
      /\b(?:if|when|for)(?: odd| even)? $/.test(words(0, i));
    if (isCondition && sentence[i - 2] === equations.at(-1)?.formula) {
      const said = `${/odd|even/.exec(texts[i - 1]) ?? ""} ${
        /^ (?:is )?(?:odd|even)/.exec(words(i + 1)) ?? ""
      }`;
      equations.at(-1)?.conditions.push(`${formula.rows[0]?.tex} ${said}`.trim());
    }
    let last: Equation | undefined;
    for (const piece of pieces) {
      const { sides, lead } = piece;
      const parameters = symbolOf(last?.sides[0] ?? "")?.args.map(parameterOf);
      if (/where/.test(lead)) cue ??= "weak";
      const isAside = sides.length === 1 || /for|if|when/.test(lead) ||
        parameters?.includes(sides[0]);
      if (isAside && last) last.conditions.push(sides.join("=") || lead);
      else {
        const own = piece.defined === undefined ? cue : "firm";
        last = { ...piece, formula, cue: own, isDeduced, conditions: [], seen: new Set(seen) };
        equations.push(last);
      }
      for (const letter of lettersOf(sides.join(" "))) seen.add(letter);
    }
  });
  return equations;
}
