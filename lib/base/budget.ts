/**
 * Limits on computation. Every costly routine calls `spend` before it works, so a hopeless job is
 * refused at once. Work is estimated, never timed, which makes a refusal the same on every machine.
 * The clock is only a backstop for a slow or busy one.
 */
import { LimitError } from "./errors.ts";

/** One unit of work is about a nanosecond on a current core. */
export const MILLISECOND = 1e6;

const WORK_BETWEEN_CLOCK_READS = 0.2 * MILLISECOND;

/** Thrown past every handler of refusals when the slice given to `withinSlice` is used up. */
export class Interrupted extends Error {}

let remaining = Infinity;
let deadline = Infinity;
let deadlineSeconds = Infinity;
let slice: { end: number; lastMoment: number; workLeft: number } | undefined;
let sinceClockRead = 0;
let lateRefusals = 0;

/** Pays for `work` ahead of doing it. `task` starts the refusal: "Factoring 91". */
export function spend(work: number, task: string | (() => string)): void {
  if (work > remaining || work === Infinity) {
    refuse(task, "needs more work than the limit for one computation allows");
  }
  remaining -= work;
  takeTime(work, task);
}

/** For work that fills a cache. To charge for it would make a refusal depend on what ran before. */
export function takeTime(work: number, task: string | (() => string)): void {
  sinceClockRead += work;
  if (sinceClockRead < WORK_BETWEEN_CLOCK_READS) return;
  if (slice) slice.workLeft -= sinceClockRead;
  sinceClockRead = 0;
  const end = performance.now() + work / MILLISECOND;
  if (end > deadline) {
    lateRefusals++;
    refuse(task, `would pass the time limit of ${deadlineSeconds} seconds`);
  }
  if (slice && end > (slice.workLeft < 0 ? slice.end : slice.lastMoment)) throw new Interrupted();
}

function refuse(task: string | (() => string), reason: string): never {
  throw new LimitError(`${typeof task === "string" ? task : task()} ${reason}.`);
}

/** What may still be spent, which is infinite outside any budget. */
export function workLeft(): number {
  return remaining;
}

/** Runs `action` on at most `work`, which also counts against any budget around it. */
export function withBudget<T>(work: number, action: () => T): T {
  const outer = remaining;
  const granted = remaining = Math.min(work, outer);
  try {
    return action();
  } finally {
    remaining = outer === Infinity ? outer : outer - (granted - remaining);
  }
}

/** Runs `action` outside every budget. It is for shared work, which its users pay for in parts. */
export function unbilled<T>(action: () => T): T {
  const outer = remaining;
  remaining = Infinity;
  try {
    return action();
  } finally {
    remaining = outer;
  }
}

/** Runs `action`, refusing work that would not end within `seconds`. */
export function withDeadline<T>(seconds: number, action: () => T): T {
  const outer = [deadline, deadlineSeconds];
  const end = performance.now() + 1000 * seconds;
  if (end < deadline) [deadline, deadlineSeconds] = [end, seconds];
  try {
    return action();
  } finally {
    [deadline, deadlineSeconds] = outer;
  }
}

/** Runs `action`, and says whether a deadline refused any of its work, even if it carried on. */
export function watchingClock<T>(action: () => T): { output: T; isHurried: boolean } {
  const before = lateRefusals;
  const output = action();
  return { output, isHurried: lateRefusals > before };
}

/**
 * Runs `action`, or throws `Interrupted` once it is clear that it takes over `milliseconds`. An
 * action with little work is slow only from cold code or a busy machine, and gets ten times as long.
 */
export function withinSlice<T>(milliseconds: number, action: () => T): T {
  const outer = slice;
  const now = performance.now();
  slice = {
    end: now + milliseconds,
    lastMoment: now + 10 * milliseconds,
    workLeft: milliseconds * MILLISECOND / 2,
  };
  try {
    return action();
  } finally {
    slice = outer;
  }
}
