/** Turns a tree into a closure that computes it with the fixed number of digits of a ring. */
import { cached } from "../../base/cached.ts";
import { toNumber } from "../../arith/residues/modular_arithmetic.ts";
import type { Padic, PadicRing } from "../../arith/residues/padic.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { entryOf } from "../../functions/mod.ts";
import type { Apply, Bind, DefinedFunction, Expr } from "../../syntax/tree.ts";
import { freeVariables, isApply } from "../../syntax/tree.ts";
import { integer, type Value } from "../../syntax/values.ts";
import { type Cell, type Cells, compile, type Thunk } from "../exact/compile.ts";
import { keptAcrossModuli } from "../exact/constants.ts";
import type { Environment } from "../environment.ts";
import { watchInputs } from "../inputs.ts";
import { compileLoop, compileMatrix } from "../exact/loops.ts";
import { recurs } from "../recurrences/shape.ts";
import { padicDeterminant } from "./determinant.ts";
import { modularFunction } from "./functions.ts";
import { grows, markAsGrowing, residueArguments } from "./growth.ts";
import { PerRing } from "./per_ring.ts";
import { productRule } from "./products.ts";

export type InRing = (ring: PadicRing) => Padic;
export type ModularFunction = (args: (Value | Padic)[], ring: PadicRing) => Padic;

export class ModularCompiler {
  readonly #definitions = new Map<Cell, InRing>();
  readonly #functions = new Map<DefinedFunction, Map<string, ModularFunction>>();

  constructor(readonly environment: Environment) {}

  /** `self` is the recurrence whose rule this is, if that too is being computed in the ring. */
  compile(expr: Expr, cells: Cells, self?: ModularFunction): InRing {
    if (!grows(expr, cells)) return this.#exact(expr, cells);
    let plain = this.#growing(expr, cells, self);
    if (expr.kind === "bind" || productRule(expr)) {
      plain = keptAcrossModuli(expr, plain, cells, this.environment);
    }
    return this.environment.trees?.serve(expr, cells, plain, (u) => this.compile(u, cells)) ??
      plain;
  }

  #growing(expr: Expr, cells: Cells, self?: ModularFunction): InRing {
    switch (expr.kind) {
      case "variable":
        return this.#definition(cells.get(expr.name)!);
      case "bind": {
        const whole = expr.binder === "det"
          ? this.#determinant(expr, cells, self)
          : this.#fold(expr, cells, self);
        // A recurrence's call of itself depends on variables that the call does not show.
        return recurs(expr) ? whole : this.#remembering(whole, expr, cells);
      }
      case "call": {
        const asResidue = residueArguments(expr, cells);
        const args = expr.args.map((arg, i) =>
          asResidue[i] ? this.compile(arg, cells, self) : compile(arg, cells, this.environment)
        );
        return called(this.#function(expr.callee, asResidue), args);
      }
      case "recur":
        if (!self) return this.#exact(expr, cells);
        return called(self, expr.args.map((arg) => compile(arg, cells, this.environment)));
    }
    if (isApply(expr, "power")) return this.#power(expr, cells, self);
    if (isApply(expr, "if")) {
      const condition = compile(expr.args[0], cells, this.environment);
      const [u, v] = expr.args.slice(1).map((arg) => this.compile(arg, cells, self));
      return (ring) => condition() ? u(ring) : v(ring);
    }
    if (!isApply(expr, "add", "subtract", "multiply", "divide", "negate")) {
      return this.#byRule(expr as Apply, cells);
    }
    const [u, v] = expr.args.map((arg) => this.compile(arg, cells, self));
    switch (expr.name) {
      case "add":
        return (ring) => ring.add(u(ring), v(ring));
      case "subtract":
        return (ring) => ring.add(u(ring), ring.negate(v(ring)));
      case "multiply":
        return (ring) => ring.multiply(u(ring), v(ring));
      case "divide":
        return (ring) => ring.multiply(u(ring), ring.inverse(v(ring)));
      case "negate":
        return (ring) => ring.negate(u(ring));
    }
  }

  /** Has `term` stand for a parameter, in what is compiled from now on. */
  supply(parameter: Cell, term: InRing): void {
    markAsGrowing(parameter);
    this.#definitions.set(parameter, term);
  }

