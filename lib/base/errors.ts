/** Why a request was turned down. Each code has one HTTP status and one exit code. */
export type RefusalCode = "bad-input" | "not-found" | "limit";

/** An error that the user caused and can mend, as opposed to a fault of ours. */
export class Refusal extends Error {
  /** `field` is the input field at fault, when one is. */
  constructor(readonly code: RefusalCode, message: string, public field?: string) {
    super(message);
  }
}

/** Input that cannot be read, or that lies outside a function's domain, such as 1/0 or H(-5). */
export class InputError extends Refusal {
  override name = "InputError";

  constructor(message: string, field?: string) {
    super("bad-input", message, field);
  }
}

/** A well-posed question that is too costly. The message names the limit. */
export class LimitError extends Refusal {
  override name = "LimitError";

  constructor(message: string, field?: string) {
    super("limit", message, field);
  }
}

/** Runs `action`, and lays any refusal without a field at the door of `field`. */
export function blaming<T>(field: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) error.field ??= field;
    throw error;
  }
}

/** An integer short enough for a message: long ones keep their ends and give their length. */
export function brief(n: bigint): string {
  if (n < 0n) return `-${brief(-n)}`;
  const digits = n.toString();
  if (digits.length <= 40) return digits;
  return `${digits.slice(0, 10)}…${digits.slice(-10)} (${digits.length} digits)`;
}
