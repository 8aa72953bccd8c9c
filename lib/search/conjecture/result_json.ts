import { toText } from "../../syntax/write/text.ts";
import { toUnicode } from "../../syntax/write/unicode.ts";
import { valueJson, valuesJson } from "../../syntax/values.ts";
import { rangesJson } from "../../statements/loops/ranges.ts";
import type { CheckResult } from "./check.ts";
import { evidenceKind } from "../../provers/prove.ts";

/** A result as `qproof check --json` prints it. Fields that do not apply are undefined. */
export function resultJson(result: CheckResult): Record<string, unknown> {
  const { verdict, instances, counterexample, failure, proofs, stopped } = result;
  const removals = (kind: "for" | "assume"): unknown[] =>
    result.drops.filter(({ line }) => line.kind === kind)
      .map(({ line: { line, text }, removed }) => ({ line, text, removed }));
  return {
    verdict,
    instances,
    counterexample: counterexample && valuesJson(counterexample),
    warnings: result.warnings.map(({ line, column, message }) => ({ line, column, message })),
    provedFor: result.provedFor,
    terms: result.terms,
    digits: result.digits,
    method: result.method,
    ranges: rangesJson(result.ranges),
    stronger: result.stronger.length === 0
      ? undefined
      : result.stronger.map(({ line, claim }) => ({ line, claim: toText(claim) })),
    claims: result.claims.map(({ line, conditions }) => ({
      line: line.line,
      text: line.text,
      read: toUnicode(line.claim),
      conditions: conditions.map(({ formula, met }) => ({ read: toUnicode(formula), met })),
    })),
    loops: removals("for"),
    assumptions: removals("assume"),
    failure: failure && {
      line: failure.line,
      claim: toText(failure.part),
      member: valuesJson(failure.member),
      sides: failure.sides.map(({ formula, value, residue }) => ({
        formula: toText(formula),
        value: value === undefined ? null : valueJson(value),
        residue: residue?.value.toString(),
        modulus: residue?.modulus.toString(),
      })),
      prime: failure.shortfall?.prime.toString(),
      valuation: failure.shortfall?.exponent.toString(),
      factors: failure.factors?.map(({ factor, index, exponent, needed }) => ({
        factor: toText(factor),
        cyclotomic: index?.toString(),
        valuation: exponent?.toString(),
        needed: String(needed),
      })),
      exponent: failure.differences?.exponent.toString(),
      coefficients: failure.differences?.rows.map(({ exponent, left, right }) => ({
        exponent: String(exponent),
        left: valueJson(left),
        right: valueJson(right),
      })),
    },
    proofs: proofs?.map(({ line, proof }) => ({ line, evidence: evidenceKind(proof) })),
    stopped: stopped && { ...stopped, at: valuesJson(stopped.at) },
  };
}
