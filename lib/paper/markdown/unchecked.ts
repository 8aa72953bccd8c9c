/** Finds qproof's lines where they are not read: in prose, in other code, and around a lost fence. */
import { didYouMean } from "../../syntax/read/text_error.ts";
import type { Warning } from "../../statements/document.ts";
import type { Place, Problem } from "../../statements/statement.ts";
import { KINDS } from "./headings.ts";

export interface CodeBlock {
  /** Empty for a block that is only indented. */
  fence: string;
  /** What follows the fence on its line, and the first word of that. */
  info: string;
  language: string;
  lines: string[];
  isClosed: boolean;
  place: Place;
}

const FENCE = /^[\s>]*(`{3,}|~{3,})/;
const OPENING = /^[\s>]*(`{3,}|~{3,})\s*\{?qproof\b/i;
/** Too few backticks, or the quotes that a keyboard gives for them. */
const FALSE_OPENING =
  /^\s*[`~'"´‘’“”｀:]+\s*\{?qproof\}?(?:\s*$|\s+(?=for|claim|step|assume|let))/i;
const CLAIMING = /^\s*(step|claim|assume)(?:\s+([\p{L}\d][\p{L}\d-]*)\s*:(?!=)|\s*:\s|\s)\s*(.*)/iu;
const RELATION = new RegExp(
  String
    .raw`[=<>≤≥⩽⩾≠≡≢|∣∤∈∉]|\\(equiv|n?mid|[lgn]eq?(slant)?|[lg]t|(not)?in)\b|\b(is|divides|in)\b|` +
    String.raw`\b(odd|even|congruent|is_?\w+|prime|coprime|square\w*|all|any|exists)\(`,
);
/** Longer names that a formula has without a bracket after them. */
const FORMULA_WORDS = "and or not implies iff if then else for all in is mod divides prime odd " +
  "even square squarefree integer choose gcd lcm sum exists true false";
const WORD = new RegExp(
  String.raw`(?<![\\\p{L}\d_{])(?!(?:${FORMULA_WORDS.replaceAll(" ", "|")})\b)` +
    String.raw`(?:[a-zA-Z]{3,}|we|it|to|of|so|as|on|be)(?=\s+[\p{L}\d$]|[,.]?\s*$|[,.]\s)`,
  "u",
);
/** These have a meaning in prose and in other languages, so they count only in unnamed code. */
const STRUCTURE = new RegExp(
  String.raw`^\s*(conclude(\s+[\p{L}\d-]+)?\s*$|by\s+(${KINDS})\s+\S+(\s+with\s.*)?$|` +
    String
      .raw`case\s+\p{L}[\p{L}\d-]*:\s[^;]*([<>≤≥≡|∤]|(odd|even)\()[^;]*$|try\s+\p{L}+\s*(<=|≤))`,
  "iu",
);
const NEVER_CLOSED = "This block is never closed.";

/** Whether a line is a step, a claim or a hypothesis, and neither a sentence nor a program's. */
function isClaiming(line: string): boolean {
  const [, keyword, label, rest] = CLAIMING.exec(line.replace(/\s#.*/, "")) ?? [];
  if (!keyword) return false;
  const isNamed = /^\p{L}./u.test(label ?? "");
  // “Step 1: n = 2k” is how people write.
  if (keyword !== keyword.toLowerCase() && !isNamed) return false;
  if (/^([-+*/:<>!]?=|[<>]|in\b|is\b)|:=|<-\s|←|[;{]\s*$/.test(rest)) return false;
  if (isNamed && keyword === keyword.toLowerCase() && /^$|[-+(]$/.test(rest.trim())) return true;
  if (!isNamed && /\$[.,]\s*$/.test(rest)) return false;
  // After “step name:”, a word may be the author's own name for something, unless it leads.
  if (keyword === keyword.toLowerCase() && /^\p{L}/u.test(label ?? "")) {
    const isFormula = RELATION.test(rest) || /^(true|false|(not )?\w+\(.*\))\s*$/.test(rest);
    return isFormula && WORD.exec(rest)?.index !== 0;
  }
  return RELATION.test(rest) && !WORD.test(rest);
}

/** A line with the indented ones that carry it on. */
function rowAt(lines: readonly string[], i: number): string {
  let end = i + 1;
  while (/^\s+[-−+*=<>≤≥≠≡]\s/.test(lines[end] ?? "")) end++;
  return lines.slice(i, end).join(" ");
}

function unchecked(place: Place, below: number, message: string): Warning {
  return { ...place, line: place.line + below, message, isUnchecked: true };
}

/** For the lines of a paragraph. */
export function faultOfProse(lines: readonly string[], place: Place): Warning | undefined {
  const opening = lines.findIndex((line) => FALSE_OPENING.test(line));
  if (opening >= 0) {
    const message = "This opens no block, so its lines are not checked. " +
      "Write ```qproof with three backticks, unindented, on a line of its own.";
    return unchecked(place, opening, message);
  }
  const stray = lines.findIndex((line, i) => {
    // A sentence may be wrapped just before “assume n > 1”.
    const isInSentence = i > 0 && /^[^`~<]*(\p{L}{2}|,)\s*$/u.test(lines[i - 1]) &&
      !/^\s*(for|let|qproof)\b/.test(lines[i - 1]) && !/^\s*\w+\s+[\w-]+:/.test(line);
    const bare = line.replace(/^\s*(`|<\w+>)+|(`|<\/\w+>){1,8}\s*$/g, "");
    return !isInSentence && /^\s*[a-z]/.test(bare) && isClaiming(bare);
  });
  if (stray < 0) return;
  const message = "This line is shown as prose, and not checked. Put it in a ```qproof block.";
  return unchecked(place, stray, message);
}

/** For a block that is not qproof's. */
export function faultOfCode(block: CodeBlock): Warning | undefined {
  const { fence, info, language, lines, isClosed, place } = block;
  const first = fence ? 1 : 0;
  const inner = lines.findIndex((line) => OPENING.test(line));
  if (fence && inner >= 0) {
    // A longer fence, or one of the other sign, quotes a block on purpose.
    if (isClosed && !OPENING.exec(lines[inner])![1].startsWith(fence)) return;
    const mend = info.trim() ? "Close it." : `Close it, or put back the ${fence}qproof above it.`;
    const message = `${NEVER_CLOSED} It takes in the text up to line ${
      place.line + lines.length
    }, so the qproof block on line ${place.line + 1 + inner} is not checked. ${mend}`;
    return unchecked(place, 0, message);
  }
  const isMeant = inner >= 0 || /^\W*q\W?proof/i.test(info) ||
    didYouMean(language, ["qproof"]) !== "";
  const stray = lines.findIndex((line, i) =>
    isClaiming(line) || (CLAIMING.test(line) && isClaiming(rowAt(lines, i))) ||
    (!language && STRUCTURE.test(line))
  );
  if (isMeant || stray >= 0) {
    const which = stray >= 0 ? `line ${place.line + first + stray}` : "it";
    const message = `This block is shown as code, so ${which} is not checked. ` +
      "Start it with ```qproof, unindented.";
    return unchecked(place, 0, message);
  }
  if (!isClosed) return { ...place, message: `${NEVER_CLOSED} End it with ${fence}.` };
}

/** For a qproof block. */
export function faultOfChecked(
  { fence, info, lines, isClosed, place }: CodeBlock,
): Warning | undefined {
  const inner = lines.findIndex((line) => FENCE.test(line) || /^\s*[`~'´]{2}\s*$/.test(line));
  if (inner >= 0 || !isClosed) {
    const where = inner >= 0 ? `, before it runs into line ${place.line + 1 + inner}` : "";
    return {
      ...place,
      message: `${NEVER_CLOSED} End it with ${fence} on a line of its own${where}.`,
    };
  }
  const rest = info.trim().replace(/^\S+\s*/, "");
  if (isClaiming(rest) || STRUCTURE.test(rest)) {
    return unchecked(place, 0, "What follows qproof on this line is not checked. Move it down.");
  }
}

/**
 * The problems of a paper that cannot be read, with the warnings that may explain them. Prose that
 * an open block has taken in is no qproof, and that is not said of each of its lines.
 */
export function withCauses(problems: readonly Problem[], warnings: readonly Warning[]): Problem[] {
  const open = warnings.filter(({ message }) => message.startsWith(NEVER_CLOSED));
  const isEcho = ({ file, line }: Problem): boolean =>
    open.some((block) => block.file === file && block.line < line);
  const causes = warnings.filter((warning) => warning.isUnchecked || open.includes(warning));
  return [...problems.filter((problem) => !isEcho(problem)), ...causes];
}