  #exact(expr: Expr, cells: Cells): InRing {
    const value = compile(expr, cells, this.environment) as Thunk<Rational>;
    if (expr.kind !== "literal") return (ring) => ring.from(value());
    let lastRing: PadicRing, last: Padic;
    return (ring) => {
      if (ring !== lastRing) [last, lastRing] = [ring.from(value()), ring];
      return last;
    };
  }

  #definition(cell: Cell): InRing {
    return cached(this.#definitions, cell, () => {
      const [{ expr }, { cells }] = [cell.definition!, this.environment];
      return this.#remembering(this.compile(expr, cells), expr, cells);
    });
  }

  #function(callee: DefinedFunction, asResidue: readonly boolean[]): ModularFunction {
    const variants = cached(this.#functions, callee, () => new Map<string, ModularFunction>());
    return cached(variants, asResidue.join(), () => modularFunction(callee, asResidue, this));
  }

  #fold(expr: Bind, cells: Cells, self?: ModularFunction): InRing {
    const { inside, run } = compileLoop(expr, cells, this.environment);
    const term = this.compile(expr.args[1], inside, self);
    const isSum = expr.binder === "sum";
    return (ring) => {
      let total = isSum ? ring.zero : ring.one;
      run(() => {
        total = isSum ? ring.add(total, term(ring)) : ring.multiply(total, term(ring));
      });
      return total;
    };
  }

  #determinant(expr: Bind, cells: Cells, self?: ModularFunction): InRing {
    const entry = (term: Expr, inside: Cells): InRing => this.compile(term, inside, self);
    const rows = compileMatrix(expr, cells, this.environment, entry);
    return (ring) => padicDeterminant(rows(ring), ring);
  }

  #byRule(expr: Apply, cells: Cells): InRing {
    const args = expr.args.map((arg) => compile(arg, cells, this.environment) as Thunk<Rational>);
    const whole = compile(expr, cells, this.environment) as Thunk<Rational>;
    const [u, v] = args, [rule, residueRule] = [productRule(expr), entryOf(expr)?.residue];
    return (ring) => {
      const values = args.length === 2 ? [u(), v()] : args.map((arg) => arg());
      const value = rule?.(values, ring);
      if (value) return value;
      const residue = residueRule?.(values, ring.residues, this.environment.methods) ?? null;
      return residue === null ? ring.from(whole()) : ring.fromResidue(residue);
    };
  }

  /** In a sum, 64^k is found from the 64^(k−1) before it. */
  #power({ args }: Apply, cells: Cells, self?: ModularFunction): InRing {
    const u = this.compile(args[0], cells, self);
    const exponent = compile(args[1], cells, this.environment);
    const exponentValue = (): number | bigint => {
      const e = integer(exponent(), "An exponent"), near = toNumber(e);
      return Math.abs(near) < 2 ** 30 ? near | 0 : e;
    };
    if (args[1].kind === "literal") {
      let e: number | bigint | undefined;
      return (ring) => ring.power(u(ring), e ??= exponentValue());
    }
    let lastRing: PadicRing | undefined, lastBase: Padic, lastExponent = 0, last: Padic;
    return (ring) => {
      const base = u(ring), e = exponentValue();
      if (typeof e === "bigint") return ring.power(base, e);
      const step = e - lastExponent;
      last = ring === lastRing && lastExponent > 0 && step >= 0 && base.isSameAs(lastBase)
        ? ring.multiply(last, ring.power(base, step))
        : ring.power(base, e);
      lastRing = ring;
      lastBase = base;
      lastExponent = e;
      return last;
    };
  }

  /** Keeps a value while its variables stay the same, as over the x and y of one prime. */
  #remembering(term: InRing, expr: Expr, cells: Cells): InRing {
    const hasChanged = watchInputs(freeVariables(expr), cells, this.environment);
    const values = new PerRing<Padic>();
    return (ring) => {
      if (hasChanged()) values.clear();
      return values.get(ring, term);
    };
  }
}

function called(callee: ModularFunction, args: readonly (Thunk | InRing)[]): InRing {
  return (ring) => callee(args.map((arg) => arg(ring)), ring);
}
