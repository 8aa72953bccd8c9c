/** What one equation would define, and the `let` lines that the equations for one name make. */
import { agreesWithBuiltIn, builtInOf, isTrue } from "./built_in.ts";
import type { Equation } from "./equations.ts";
import type { Meaning } from "./names.ts";
import { headOf, isNumeral, lettersOf, parameterOf, type Symbol } from "./symbols.ts";
import { symbolOf, symbolsIn } from "./symbols.ts";

export interface Rule {
  symbol: Symbol;
  /** In TeX. Without it, the equation defines the symbol in a way that is not read. */
  value?: string;
  /** The sum of which `value` is the closed form, if it is a generating function. */
  sum?: string;
  equation: Equation;
  /** The equation says more than the rule. */
  isChain?: boolean;
}

const ENDLESS_SUM =
  /^(?:1\s*\+\s*)?\\sum\s*(?:\\limits)?\s*(?:_\{[^{}]*\}\s*\^\s*\{?\s*\+?\\infty\s*\}?|_\{\s*\w\s*(?:\\ge|>|\\in)[^{}]*\}(?!\s*\^))/;

/** The a of Σ a_n xⁿ, and that sum with a(n) in it. */
function generated(side: string): Pick<Rule, "symbol" | "sum"> | undefined {
  const sign = ENDLESS_SUM.exec(side)?.[0];
  const index = sign && /_\{\s*(\w)/.exec(sign)?.[1];
  if (!index) return undefined;
  const term = side.slice(sign.length);
  const [symbol, more] = symbolsIn(term).filter(({ args }) => args.includes(index));
  if (!symbol || more || !symbol.args.every((arg) => parameterOf(arg) || isNumeral(arg))) return;
  const [before, after] = [term.slice(0, symbol.start), term.slice(symbol.end)];
  if (/[;_]|\\binom/.test(before + after) || !/[qxtzXTyuw]\s*\^/.test(before + after)) return;
  return { symbol, sum: `${sign} ${before} ${headOf(withIndexInName(symbol))} ${after}` };
}

/** The 3 of b_3(n) or x_3 is part of the name. */
function withIndexInName(symbol: Symbol): Symbol {
  const { name, args: [index, ...args], below } = symbol;
  return below === 1 && !symbol.hasUpper && /^\d+$/.test(index)
    ? { ...symbol, name: name + index, args, below: 0 }
    : symbol;
}

export function rulesOf(equation: Equation, known: ReadonlySet<string>): Rule[] {
  const { sides, defined, cue } = equation;
  if (sides.length < 2) return [];
  const heads = sides.map(symbolOf);
  const isStart = (head?: Symbol): boolean => !!head?.args.some(isNumeral);
  if (sides.length > 2 && heads.slice(0, -1).every(isStart)) {
    return heads.slice(0, -1).map((head) => ({ symbol: head!, value: sides.at(-1), equation }));
  }
  const sums = sides.map(generated);
  const place = sums.findIndex((sum) => sum && !known.has(withIndexInName(sum.symbol).name));
  const closed = sides.find((_, i) => i !== place && (!heads[i] || known.has(heads[i].name)));
  if (place >= 0 && closed) {
    const series = heads.filter((head) => head && !known.has(head.name));
    return [{ ...sums[place]!, value: closed, equation }]
      .concat(series.map((head) => ({ symbol: head!, value: closed, equation })));
  }
  const at = defined ?? 0;
  const symbol = heads[at];
  if (symbol) {
    // In H_n = H_n^{(1)} = …, or with dots in the middle, the last side says most.
    const others = sides.filter((_, i) => i !== at);
    const value = others.find((side) => !/dots/.test(side) && !symbolOf(side)) ?? others[0];
    return [{ symbol, value, equation, isChain: sides.length > 2 }];
  }
  if (place >= 0 && cue === "firm") return [{ symbol: sums[place]!.symbol, equation }];
  // (n + 1)a_{n+1} = …, or k! T(n, k) = …
  const symbols = symbolsIn(sides[0]);
  const last = symbols.findLast(({ args }) => args.length > 0);
  const isRule = last && (lettersOf(sides[1]).includes(last.name) || sides[1] === "0");
  if (!last || !isRule && !/^\w!\s*[A-Z]/.test(sides[0])) return [];
  const factor = sides[0].slice(0, last.start);
  const isFactor = last.end === sides[0].length && !lettersOf(factor).includes(last.name) &&
    !/[-+]|\\sum|\\prod/.test(factor.replace(/\([^()]*\)|\{[^{}]*\}/g, ""));
  if (isFactor) return [{ symbol: last, value: `\\frac{${sides[1]}}{${factor}}`, equation }];
  return known.has(last.name) || cue !== "firm" ? [] : [{ symbol: last, equation }];
}

export function isRecursive({ symbol, value }: Rule): boolean {
  return lettersOf(value ?? "").includes(symbol.name);
}

/** u_n = u_n(a, b) or H_n = H_n^{(1)} only shortens a symbol. */
export function isAlias({ symbol, value }: Rule): boolean {
  const other = symbolOf(value ?? "");
  return other?.name === symbol.name && other.args.length !== symbol.args.length;
}

function letOf(symbol: Symbol, { value, sum }: Rule): string {
  return sum ? `let $${sum} = ${value}$` : `let ${headOf(symbol)} = $${value}$`;
}

/** A condition that only says where a rule starts, or where a series converges. */
const RANGE = /\\ge|>|\\in|\\le|<|dots|^\(?\w\s*=\s*\d$|^\d+\)?$|^\w$/;

/** The meanings that the rules for one letter give, by name. A missing one was not understood. */
export function meaningsOf(rules: readonly Rule[]): [name: string, meaning?: Meaning][] {
  const { name } = rules[0].symbol;
  const isWritable = ({ symbol, value }: Rule): boolean =>
    !!value && symbol.args.every((arg) => isNumeral(arg) || parameterOf(arg));
  if (!rules.every(isWritable)) return [[name]];
  const isOwn = (rule: Rule): boolean => {
    const args = rule.symbol.args.filter((arg) => !isNumeral(arg));
    return args.length > 0 && !isRecursive(rule) &&
      agreesWithBuiltIn(rule.symbol, letOf({ ...rule.symbol, args }, rule));
  };
  const starts = rules.filter(({ symbol }) => symbol.args.some(isNumeral));
  const general = rules.filter((rule) => !starts.includes(rule));
  const open = rules.filter(({ symbol }) => symbol.args.some(parameterOf));
  if (open.length > 0 && open.every(isOwn)) return [[name, {}]];
  const isMember = ({ symbol }: Rule): boolean =>
    symbol.args.some(parameterOf) && withIndexInName(symbol).args.some(isNumeral);
  if (general.length === 0 && starts.every(isMember)) return [[name, members(starts)]];
  if (general.length === 0 && starts.some(({ symbol }) => symbol.hasUpper)) return [[name]];
  if (new Set(general.map(({ symbol }) => symbol.args.length)).size > 1) return [[name]];
  if (general.length === 0) {
    return starts.map((rule) => {
      const symbol = withIndexInName(rule.symbol);
      // It only recalls a value, as in p(0) = 1.
      const { sides } = rule.equation;
      if (builtInOf(rule.symbol) && isTrue(`$${sides.join("=")}$`)) return [name, {}];
      if (symbol.args.some(isNumeral) || symbol.args.length > 0 && isRecursive(rule)) return [name];
      return [symbol.name, { line: letOf(symbol, rule) }];
    });
  }
  const [rule] = general;
  // w(d) = 2, 4, 6 lists its values.
  if (/^-?\d+$/.test(rule.value!) && /^-?\d+$/.test(rule.equation.conditions[0])) return [[name]];
  const { symbol, equation: { conditions } } = rule;
  if (general.length > 1) return [[name, byCases(general, starts)]];
  if (isRecursive(rule) && starts.length === 0 && !/cases/.test(rule.value!)) return [[name]];
  const own = rule.sum
    ? []
    : starts.filter((start) => start.symbol.args.length === symbol.args.length);
  const line = [...own, rule].map((one) => letOf(one.symbol, one)).join("\n");
  if (own.length > 0 && agreesWithBuiltIn(symbol, line)) return [[name, {}]];
  const closed = bothWays(rule, own);
  if (closed) return [[name, { line: `let ${name}(n) = ${closed}` }]];
  const condition = conditions.find((text) => !RANGE.test(text));
  return [[name, {
    line,
    guess: condition && `${name} is defined so also without “${condition}”`,
  }]];
}

/** a_n = 2a_{n−1} + a_{n−2} in closed form, so that it also has a value at a negative n. */
function bothWays({ symbol, value }: Rule, starts: readonly Rule[]): string | undefined {
  const term = String.raw`(\d*)[a-zA-Z]_(?:\{([^{}]*)\}|(\w))`;
  const match = new RegExp(`^${term}([-+])${term}$`).exec(value!.replace(/\s/g, ""));
  if (!match || symbol.args.length !== 1 || starts.length !== 2) return undefined;
  const [, first, braced1, bare1, sign, second, braced2, bare2] = match;
  const shifts = [symbol.args[0], braced1 ?? bare1, braced2 ?? bare2]
    .map((arg) => Number(arg.replace(/\s/g, "").replace(/^[a-z]/, "")));
  const isOwn = symbolsIn(value!).every(({ name }) => name === symbol.name);
  const [low, high] = starts.toSorted((u, v) =>
    Number(u.symbol.args[0]) - Number(v.symbol.args[0])
  );
  const from = Number(low.symbol.args[0]);
  const isPlain = isOwn && shifts.every((shift, i) => shift === shifts[0] - i) &&
    Number(high.symbol.args[0]) === from + 1 && from >= 0 && second !== "0" &&
    starts.every((start) => isNumeral(start.value!));
  if (!isPlain) return undefined;
  const [p, q] = [first || "1", `${sign === "+" ? "-" : ""}${second || 1}`];
  const u = (shift: number): string => `lucasU(n${shift ? ` - ${shift}` : ""}, ${p}, ${q})`;
  return `(${high.value}) * ${u(from)} - (${q}) * (${low.value}) * ${u(from + 1)}`;
}

/** Several rules with one left side, each under a condition. */
function byCases(rules: readonly Rule[], starts: readonly Rule[]): Meaning | undefined {
  const [{ symbol }] = rules;
  const isCase = (rule: Rule): boolean =>
    headOf(rule.symbol) === headOf(symbol) && rule.equation.conditions.length === 1 && !rule.sum;
  if (!rules.every(isCase)) return undefined;
  const rows = rules.map(({ value, equation: { conditions: [condition] } }) =>
    `${value} & ${condition.replace(/(?:\bis\s+)?\b(?:odd|even)$|^otherwise/, "\\text{ $&}")}`
  );
  const value = `\\begin{cases} ${rows.join(" \\\\ ")} \\end{cases}`;
  const lines = [...starts, { ...rules[0], value }].map((rule) => letOf(rule.symbol, rule));
  return { line: lines.join("\n") };
}

/** Single members of a family, such as b_{3,5}(n) or A_n^{(2)}. The others have no value. */
function members(rules: readonly Rule[]): Meaning | undefined {
  const [{ symbol: { name, args } }] = rules;
  const lines = rules.map((rule) => {
    if (!rule.sum) return letOf(rule.symbol, rule);
    const index = /^\\sum[^(]*\([^()]*?(\w)\)\s*q\^\{?\1\}?$/.exec(rule.sum)?.[1];
    return index && `let ${headOf(rule.symbol)} = $[q^${index}]\\left(${rule.value}\\right)$`;
  });
  if (rules.some(isRecursive) || !lines.every(Boolean)) return undefined;
  const others = headOf({ name, args: args.map((_, i) => `k_${i}`) });
  return { line: [...lines, `let ${others} = noCase()`].join("\n") };
}
