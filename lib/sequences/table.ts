import { grouped } from "../base/english.ts";
import { spend, takeTime } from "../base/budget.ts";
import { brief, LimitError } from "../base/errors.ts";

export interface TableRule<T> {
  /** Starts a refusal, with the index after it: "The Bell number". */
  name: string;
  /** The last index. It is what bounds the work, since filling a table is not charged for. */
  limit: number;
  /** The work to fill the table from nothing up to n. */
  workTo(n: number): number;
  /** The terms from index 0 on. It may read the earlier ones, and must not call `spend`. */
  terms(earlier: readonly T[]): Iterator<T, never>;
}

/** The terms of a sequence, each found once from those before it, and kept. */
export class SequenceTable<T> {
  readonly #values: T[] = [];
  readonly #terms: Iterator<T, never>;

  constructor(private readonly rule: TableRule<T>) {
    this.#terms = rule.terms(this.#values);
  }

  /** The work that `at(n)` would still have to do. */
  workLeftTo(n: number): number {
    const { length } = this.#values;
    return n < length ? 0 : this.rule.workTo(n + 1) - this.rule.workTo(length);
  }

  /** For n ≥ 0. */
  at(n: bigint): T {
    const { name, limit } = this.rule;
    const task = (): string => `${name} at ${brief(n)}`;
    if (n > limit) throw pastLimit(task(), limit);
    const index = Number(n), values = this.#values;
    spend(50, task);
    takeTime(this.workLeftTo(index), task);
    while (values.length <= index) values.push(this.#terms.next().value);
    return values[index];
  }
}

export function pastLimit(what: string, limit: number): LimitError {
  return new LimitError(`${what} would pass the limit of ${grouped(limit)}.`);
}
