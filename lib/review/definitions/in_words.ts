/** The symbols that a sentence introduces in words: "B_n denotes …", "the Lucas numbers L_n". */
import type { Formula, Run } from "../../paper/tex/manuscript.ts";
import { type Meaning, meaningOf } from "./names.ts";
import { piecesOf } from "./pieces.ts";
import { rootOf } from "./roots.ts";
import { headOf, parameterOf, type Symbol, symbolOf } from "./symbols.ts";

export interface Introduced {
  symbol: Symbol;
  formula: Formula;
  /** Without it, the words were not understood. */
  meaning?: Meaning;
  /** The formula that it is said to denote. */
  value?: Formula;
}

const NAMING =
  /^,?\s*(?:\w+ly )?(?:(?:will |shall |to )?(?:denotes?|stands? for|represents?|counts?|enumerates?)|(?:is|are|be) defined (?:as|to be|by)|(be|is|are|for)(?= the\b| [A-Z]))\s*/;
const BEFORE_NOUN = /\b(?:the|Euler's|Ramanujan's)\b(?!.*\bthe (?!first|second))/i;
const ROOTS = /^the (?:two )?(?:roots|zeros) of [^#]*#/;
const INTRODUCING = /\b(?:let|where|here|usual|throughout|recall|write|use|denotes?|stands?)\b/i;

/** The symbol that a formula is, also as in (a_n)_{n ≥ 0}. */
function mentioned(run: Run | undefined): Symbol | undefined {
  if (run?.kind !== "formula" || run.isDisplay) return undefined;
  const tex = run.rows[0]?.tex.replace(/\\left|\\right/g, "").trim() ?? "";
  return symbolOf(/^(?:\\\{|\()(.*?)(?:\\\}|\))(?:[_^].*)?$/.exec(tex)?.[1] ?? tex);
}

function wordsOf(runs: readonly Run[]): string {
  return runs.map((run) => run.kind === "words" ? run.text : "#").join("").replace(/\s+/g, " ");
}

/** "Fibonacci and Lucas numbers" as two descriptions. */
function shared(description: string, count: number): string[] {
  if (count === 1) return [description];
  const parts = description.replace(/^respectively,? /, "").split(/,? and |, /).slice(0, count);
  const divisors = / of (?:the )?(?:positive )?divisors.*/.exec(parts.at(-1)!)?.[0];
  if (divisors) return parts.map((part) => / (?:number|sum)$/.test(part) ? part + divisors : part);
  const noun = / (?:numbers?|sequences?|polynomials?)\b/.exec(parts.at(-1)!)?.[0] ?? "";
  return parts.map((part) => /number|sequence|polynomial|function/.test(part) ? part : part + noun);
}

export function introducedIn(sentence: readonly Run[], known: ReadonlySet<string>): Introduced[] {
  const found: Introduced[] = [];
  for (let i = 0; i < sentence.length; i++) {
    if (!mentioned(sentence[i])) continue;
    const start = i;
    const isJoined = (): boolean =>
      /^\s*(?:,|,? ?and)\s*$/.test(wordsOf(sentence.slice(i + 1, i + 2))) &&
      mentioned(sentence[i + 2])?.args.length === mentioned(sentence[i])!.args.length;
    while (isJoined()) i += 2;
    const formulas = sentence.slice(start, i + 1).filter((run) => run.kind === "formula");
    const [before, after] = [wordsOf(sentence.slice(0, start)), wordsOf(sentence.slice(i + 1))];
    const verb = NAMING.exec(after);
    const isDenotedBy = /\b(?:denote|designate) by $|\band by $/i.test(before);
    // "Let a_n be the … and b_n the …" has one verb for both.
    const isGapped = /^ the\b/.test(after) && /# (?:be|is|denotes?) .*(?:,| and) $/.test(before);
    const description = isDenotedBy || isGapped
      ? after
      : verb
      ? after.slice(verb[0].length)
      : undefined;
    const lead = before.replace(
      /,? \(?(?:(?:is |are )?(?:usually )?denoted(?: by| as)?|by) $|(?<!#), $/,
      "",
    );
    const noun = lead.slice(BEFORE_NOUN.exec(lead)?.index ?? lead.length).trim();
    formulas.forEach((formula, k) => {
      const symbol = mentioned(formula)!;
      const isFunction = symbol.args.length > 0;
      const isGeneral = symbol.args.some(parameterOf);
      const named = (words?: string): Meaning | undefined =>
        words ? meaningOf(symbol, shared(words, formulas.length)[k] ?? "") : undefined;
      // In "the Fibonacci number F_{2n} is even" the name must end where the symbol stands.
      const isBeside = isFunction && !/[,.;:(]|\b(?:is|are|for|that|as|then|where)\b/.test(noun) &&
        (formulas.length > 1 || !/ and\b/.test(noun));
      const meaning = named(description) ??
        (isBeside || /function$/.test(noun) ? named(noun) : undefined);
      const value = sentence[i + 2];
      const root = formulas.length === 2 && !isFunction && value?.kind === "formula" &&
        ROOTS.test(description ?? "") && rootOf(symbol.name, value.source, k === 0);
      if (root) found.push({ symbol, formula, meaning: root, value });
      else if (meaning) {
        if (!known.has(symbol.name) || /\blet\b|denot/i.test(before + verb?.[0])) {
          found.push({ symbol, formula, meaning });
        }
      } else if (/^\s*#(?![\w-])/.test(description ?? "") && value?.kind === "formula") {
        const isValue = piecesOf(value).length === 1 && !/=|\\equiv/.test(value.source);
        const isHead = symbol.args.every(parameterOf) && !symbol.hasUpper;
        const line = `let ${headOf(symbol)} = $${piecesOf(value)[0]?.sides[0]}$`;
        found.push({ symbol, formula, ...isValue && isHead && { meaning: { line }, value } });
      } else {
        const isSaid = description !== undefined && !verb?.[1] ||
          /\bdenoted\b[^#]{0,4}$/.test(before);
        const isLikely = isGeneral && !known.has(symbol.name) && (
          description !== undefined && INTRODUCING.test(before) ||
          /\blet $/i.test(before) && /^ be\b/.test(after) ||
          /\b(?:numbers|polynomials|sequence|function)$/.test(noun) || /\bdefine $/i.test(before)
        );
        if (isSaid || isLikely) found.push({ symbol, formula });
      }
    });
  }
  return found;
}
