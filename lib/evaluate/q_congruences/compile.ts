/** Turns a formula in q into a closure that gives it as a rational function, with nothing expanded. */
import { isMonomial, MAX_DEPTH, monomial, negative } from "../../algebra/q_fractions/fraction.ts";
import { productOf, type QFraction, sumOf, tooDeep } from "../../algebra/q_fractions/fraction.ts";
import { quotient, raised } from "../../algebra/q_fractions/functions.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { cached } from "../../base/cached.ts";
import { InputError } from "../../base/errors.ts";
import { entryOf } from "../../functions/mod.ts";
import { type Apply, type DefinedFunction, type Expr, isEndless } from "../../syntax/tree.ts";
import { isNumber, type Value, valueText } from "../../syntax/values.ts";
import { toUnicode } from "../../syntax/write/unicode.ts";
import type { Environment } from "../environment.ts";
import { exactFunction } from "../exact/calls.ts";
import { type Cell, type Cells, compile, withNames } from "../exact/compile.ts";
import { compileLoop } from "../exact/loops.ts";

type Lazy = () => QFraction;

export class FractionCompiler {
  readonly #environment: Environment;
  readonly #frames = new Map<DefinedFunction, { own: Cell[]; body: Lazy }>();
  /** What the parameters that are series stand for. */
  readonly #arguments = new Map<Cell, QFraction | undefined>();
  readonly #calls = new Map<DefinedFunction, Map<string, QFraction>>();
  #depth = 0;

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  /** To be called whenever a variable may have changed. */
  forget(): void {
    this.#calls.clear();
  }

  compile(expr: Expr, cells: Cells, self?: DefinedFunction): Lazy {
    const environment = this.#environment;
    const refuse = (): never => {
      throw notRational(expr);
    };
    if (expr.type === "number") {
      const value = compile(expr, cells, environment);
      return () => {
        const u = value();
        return isNumber(u) ? monomial(u) : refuse();
      };
    }
    switch (expr.kind) {
      case "variable": {
        const cell = cells.get(expr.name)!;
        if (cell.definition) return this.compile(cell.definition.expr, environment.cells);
        return () => this.#arguments.get(cell) ?? refuse();
      }
      case "bind": {
        const fold = expr.binder === "sum" ? sumOf : expr.binder === "product" && productOf;
        if (!fold || isEndless(expr.args[0])) return refuse;
        const { inside, run } = compileLoop(expr, cells, environment);
        const term = this.compile(expr.args[1], inside, self);
        return () => {
          const parts: QFraction[] = [];
          run(() => void parts.push(term()));
          return fold(parts);
        };
      }
      case "call":
        return this.#call(expr.callee, expr.args, cells, self);
      case "recur":
        return self ? this.#call(self, expr.args, cells, self) : refuse;
      case "apply":
        return this.#apply(expr, cells, self) ?? refuse;
    }
    return refuse;
  }

  #apply(expr: Apply, cells: Cells, self?: DefinedFunction): Lazy | undefined {
    const fraction = (i: number): Lazy => this.compile(expr.args[i], cells, self);
    const value = (i: number): () => Value => compile(expr.args[i], cells, this.#environment);
    const onBoth = (combine: (f: QFraction, g: QFraction) => QFraction): Lazy => {
      const [f, g] = [fraction(0), fraction(1)];
      return () => combine(f(), g());
    };
    switch (expr.name) {
      case "add":
        return onBoth((f, g) => sumOf([f, g]));
      case "subtract":
        return onBoth((f, g) => sumOf([f, negative(g)]));
      case "multiply":
        return onBoth((f, g) => productOf([f, g]));
      case "divide":
        return onBoth(quotient);
      case "negate": {
        const f = fraction(0);
        return () => negative(f());
      }
      case "power": {
        const [f, e] = [fraction(0), value(1)];
        return () => raised(f(), e() as Rational);
      }
      case "if": {
        const [condition, f, g] = [value(0), fraction(1), fraction(2)];
        return () => condition() ? f() : g();
      }
    }
    const entry = entryOf(expr);
    if (!entry?.asFraction) return undefined;
    const parts = expr.args.map((_, i) => fraction(i));
    const isBaseGiven = entry.hasBase && parts.length === entry.takes.length;
    return () => {
      const args = parts.map((part) => part());
      if (isBaseGiven && args.every((f) => isMonomial(f) && f.shift === 0)) {
        return monomial(
          entry.value(args.map((f) => f.scalar), this.#environment.methods) as Rational,
        );
      }
      const result = entry.asFraction!(args);
      if (!result) throw notRational(expr);
      return result;
    };
  }

  #call(
    callee: DefinedFunction,
    args: readonly Expr[],
    cells: Cells,
    self?: DefinedFunction,
  ): Lazy {
    const values = args.map((arg) => compile(arg, cells, this.#environment));
    const fractions = args.map((arg, i) =>
      callee.takes?.[i] === "series" ? this.compile(arg, cells, self) : undefined
    );
    return () => {
      const [given, inQ] = [values.map((value) => value()), fractions.map((f) => f?.())];
      if (inQ.some((f) => f && !isMonomial(f))) return this.#run(callee, given, inQ);
      const key = inQ.map((f, i) => f ? `${f.scalar} ${f.shift}` : valueText(given[i])).join();
      const known = cached(this.#calls, callee, () => new Map<string, QFraction>());
      return cached(known, key, () => this.#run(callee, given, inQ));
    };
  }

  #run(callee: DefinedFunction, given: Value[], inQ: (QFraction | undefined)[]): QFraction {
    const { own, body } = cached(this.#frames, callee, () => {
      // A number in the body, such as a coefficient, may call the function too.
      exactFunction(callee, this.#environment);
      const { inside, own } = withNames(this.#environment.cells, callee.parameters);
      return { own, body: this.compile(callee.body, inside, callee) };
    });
    if (this.#depth >= MAX_DEPTH) throw tooDeep();
    const before = own.map((cell) => [cell.value, this.#arguments.get(cell)] as const);
    own.forEach((cell, i) => this.#arguments.set(cell, inQ[i]) && (cell.value = given[i]));
    this.#depth++;
    try {
      return body();
    } finally {
      this.#depth--;
      own.forEach((cell, i) =>
        this.#arguments.set(cell, before[i][1]) && (cell.value = before[i][0])
      );
    }
  }
}

function notRational(expr: Expr): InputError {
  const text = toUnicode(expr);
  return new InputError(
    "A congruence modulo a polynomial takes only rational functions of q with rational " +
      `coefficients. It cannot take ${text.length > 60 ? `${text.slice(0, 60)}…` : text}.`,
  );
}
