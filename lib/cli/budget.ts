/** The `--budget` option, which keeps a hopeless computation from running for ever. */
import { MILLISECOND, withBudget } from "../base/budget.ts";
import { InputError, LimitError } from "../base/errors.ts";
import type { Invocation, Option } from "./command.ts";

const DEFAULT_SECONDS = 20;

export function budgetOption(what = "", seconds = DEFAULT_SECONDS): Option {
  return { value: "SECONDS", help: `the most work to spend${what} (default ${seconds})` };
}

/** The work that the option allows. Work is estimated, so the seconds are those of a usual core. */
export function readBudget({ value }: Invocation, seconds = DEFAULT_SECONDS): number {
  const text = value("budget") ?? String(seconds);
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text) * 1000 * MILLISECOND;
  const message = `--budget is a positive number of seconds, not “${text.slice(0, 60)}”.`;
  throw new InputError(message, "budget");
}

export function withinBudget<T>(invocation: Invocation, action: () => T): T {
  try {
    return withBudget(readBudget(invocation), action);
  } catch (error) {
    if (error instanceof LimitError && error.message.includes("more work than")) {
      error.message += " --budget SECONDS raises it.";
    }
    throw error;
  }
}
