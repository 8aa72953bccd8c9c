/** The `step=` that shows all steps, also where one of them has the label `all`. */
export function allSteps(ids: readonly string[]): string {
  return ids.includes("all") ? "*" : "all";
}

/** Where a reader is: at a step, at the start with the plan folded, or with all unfolded. */
export interface StepPosition {
  /** The index of the step on show, or −1. */
  current: number;
  isAll: boolean;
}

/** `step=` names a step by its id, or else by its number. Anything else means all steps. */
export function positionOf(ids: readonly string[], step: string | null | undefined): StepPosition {
  const index = ids.indexOf(step ?? "");
  const isNumber = index < 0 && /^\d+$/.test(step ?? "");
  const current = isNumber ? Math.min(Number(step), ids.length) - 1 : index;
  return { current, isAll: current < 0 && !!step };
}

/** The address of a step, on the numbers of the query string `search`. */
export function stepLink(search: string, id: string): string {
  const query = new URLSearchParams(search);
  query.delete("update");
  query.set("step", id);
  return `?${query.toString().replaceAll("%2C", ",")}#step-${id}`;
}

/** A phase or a case that folds. The numbers are indices of steps. */
export interface Fold {
  first: number;
  last: number;
  /** The first step of what it lies in. */
  around: number;
  /** It is open unless there is a reason to fold it. */
  isMinor: boolean;
  /** The reader's numbers take none of its steps. */
  isOtherCase: boolean;
}

export function isOpen(fold: Fold, { current, isAll }: StepPosition): boolean {
  const { first, last, around, isMinor, isOtherCase } = fold;
  const at = Math.max(current, 0);
  if (isAll || (first <= at && at <= last)) return true;
  return isMinor && !isOtherCase && !isAhead(first, around, current);
}

/** Whether a step is still to come in the part that the reader is in, which begins at `around`. */
export function isAhead(index: number, around: number, current: number): boolean {
  return around <= current && current < index;
}

/** Whether what the step `from` finds is known by now. */
export function isReached(from: number, current: number): boolean {
  return current < 0 || from <= current;
}
