/** All that the λ tool shows of λ(a,b;n) and the values after it. */
import { brief, LimitError } from "../base/errors.ts";
import { lambdaValues } from "../series/lambda.ts";
import { requireAtLeast } from "../input/integer.ts";
import { compareMethods, type MethodRow } from "./lambda_methods.ts";
import { type Multiplicativity, multiplicativity } from "./multiplicative.ts";
import { withReach } from "./optional.ts";
import { FACTORING_REACH } from "./represent.ts";

const INDICES_COMPARED = 6;
const EXPANSION_LENGTH = 40;
const SMALL_INDICES = 500;

export interface LambdaRange {
  a: bigint;
  b: bigint;
  n: bigint;
  /** λ(a,b;n), λ(a,b;n+1), … */
  values: bigint[];
}

export interface LambdaReport extends LambdaRange {
  /** The first coefficients of the series, from that of q on, whatever the range. */
  expansion: bigint[];
  /** The first indices of the range, at which `methods` has its values. */
  compared: bigint[];
  methods: MethodRow[];
  multiplicativity: Multiplicativity;
  /** The least counterexample to that among small indices, whatever the range. */
  smallCounterexample: Multiplicativity["counterexample"];
}

/** Refuses a range outside λ's domain, or of more than 10^`limitExponent` values. */
export function requireLambdaRange(
  range: { a: bigint; b: bigint; n: bigint; count: bigint },
  limitExponent: number,
): void {
  requireAtLeast(1n, range);
  if (range.count > 10n ** BigInt(limitExponent)) {
    const advice = limitExponent < 8 ? " The command line streams up to 10^8." : "";
    throw new LimitError(
      `Cannot list ${brief(range.count)} values: the limit is 10^${limitExponent}.${advice}`,
      "count",
    );
  }
}

/** The values alone. Longer tables than this holds are streamed by `lambdaBlocks`. */
export function lambdaRange(a: bigint, b: bigint, n: bigint, count: bigint = 1n): LambdaRange {
  requireLambdaRange({ a, b, n, count }, 4);
  const list = (): bigint[] => lambdaValues(a, b, n, count);
  const values = count > 1n
    ? withReach("This far out, ask for fewer values.", "count", list)
    : withReach(FACTORING_REACH, "n", list);
  return { a, b, n, values };
}

export function lambdaReport(a: bigint, b: bigint, n: bigint, count: bigint = 1n): LambdaReport {
  const range = lambdaRange(a, b, n, count);
  const compared = range.values.slice(0, INDICES_COMPARED).map((_, i) => n + BigInt(i));
  const start = lambdaValues(a, b, 1n, SMALL_INDICES);
  return {
    ...range,
    expansion: start.slice(0, EXPANSION_LENGTH),
    compared,
    methods: compareMethods(a, b, compared),
    multiplicativity: multiplicativity(a, b, n, range.values),
    smallCounterexample: multiplicativity(a, b, 1n, start).counterexample,
  };
}
