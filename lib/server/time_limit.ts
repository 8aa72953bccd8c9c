import { InputError } from "../base/errors.ts";

const LONGEST = 3600;

/**
 * How long a request may compute. What is refused is decided by estimates of work, and this is the
 * backstop. A slow or busy machine needs more, in order to answer all that the estimates allow.
 */
export function secondsPerRequest(): number {
  const text = Deno.env.get("QPROOF_SECONDS") || "2";
  const seconds = Number(text);
  if (seconds >= 1 && seconds <= LONGEST) return seconds;
  throw new InputError(`QPROOF_SECONDS is "${text}", but must be a number from 1 to ${LONGEST}.`);
}
