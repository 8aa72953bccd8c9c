/** The values of a claim's variables, and the means to evaluate trees on them. */
import { MILLISECOND } from "../base/budget.ts";
import { type Cell, type Cells, compile, type Thunk, unpacker } from "./exact/compile.ts";
import { FASTEST_METHODS, type Methods } from "../functions/methods.ts";
import type { PrimeTrees } from "./remainder_trees/prime_trees.ts";
import { type Expr, freeVariables } from "../syntax/tree.ts";
import type { Value } from "../syntax/values.ts";

export class Environment {
  #cells = new Map<string, Cell>();
  #dependents = new Map<string, Cell[]>();
  #sources = new Map<string, string[]>();
  #compiled = new WeakMap<Expr, Thunk>();
  #methods: Methods;
  /** How far series are compared, and the least degree left unseen, and the variables that it counts. */
  readonly series: { terms?: number; work: number; reached: number; small?: string[] } = {
    work: 1000 * MILLISECOND,
    reached: Infinity,
  };
  /** The digits to which real numbers are compared, and to which some equation has held. */
  readonly reals: { digits?: number; reached?: number } = {};

  /** Set by a search, which knows the primes that are to come. */
  trees?: PrimeTrees;

  constructor(methods: Methods = FASTEST_METHODS) {
    this.#methods = methods;
  }

  get methods(): Methods {
    return this.#methods;
  }

  /** Changing the methods forgets every defined value, which the old ones may have computed. */
  set methods(methods: Methods) {
    if (methods === this.#methods) return;
    this.#methods = methods;
    for (const cell of this.#cells.values()) if (cell.definition) cell.value = undefined;
  }

  get cells(): Cells {
    return this.#cells;
  }

  /** Adds variables, and returns what sets them: to one value, or to the entries of a tuple. */
  declare(names: readonly string[]): (value: Value) => void {
    for (const name of names) {
      if (this.#cells.has(name)) continue;
      this.#cells.set(name, { value: undefined });
      this.#dependents.set(name, []);
    }
    const assign = unpacker(names.map((name) => this.#cells.get(name)!));
    const dependents = names.map((name) => this.#dependents.get(name)!);
    return (value) => {
      assign(value);
      for (const cells of dependents) for (const cell of cells) cell.value = undefined;
    };
  }

  /** Adds a name whose value is computed on demand, and kept until a variable in it changes. */
  define(name: string, expr: Expr): void {
    const cell: Cell = { value: undefined, definition: { expr, compute: this.compile(expr) } };
    const sources = new Set([...freeVariables(expr)].flatMap((used) => this.sourcesOf(used)));
    for (const source of sources) this.#dependents.get(source)!.push(cell);
    this.#sources.set(name, [...sources]);
    this.#cells.set(name, cell);
  }

  /** The declared variables that `name` depends on: itself, or those in its definition. */
  sourcesOf(name: string): readonly string[] {
    return this.#sources.get(name) ?? [name];
  }

  compile(expr: Expr): Thunk {
    let thunk = this.#compiled.get(expr);
    if (!thunk) this.#compiled.set(expr, thunk = compile(expr, this.#cells, this));
    return thunk;
  }

  evaluate(expr: Expr): Value {
    return this.compile(expr)();
  }

  /** The value of a variable or of a defined name, or undefined for a variable not yet set. */
  valueOf(name: string): Value | undefined {
    const cell = this.#cells.get(name);
    if (cell?.definition) cell.value ??= cell.definition.compute();
    return cell?.value;
  }
}
