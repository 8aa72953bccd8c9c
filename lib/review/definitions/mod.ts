/** From a sentence to the `let` lines that it defines. */
import type { Formula, Run, Span } from "../../paper/tex/manuscript.ts";
import type { Given, Unclear } from "../reading.ts";
import { builtInOf } from "./built_in.ts";
import { defining } from "./defining.ts";
import { equationsIn } from "./equations.ts";
import { introducedIn } from "./in_words.ts";
import type { Meaning } from "./names.ts";
import { notationIn } from "./notations.ts";
import { isAlias, meaningsOf, rulesOf } from "./rules.ts";
import { isNumeral, lettersOf } from "./symbols.ts";

export { withPlainNotation } from "./plain_notation.ts";
export { lettersOf };

/** All of it holds for the whole sentence, and from there on. */
export interface Defined {
  /** In an order in which they can be read. A recurrence is one, of several lines. */
  given: Given[];
  /** Letters that are defined in a way that was not read. They lose any earlier meaning. */
  unclear: Unclear[];
  /** Those that only define, or only name a symbol. */
  formulas: Set<Formula>;
  /** Letters that are said to mean what the reader takes them to, as B the Bernoulli numbers. */
  builtIn: string[];
}

const LONGEST_QUOTE = 160;
/** A longer sentence is a table or a list. */
const MOST_RUNS = 120;

/** `known` has the names that are in force before the sentence, and `previous` is the one before. */
export function definitionsIn(
  sentence: readonly Run[],
  known: ReadonlySet<string>,
  previous: readonly Run[] = [],
): Defined {
  const defined: Defined = { given: [], unclear: [], formulas: new Set(), builtIn: [] };
  const runs = sentence.slice(0, MOST_RUNS);
  const settled = new Set<string>();
  const record = (
    name: string,
    meaning: Meaning | undefined,
    { file, line, endLine }: Span,
  ): void => {
    if (settled.has(name)) return;
    settled.add(name);
    const from = { file, line, endLine };
    if (!meaning) defined.unclear.push({ text: quoted(runs), letters: [name], from });
    else if (!meaning.line) defined.builtIn.push(name);
    else {
      const { line, guess } = meaning;
      defined.given.push({ line, declares: [name], from, ...guess && { guess } });
    }
  };
  const equations = equationsIn(runs);
  const candidates = equations.flatMap((equation) => rulesOf(equation, known));
  const earlier = candidates.length === 0
    ? []
    : equationsIn(previous.slice(0, MOST_RUNS)).flatMap((equation) => rulesOf(equation, known));
  const introduced = introducedIn(runs, known);
  const taken = candidates.filter((rule) => rule.equation.cue && isAlias(rule));
  const proper = candidates.filter((rule) => !isAlias(rule));
  for (const [name, all] of Map.groupBy(proper, ({ symbol }) => symbol.name)) {
    const rules = defining(all, earlier.filter(({ symbol }) => symbol.name === name), known);
    if (rules.length === 0) continue;
    const { symbol, equation } = rules.at(-1)!;
    const named = introduced.find((one) => one.symbol.name === name)?.meaning;
    const isRecalled = builtInOf(symbol) && rules.every((rule) => rule.equation.cue !== "firm");
    for (const [own, meaning] of meaningsOf(rules)) {
      const doubt =
        `${name} is defined on line ${equation.formula.line}, and is not the usual ${name}`;
      if (meaning?.line && isRecalled) meaning.guess ??= doubt;
      const isUnannounced = rules.length === 1 && !equation.cue && !rules[0].sum;
      if (meaning?.line && isUnannounced) {
        meaning.guess ??= `line ${equation.formula.line} defines ${name}`;
      }
      const byName = named?.line ? { ...named, guess: `${name} has its usual definition` } : named;
      if (meaning ?? byName) taken.push(...rules);
      record(own, meaning ?? byName, equation.formula);
    }
  }
  const used = new Set(taken.flatMap(({ equation, isChain }) => isChain ? [] : equation));
  for (const equation of equations) {
    const notation = notationIn(equation);
    if (notation) used.add(equation);
    if (notation === "other") {
      const { file, line, endLine } = equation.formula;
      defined.unclear.push({ text: quoted(runs), letters: [], from: { file, line, endLine } });
    }
  }
  for (const [formula, own] of Map.groupBy(equations, ({ formula }) => formula)) {
    if (own.every((equation) => used.has(equation))) defined.formulas.add(formula);
  }
  for (const { symbol, formula, meaning, value } of introduced) {
    const isFixed = symbol.below === 1 && symbol.args.length > 1 && isNumeral(symbol.args[0]);
    record(isFixed && !meaning ? symbol.name + symbol.args[0] : symbol.name, meaning, formula);
    if (meaning) defined.formulas.add(formula);
    if (value) defined.formulas.add(value);
  }
  return { ...defined, given: inOrderOfUse(defined.given) };
}

function inOrderOfUse(given: readonly Given[]): Given[] {
  const [entered, ordered] = [new Set<Given>(), [] as Given[]];
  const add = (one: Given): void => {
    if (entered.has(one)) return;
    entered.add(one);
    const used = lettersOf(one.line.match(/\$[^$]*\$/g)?.join(" ") ?? "");
    given.filter(({ declares }) => used.includes(declares[0])).forEach(add);
    ordered.push(one);
  };
  given.forEach(add);
  return ordered;
}

function quoted(sentence: readonly Run[]): string {
  const text = sentence.map((run) => run.kind === "words" ? run.text : `$${run.source.trim()}$`)
    .join("").replace(/\s+/g, " ").trim();
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}
