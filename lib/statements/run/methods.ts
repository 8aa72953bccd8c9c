/** Keeps checks from being circular, by choosing how λ and solution sets are computed. */
import { MILLISECOND } from "../../base/budget.ts";
import type { MethodName, Methods } from "../../functions/methods.ts";

type Arguments<Name extends MethodName> = Parameters<Methods[Name]>;

export interface Method<Name extends MethodName> {
  /** How a page says that it was used: "λ from Jacobi's identity". */
  description: string;
  /** Statements that it relies on. It is never used to check them. */
  restsOn: readonly string[];
  /** Statements whose very formula it evaluates. Nor is it used for a step that applies them. */
  restates?: readonly string[];
  /** What a reader must be told when a step rests on it. */
  caveat?: string;
  /** Its work in the units of the budget, or roughly that. */
  cost(...args: Arguments<Name>): number;
  run(...args: Arguments<Name>): ReturnType<Methods[Name]>;
}

/** For each function its methods, those closest to the definition first. */
export type MethodTable = { [Name in MethodName]: readonly Method<Name>[] };

/** Up to this cost a plainer method is preferred to a faster one. */
const AFFORDABLE = 0.05 * MILLISECOND;
const RESULTS_KEPT = 256;

/** Hands out methods, and remembers their results for the length of one run or sweep. */
export class MethodChooser {
  #results = new Map<string, unknown>();
  #chosen = new Map<string, Methods>();
  /** The descriptions of the methods called since this was last cleared. */
  readonly used = new Set<string>();

  constructor(private readonly table: MethodTable) {}

  /** The methods that may check `statement` in a step that applies the statements `applied`. */
  for(statement: string, applied: readonly string[] = []): Methods {
    const isAllowed = (method: Method<"lambda"> | Method<"solutions">): boolean =>
      !method.restsOn.includes(statement) && !method.restates?.some((id) => applied.includes(id));
    const lambda = this.table.lambda.filter(isAllowed);
    const solutions = this.table.solutions.filter(isAllowed);
    const key = [...lambda, ...solutions].map((method) => method.description).join();
    if (!this.#chosen.has(key)) {
      this.#chosen.set(key, {
        lambda: (...args) => this.#call(lambda, args),
        solutions: (...args) => this.#call(solutions, args),
      });
    }
    return this.#chosen.get(key)!;
  }

  #call<Name extends MethodName>(
    allowed: readonly Method<Name>[],
    args: Arguments<Name>,
  ): ReturnType<Methods[Name]> {
    const method = allowed.find((method) => method.cost(...args) <= AFFORDABLE) ??
      allowed.reduce((best, next) => next.cost(...args) < best.cost(...args) ? next : best);
    this.used.add(method.description);
    const key = `${method.description} ${args}`;
    if (!this.#results.has(key)) {
      if (this.#results.size >= RESULTS_KEPT) this.#results.clear();
      this.#results.set(key, method.run(...args));
    }
    return this.#results.get(key) as ReturnType<Methods[Name]>;
  }
}
