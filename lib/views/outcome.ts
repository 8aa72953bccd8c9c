/** Lets a page show a refusal beside its form, with the status that the JSON route would give. */
import { Refusal, type RefusalCode } from "../base/errors.ts";

export const STATUS: Record<RefusalCode, number> = {
  "bad-input": 400,
  "not-found": 404,
  "limit": 422,
};

export interface Problem {
  code: RefusalCode;
  message: string;
  field?: string;
}

export type Outcome<T> =
  | { status: 200; value: T; problem?: undefined }
  | { status: number; value?: undefined; problem: Problem };

export async function outcomeOf<T>(action: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { status: 200, value: await action() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { code, message, field } = error;
    return { status: STATUS[code], problem: { code, message, field } };
  }
}
