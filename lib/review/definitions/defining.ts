/** Which of a sentence's equations for one letter define it, and do not state or suppose something. */
import { builtInOf } from "./built_in.ts";
import { isRecursive, type Rule } from "./rules.ts";
import { isNumeral, lettersOf, symbolOf } from "./symbols.ts";

const NO_VALUE = /\\pm|\\mp|\\(?:[lg]eq?|in|subset\w*|equiv)\b|[<>]/;

function isStart({ symbol }: Rule): boolean {
  return symbol.args.some(isNumeral);
}

function isRecurrence(rule: Rule): boolean {
  return !isStart(rule) && rule.symbol.args.length > 0 && isRecursive(rule);
}

function isAnnounced(rule: Rule, known: ReadonlySet<string>): boolean {
  const { symbol: { name, args }, value = "", equation: { cue, seen, defined, conditions } } = rule;
  if (defined !== undefined) return true;
  if (!cue) return false;
  if (args.length > 0) return cue === "firm" || !known.has(name);
  if (isRecursive(rule) || conditions.some((text) => /^-?\d|dots/.test(text))) return false;
  if (NO_VALUE.test(value.replace(/_\{[^{}]*\}|\\begin.*|\\cases.*/g, ""))) return false;
  if (cue === "weak" && symbolOf(value)?.args.length === 0) return false;
  // p = x² + y² and n = 2j + 1 say what form a number has.
  const letters = /\\sum|\\prod/.test(value) ? [] : lettersOf(value);
  const isOld = (letter: string): boolean => known.has(letter) || seen.has(letter);
  if (name === "p") return letters.length === 0;
  return !isOld(name) || letters.every((letter) => isOld(letter) || "πie".includes(letter));
}

/** `earlier` are the letter's equations in the sentence before, where a recurrence may have begun. */
export function defining(
  rules: readonly Rule[],
  earlier: readonly Rule[],
  known: ReadonlySet<string>,
): Rule[] {
  const announced = rules.filter((rule) => isAnnounced(rule, known));
  const [{ symbol }] = rules;
  // With nothing else to go by, a whole recurrence or a generating function is the definition.
  const isNew = !known.has(symbol.name) && !builtInOf(symbol);
  const isHalf = rules.every(isStart) || rules.every(isRecurrence);
  const all = isHalf && !known.has(symbol.name)
    ? [...earlier.filter(rules.every(isStart) ? isRecurrence : isStart), ...rules]
    : rules;
  const [starts, recurrences] = [all.filter(isStart), all.filter(isRecurrence)];
  const isCued = [...starts, ...recurrences].some((rule) => isAnnounced(rule, known));
  if (starts.length > 0 && recurrences.length > 0 && (isNew || isCued)) {
    const own = recurrences.filter((rule) => announced.includes(rule));
    return [...starts, ...own.length > 0 ? own : recurrences];
  }
  if (announced.length > 0 || !isNew) return announced;
  return rules.filter((rule) => rule.sum ? !/\\sum|\\pmod/.test(rule.value!) : isFirstUse(rule))
    .slice(0, 1);
}

/** A display such as A(n) = Σ…, of a function that nothing has led up to. */
function isFirstUse(rule: Rule): boolean {
  const { symbol: { args }, value = "", equation: { formula, isDeduced } } = rule;
  const letters = lettersOf(value);
  return formula.isDisplay && !isDeduced && !isRecursive(rule) && args.length > 0 &&
    args.every((arg) => letters.includes(arg)) && /\\(?:sum|prod|frac|binom)/.test(value) &&
    !/\\pmod/.test(value);
}
