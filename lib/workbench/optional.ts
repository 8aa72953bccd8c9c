import { MILLISECOND } from "../base/budget.ts";
import { LimitError } from "../base/errors.ts";
import { valueWithin } from "../evaluate/sides.ts";

/** A part of a report that is left out, as null, when it takes more work than `milliseconds`. */
export function ifAffordable<T>(milliseconds: number, compute: () => T): T | null {
  return valueWithin(milliseconds * MILLISECOND, compute) ?? null;
}

/** Runs `compute`, and adds to a refusal for want of work what is always within reach. */
export function withReach<T>(reach: string, field: string, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (error instanceof LimitError) throw new LimitError(`${error.message} ${reach}`, field);
    throw error;
  }
}
