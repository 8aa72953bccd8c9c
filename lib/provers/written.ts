/** Writes out names and functions, so that a formula means the same in any statement. */
import { spend } from "../base/budget.ts";
import { needsPlan } from "../analysis/bounds/facts.ts";
import { type Call, type DefinedFunction, type Expr, isApply, variable } from "../syntax/tree.ts";

/** Each bound name has a new one, and each parameter that or its argument. */
type Locals = ReadonlyMap<string, Expr | string>;
type Taken = readonly string[] | undefined;

const TASK = "Writing out the definitions";
const sizes = new WeakMap<Expr, number>();
let namesMade = 0;

/** A name that no text can have. Names sort in the order in which they were made. */
export function freshName(): string {
  return `#${String(namesMade++).padStart(15, "0")}`;
}

/** The arguments that have a value wherever `expr` has one. */
export function strictArguments(expr: Expr): readonly Expr[] {
  if (expr.kind === "bind") return needsPlan(expr) ? [] : expr.args.slice(0, 1);
  return isApply(expr, "and", "or", "implies", "if") ? expr.args.slice(0, 1) : expr.args;
}

/** Puts in definitions. What it writes has the value of the original, or like it none. */
export class Writer {
  readonly #callees = new Map<DefinedFunction, DefinedFunction>();
  readonly #meanings: Map<string, Expr>;

  /**
   * `values` go in as they are, and `lets` are written out when first used. Bound names are made
   * anew, so that none is captured. Given the free names as `taken`, they keep their letters if they can.
   */
  constructor(
    values: Iterable<readonly [string, Expr]>,
    private readonly lets: ReadonlyMap<string, Expr> = new Map(),
    private readonly taken?: Taken,
  ) {
    this.#meanings = new Map(values);
  }

  write(expr: Expr, locals: Locals = new Map(), taken = this.taken): Expr {
    spend(200, TASK);
    if (expr.kind === "literal") return expr;
    if (expr.kind === "variable") {
      const { name } = expr, body = this.lets.get(name);
      if (body && !locals.has(name) && !this.#meanings.has(name)) {
        this.#meanings.set(name, this.write(body));
      }
      const meaning = locals.get(name) ?? this.#meanings.get(name) ?? expr;
      if (typeof meaning === "string") return variable(meaning, expr.type);
      spend(50 * sizeOf(meaning), TASK);
      return meaning;
    }
    if (expr.kind === "bind") {
      const [names, further] = renamed(expr.names, taken);
      const inside = new Map([
        ...locals,
        ...expr.names.map((name, i) => [name, names[i]] as const),
      ]);
      const args = expr.args.map((arg, i) =>
        i > 0 ? this.write(arg, inside, further) : this.write(arg, locals, taken)
      );
      return { ...expr, names, args };
    }
    const args = expr.args.map((arg) => this.write(arg, locals, taken));
    return expr.kind === "call" ? this.#call({ ...expr, args }, taken) : { ...expr, args };
  }

  /** f(1/0) has no value even if f ignores its argument, so such a call stays one. */
  #call(call: Call, taken: Taken): Expr {
    const { name, parameters, body, isRecursive, takes } = call.callee;
    const bodyWith = (values: readonly (Expr | string)[], taken: Taken): Expr =>
      this.write(body, new Map(parameters.map((letter, i) => [letter, values[i]])), taken);
    const isFaithful = call.args.every((arg, i) => isPlain(arg) || needs(body, parameters[i]));
    if (isFaithful && !isRecursive) return bodyWith(call.args, taken);
    if (!this.#callees.has(call.callee)) {
      const [names, further] = renamed(parameters, this.taken);
      const written = bodyWith(names, further);
      const callee = { name, parameters: names, body: written, isRecursive, takes };
      this.#callees.set(call.callee, callee);
    }
    return { ...call, callee: this.#callees.get(call.callee)! };
  }
}

function renamed(names: readonly string[], taken: Taken): [string[], Taken] {
  if (!taken) return [names.map(freshName), undefined];
  const further = [...taken];
  for (let name of names) {
    while (further.includes(name)) name += "'";
    further.push(name);
  }
  return [further.slice(taken.length), further];
}

function isPlain(expr: Expr): boolean {
  return expr.kind === "variable" || expr.kind === "literal" ||
    (isApply(expr, "add", "subtract", "multiply", "negate") && expr.args.every(isPlain));
}

function needs(expr: Expr, name: string): boolean {
  if (expr.kind === "variable") return expr.name === name;
  return strictArguments(expr).some((arg) => needs(arg, name));
}

function sizeOf(expr: Expr): number {
  if (!sizes.has(expr)) sizes.set(expr, expr.args.reduce((sum, arg) => sum + sizeOf(arg), 1));
  return sizes.get(expr)!;
}
