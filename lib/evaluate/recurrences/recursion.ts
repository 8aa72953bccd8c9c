/**
 * Runs a function that remembers its values and may call itself, exactly or modulo m. When the
 * calls nest too deeply, they are abandoned, the innermost is worked out first, and they start again.
 */
import { spend } from "../../base/budget.ts";
import { LimitError } from "../../base/errors.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { type DefinedFunction, type Expr, subexpressions } from "../../syntax/tree.ts";
import { isNumber, type Value } from "../../syntax/values.ts";
import { type Cell, WORK_PER_NODE } from "../exact/compile.ts";
import { callText, type Chain, chainFrom, extended } from "./descent.ts";
import { notDescending, requireDescent } from "./descent.ts";
import { type Key, keyOf, type Memory } from "./memory.ts";
import { isFar } from "./powering.ts";
import { type Shape, shapeOf } from "./shape.ts";
import { letterOf } from "../../syntax/letters.ts";

/** The body with cells of its own, for its parameters and for the variables of its sums. */
export interface Frame<V> {
  parameters: Cell[];
  body: () => V;
}

export interface Evaluator<V> {
  frame(): Frame<V>;
  /** a(n) by powering, for a recurrence with constant coefficients. */
  power(shape: Shape, n: bigint): V | undefined;
}

const WORK_PER_CALL = 200;
/** The levels of trees that all running recurrences together put on the engine's stack. */
const MOST_LEVELS = 600;
let levels = 0;

/** Thrown to abandon the calls that wait for this one. */
class Postponed {
  constructor(readonly owner: unknown, readonly args: Value[], readonly depth: number) {}
}

interface Task<V> {
  args: Value[];
  key: Key;
  chain: Chain;
  /** The values that it has waited for, which must outlast any forgetting. */
  ready?: Map<Key, V>;
}

export class Recursion<V> {
  readonly #shape: Shape | undefined;
  /** One for each depth, since a call must leave the cells of the one that waits for it alone. */
  readonly #frames: Frame<V>[] = [];
  readonly #height: number;
  readonly #work: number;
  readonly #task: string;
  #depth = 0;
  #ready: Map<Key, V> | undefined;

  constructor(private readonly callee: DefinedFunction, private readonly evaluator: Evaluator<V>) {
    this.#shape = shapeOf(callee);
    this.#height = heightOf(callee.body) + 2;
    this.#work = workOf(callee) + WORK_PER_CALL;
    this.#task = `Computing ${letterOf(callee.name)}`;
  }

  call(args: Value[], memory: Memory<V>): V {
    const key = keyOf(args);
    const known = memory.get(key) ?? this.#ready?.get(key);
    if (known !== undefined) return known;
    const powered = this.#powered(args[0], key, memory);
    if (powered !== undefined) return memory.set(key, powered), powered;
    if (this.#depth === 0) return this.#workOff(args, key, memory);
    if (levels > MOST_LEVELS) throw new Postponed(this, args, this.#depth);
    return this.#step(args, key, memory);
  }

  /** In a sum over the terms, each is one step from the one before it. */
  #powered(n: Value, key: Key, memory: Memory<V>): V | undefined {
    const shape = this.#shape;
    if (!shape?.coefficients || typeof n !== "bigint") return undefined;
    if (!isFar(n, shape.lastStart, shape.coefficients.length)) return undefined;
    if (typeof key === "number" && memory.get(key - 1) !== undefined) return undefined;
    return this.evaluator.power(shape, n);
  }

  #step(args: Value[], key: Key, memory: Memory<V>): V {
    if (this.#shape) requireDescent(this.callee.name, this.#shape, args[0] as Rational);
    spend(this.#work, this.#task);
    const { parameters, body } = this.#frames[this.#depth] ??= this.evaluator.frame();
    for (let i = 0; i < args.length; i++) parameters[i].value = args[i];
    const value = this.#nested(body);
    memory.set(key, value);
    return value;
  }

  #nested(body: () => V): V {
    this.#depth++;
    levels += this.#height;
    try {
      return body();
    } finally {
      this.#depth--;
      levels -= this.#height;
    }
  }

  #workOff(args: Value[], key: Key, memory: Memory<V>): V {
    const first = this.#attempt(args, key, memory);
    if (!(first instanceof Postponed)) return first;
    const { name } = this.callee;
    const tasks: Task<V>[] = [{ args, key, chain: chainFrom(args) }];
    const waiting = new Set([key]);
    for (let outcome: V | Postponed = first;;) {
      const task = tasks.at(-1)!;
      if (outcome instanceof Postponed) {
        // A series is known by its identity, so one that is made afresh would not be found again.
        if (outcome.args.some((arg) => !isNumber(arg) && !task.args.includes(arg))) {
          throw new LimitError(
            `${callText(name, args)} would pass the limit of ${outcome.depth} steps ` +
              "for a recurrence that changes a series among its arguments.",
          );
        }
        const key = keyOf(outcome.args);
        if (waiting.has(key)) {
          throw notDescending(name, args, `${callText(name, outcome.args)} needs its own value`);
        }
        waiting.add(key);
        const chain = extended(task.chain, outcome.depth, name, args, outcome.args);
        tasks.push({ args: outcome.args, key, chain });
      } else {
        waiting.delete(tasks.pop()!.key);
        if (tasks.length === 0) return outcome;
        (tasks.at(-1)!.ready ??= new Map()).set(task.key, outcome);
      }
      const next = tasks.at(-1)!;
      outcome = this.#attempt(next.args, next.key, memory, next.ready);
    }
  }

  #attempt(args: Value[], key: Key, memory: Memory<V>, ready?: Map<Key, V>): V | Postponed {
    this.#ready = ready;
    try {
      return this.#step(args, key, memory);
    } catch (error) {
      if (error instanceof Postponed && error.owner === this) return error;
      throw error;
    } finally {
      this.#ready = undefined;
    }
  }
}

/** What one pass through the body costs, without its loops. */
export function workOf({ body }: DefinedFunction): number {
  return WORK_PER_NODE * subexpressions(body).length;
}

function heightOf(expr: Expr): number {
  return (expr.kind === "bind" ? 3 : 1) + Math.max(0, ...expr.args.map(heightOf));
}
