/** A place in a run of items. A word that holds several names is taken apart as it is passed. */
import type { Item, Run } from "./items.ts";

export class Cursor {
  /** What is still to read, the next item last. */
  readonly #ahead: Item[];
  readonly end: number;

  constructor({ items, end }: Run) {
    this.#ahead = items.toReversed();
    this.end = end;
  }

  peek(distance = 0): Item | undefined {
    return this.#ahead[this.#ahead.length - 1 - distance];
  }

  take(): Item {
    return this.#ahead.pop()!;
  }

  putBack(...items: Item[]): void {
    this.#ahead.push(...items.toReversed());
  }
}
