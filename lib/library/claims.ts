/** The library's formulas and conjectures. */
import { MILLISECOND, withBudget } from "../base/budget.ts";
import type { Fraction } from "../arith/integers/rational.ts";
import * as claims from "../evaluate/evaluate.ts";
import { type Value as KernelValue, ValueSet, valueText } from "../syntax/values.ts";
import * as lab from "../search/conjecture/check.ts";
import type { Warning } from "../search/conjecture/conjecture.ts";
import { withoutFixes } from "../statements/read/places.ts";
import { recordArgument, textArgument } from "./arguments.ts";
import { isKindValue } from "../syntax/kinds/mod.ts";

/** Tuples and sets are arrays, and a set is in ascending order. A series is text. */
export type Value = bigint | string | boolean | Fraction | readonly Value[];

export interface Budget {
  /** The most work to spend, in the seconds of a usual core. `Infinity` lifts the limit. */
  seconds?: number;
}

export interface CheckResult {
  verdict: lab.Verdict;
  instances: number;
  /** Each `for` variable at the first instance that fails, or null. */
  counterexample: Record<string, Value> | null;
  /** Doubts about what the text means, or what the verdict covers. With any, it is not `proved`. */
  warnings: Warning[];
  /** With `proved` and a `for` line: the values, as in "every prime p ≥ 5". */
  provedFor?: string;
  /** Where an equation of real numbers held: the digits to which it was compared. */
  digits?: number;
  /** With `incomplete`: the first instance that was not decided, and why. */
  stopped?: { at: Record<string, Value>; reason: string };
}

const DEFAULT_SECONDS = 30;

function workOf(budget: Budget): number {
  const { seconds = DEFAULT_SECONDS } = recordArgument(budget, "The second argument");
  if (typeof seconds === "number" && seconds > 0) return seconds * 1000 * MILLISECOND;
  throw new TypeError(`seconds must be a positive number, but it is ${String(seconds)}.`);
}

function plain(value: KernelValue): Value {
  if (isKindValue(value)) return valueText(value);
  return value instanceof ValueSet ? value.members.map(plain) : value;
}

function plainValues(values: Readonly<Record<string, KernelValue>>): Record<string, Value> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, plain(value)]));
}

/** The exact value of a formula of the claim language. */
export function evaluate(text: string, budget: Budget = {}): Value {
  return withBudget(workOf(budget), () => plain(claims.evaluate(textArgument(text, "text"))));
}

/** Tries a conjecture on every instance. Text that cannot be read is a `ConjectureError`. */
export function checkConjecture(text: string, budget: Budget = {}): CheckResult {
  const { verdict, instances, counterexample, warnings, provedFor, digits, stopped } = lab
    .checkConjecture(textArgument(text, "text"), { work: workOf(budget) });
  return {
    verdict,
    instances,
    counterexample: counterexample && plainValues(counterexample),
    warnings: withoutFixes(warnings),
    ...provedFor && { provedFor },
    ...digits && { digits },
    ...stopped &&
      { stopped: { at: plainValues(stopped.at), reason: stopped.reason ?? stopped.cause } },
  };
}
