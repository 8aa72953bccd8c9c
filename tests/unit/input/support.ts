import { deepStrictEqual, fail } from "node:assert";
import { Refusal, type RefusalCode } from "../../../lib/base/errors.ts";

/** The message of the refusal that `action` must end in. */
export function refusal(action: () => unknown, code: RefusalCode, field: string): string {
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    deepStrictEqual([error.code, error.field], [code, field], error.message);
    return error.message;
  }
  fail(`Expected a refusal, but got ${result}`);
}
