/** In a search through a run of n, a sum over d | n whose term has only d in it comes from a sieve. */
import { smallPrimes } from "../../arith/primes/small_primes.ts";
import { spend, takeTime, unbilled } from "../../base/budget.ts";
import { toNumber } from "../../arith/residues/modular_arithmetic.ts";
import { entryOf } from "../../functions/mod.ts";
import { type Bind, type Expr, freeVariables, isApply, subexpressions } from "../../syntax/tree.ts";
import { type Cells, compile, type Thunk, withNames, WORK_PER_NODE } from "./compile.ts";
import { isFree } from "./counts.ts";
import type { Environment } from "../environment.ts";
import { valueWithin } from "../sides.ts";

const TASK = "This sum";
const LAST_SIEVED = 2 ** 21;
const SHORTEST_TABLE = 1024;
/** A table is worth making once one in so many of its entries has been asked for. */
const SPARSEST_USE = 16;
/** No number in a table has 2^9 divisors, so sums of such terms are exact in doubles. */
const LARGEST_TERM = 2 ** 44;

/** `byMembers`, or a closure of the same value that looks to a table first. */
export function withSieve(
  expr: Bind,
  byMembers: Thunk,
  cells: Cells,
  environment: Environment,
): Thunk {
  const { names, args: [set, ...parts] } = expr;
  const isSuited = environment.trees && isApply(set, "divisors") &&
    parts.every((part) =>
      [...freeVariables(part)].every((name) => name === names[0]) &&
      subexpressions(part).every(isQuick)
    );
  if (!isSuited) return byMembers;
  const { inside, own: [divisor] } = withNames(cells, names);
  const multiple = compile(set.args[0], cells, environment);
  const [term, condition] = parts.map((part) => compile(part, inside, environment));
  const work = WORK_PER_NODE * parts.flatMap((part) => subexpressions(part)).length;
  let sums = new Float64Array(1), terms = sums, calls = 0, hasFailed = false;

  /** Undefined if a term is no short integer. */
  function termsBelow(length: number): Float64Array<ArrayBuffer> | undefined {
    const longer = new Float64Array(length);
    longer.set(terms);
    for (let d = terms.length; d < length; d++) {
      divisor.value = BigInt(d);
      const value = !condition || condition() ? term() : 0n;
      if (typeof value !== "bigint" || Math.abs(longer[d] = toNumber(value)) > LARGEST_TERM) return;
    }
    return longer;
  }

  return () => {
    const value = multiple(), n = typeof value === "bigint" ? toNumber(value) : 0;
    if (n < 1 || n >= LAST_SIEVED) return byMembers();
    if (n >= sums.length) {
      if (hasFailed || ++calls * SPARSEST_USE < Math.max(n, SHORTEST_TABLE)) return byMembers();
      const length = 1 << 32 - Math.clz32(n);
      const cost = length * (work + 50);
      takeTime(cost, TASK);
      // A power can make a term far more costly than its length suggests.
      const longer = unbilled(() => valueWithin(10 * cost, () => termsBelow(length)));
      hasFailed = !longer;
      if (!longer) return byMembers();
      sums = sumsOverDivisors(terms = longer);
    }
    calls++;
    spend(work, TASK);
    return BigInt(sums[n]);
  };
}

function isQuick(node: Expr): boolean {
  return isFree(node) || isApply(node, "divide", "power", "if") || entryOf(node)?.isQuick === true;
}

/** One prime at a time, which takes n·log log n additions. */
function sumsOverDivisors(terms: Float64Array): Float64Array<ArrayBuffer> {
  const sums = terms.slice();
  for (const p of unbilled(() => smallPrimes(sums.length))) {
    for (let k = 1; k * p < sums.length; k++) sums[k * p] += sums[k];
  }
  return sums;
}
