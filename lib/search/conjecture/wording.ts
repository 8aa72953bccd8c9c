/** A result in words, the same on the page and in the terminal. */
import { grouped } from "../../base/english.ts";
import { brief } from "../../base/errors.ts";
import { type Expr, isApply } from "../../syntax/tree.ts";
import { isNumber, type Value, valueText } from "../../syntax/values.ts";
import { raised } from "../../syntax/notation/unicode_scripts.ts";
import { rangesText } from "../../statements/loops/ranges.ts";
import type { CheckResult, Stop } from "./check.ts";
import type { Count, Drop } from "./coverage.ts";
import type { Shortfall } from "../failure.ts";
import type { Values } from "../runner/position.ts";
import { instancesText } from "../runner/progress.ts";

const LONGEST_VALUE = 400;

/** A very long value keeps only its ends. JSON always has all of it. */
export function shortText(value: Value): string {
  const text = valueText(value);
  if (text.length <= LONGEST_VALUE) return text;
  if (!isNumber(value)) return `${text.slice(0, LONGEST_VALUE)}…`;
  if (typeof value === "bigint") return brief(value);
  return `${brief(value.numerator)} / ${brief(value.denominator)}`;
}

/** " at p = 11, x = -2", or nothing where there are no variables. */
export function atText(values: Values, preposition = "at"): string {
  const pairs = Object.entries(values).map(([name, value]) => `${name} = ${shortText(value)}`);
  return pairs.length === 0 ? "" : ` ${preposition} ${pairs.join(", ")}`;
}

/** Follows a condition: "was met on 3 of 9 instances". */
export function metText(met: Count, instances: number): string {
  if (met === null) return "was not counted";
  return `was met on ${grouped(met)} of ${instancesText(instances)}`;
}

/** "5² divides the difference, and 5³ does not." */
export function shortfallText({ prime, exponent, needed }: Shortfall, part: Expr): string {
  const p = shortText(prime);
  const power = (e: number): string => e === 1 ? p : p + (raised(String(e)) ?? `^${e}`);
  const what = isApply(part, "divides") ? "it" : "the difference";
  if (exponent < 0) return `${power(-exponent)} divides the denominator of ${what}.`;
  if (exponent === 0) {
    return `${needed > 1 ? "Not even " : ""}${p} ${
      needed > 1 ? "divides" : "does not divide"
    } ${what}.`;
  }
  return `${power(exponent)} divides ${what}, and ${power(exponent + 1)} does not.`;
}

/** What follows a congruence that held modulo a higher power. */
export function strongerText({ isHighestTried }: CheckResult["stronger"][number]): string {
  return isHighestTried ? "Still higher powers were not tried." : "The next power did not.";
}

/** Every assumption, and the loops that had an empty set. */
export function dropsToShow({ drops }: CheckResult): (Drop & { removed: number })[] {
  return drops.flatMap(({ line, removed }) =>
    removed || line.kind === "assume" ? [{ line, removed: removed! }] : []
  );
}

/** The first sentence starts with the verdict. */
export function summary(result: CheckResult): string[] {
  const sentences = result.hasVariables
    ? summaryWithVariables(result)
    : summaryWithoutVariables(result);
  const { warnings: { length }, reusedBound, terms, verdict } = result;
  const tried = rangesText(result.ranges);
  if (tried && verdict !== "refuted") sentences.push(`The search took ${tried}.`);
  if (terms !== undefined && verdict === "holds" && result.hasVariables) {
    sentences.push(`Series were compared below ${result.reach}, and no further.`);
  }
  if (result.digits && verdict === "holds" && (result.hasVariables || terms !== undefined)) {
    sentences.push(`Real numbers were compared to ${result.digits} digits.`);
  }
  if (result.method) {
    const also = verdict === "refuted" ? " and on the counterexample" : "";
    sentences.push(
      `A remainder tree gave values for many primes at once, and was checked term by term on its first primes${also}.`,
    );
  }
  if (reusedBound) {
    sentences.push(
      `${reusedBound} ends a range and is also used elsewhere, so raising it changes what is claimed.`,
    );
  }
  if (length > 0) sentences.push(`Mind the ${length === 1 ? "warning" : `${length} warnings`}.`);
  return sentences;
}

function summaryWithVariables(result: CheckResult): string[] {
  const { verdict, instances, counterexample, stopped } = result;
  const count = instancesText(instances);
  switch (verdict) {
    case "proved":
      return [
        `Proved for ${result.provedFor}.`,
        `It was tried on ${count} too.`,
      ];
    case "holds":
      return [`Holds on ${count}.`, "That is every one in the ranges. It is not a proof."];
    case "vacuous":
      return [
        result.drops.some(({ line, removed }) => line.kind === "assume" && removed)
          ? "Vacuous: nothing in the ranges meets the assumptions."
          : "Vacuous: the loops give no instance.",
        "No claim was tried.",
      ];
    case "refuted":
      return [
        `Refuted${atText(counterexample!)}.`,
        stopped
          ? `The search was stopped${atText(stopped.at)}, so an earlier instance may fail too.`
          : instances === 1
          ? "That is the first instance."
          : `It held on the ${instancesText(instances - 1)} before.`,
      ];
    case "incomplete":
      return [...whyStopped(stopped!), heldSoFar(result)];
  }
}

const OBSTACLES = {
  "probable prime": "It is not a proof: it may rest on a probable prime.",
  series: "It is not called proved, since the provers take no power series.",
  real: "It is not called proved, since the provers take no real numbers.",
  cost: "It is not called proved, since it takes more work than the provers have.",
};

function summaryWithoutVariables(result: CheckResult): string[] {
  const { verdict, stopped, warnings, terms, obstacle } = result;
  switch (verdict) {
    case "proved":
      return ["Proved."];
    case "holds":
      if (terms !== undefined) {
        return [
          `Holds below ${result.reach}.`,
          "No later coefficient was compared. It is not a proof.",
        ];
      }
      if (result.digits) {
        return [
          `Holds to ${result.digits} digits.`,
          "A later digit may differ. It is not a proof.",
        ];
      }
      if (warnings.length > 0) return ["Holds, as it was read."];
      return ["Holds, as computed.", obstacle ? OBSTACLES[obstacle] : "No prover confirmed it."];
    case "vacuous":
      return ["Vacuous: an assumption is false.", "No claim was tried."];
    case "refuted":
      return ["Refuted."];
    case "incomplete":
      return whyStopped(stopped!);
  }
}

function heldSoFar({ instances, ranAhead }: CheckResult): string {
  if (instances === 0) return "No instance was decided.";
  const count = instancesText(instances);
  return ranAhead
    ? `It held on every instance before that, and on some later ones that other jobs had reached: ${count} in all.`
    : `It held on the ${count} before.`;
}

function whyStopped({ cause, at, line, reason }: Stop): string[] {
  if (cause === "interrupted") return [`Incomplete: stopped${atText(at) || " at the start"}.`];
  const trouble = cause === "limit" ? "met a limit" : "has no value";
  return [`Incomplete: line ${line} ${trouble}${atText(at)}.`, reason!];
}
