/** λ(a,b;n), the coefficient of q^n in q·∏(1 - q^(ak))³(1 - q^(bk))³, by the cheapest method. */
import { spend } from "../base/budget.ts";
import { requireListLength } from "../arith/integers/cost.ts";
import { LimitError } from "../base/errors.ts";
import { requireLambdaArguments, tableLength } from "./arguments.ts";
import { jacobiCost, lambdaByJacobi } from "./jacobi.ts";
import { addJacobiTerms, blockCost, MAX_BLOCK_INDEX, type NumberBlock } from "./jacobi_block.ts";
import { lambdaBySolutions } from "./solutions.ts";

/** Consecutive values. Doubles in a block are exact integers. */
export type LambdaBlock = Float64Array | bigint[];

/** About what one value costs by factoring. */
const FACTORING_COST = 10_000;
/** A block of this many doubles stays in the processor's cache. */
const CACHED_BLOCK = 2 ** 15;
const LONGEST_BLOCK = 2 ** 22;
/** Values found one by one are handed over in short blocks, so that a stream keeps moving. */
const POINTWISE_BLOCK = 256;
/** A table of this length takes 800 MB. */
const MAX_TABLE = 1e8;
/** Further out, values past 32 bits become likely. */
const LONGEST_NARROW_TABLE = 2 ** 25;

export function lambda(a: bigint, b: bigint, n: bigint): bigint {
  const method = jacobiCost(a, b, n) < FACTORING_COST ? lambdaByJacobi : lambdaBySolutions;
  return method(a, b, n);
}

/** Entry i is λ(a,b;i+1). */
export function lambdaTable(a: bigint, b: bigint, count: number | bigint): NumberBlock {
  requireLambdaArguments(a, b, 1n);
  const length = tableLength(count);
  if (length > MAX_TABLE) {
    throw new LimitError(`Cannot hold ${length} values of λ: the limit for one table is 10^8.`);
  }
  // The price is set by the memory that the table takes.
  spend(200 + 8 * length, `Listing ${length} values of λ`);
  // Fresh memory costs more than the sum does, so the narrower entries are tried first. A double
  // always suffices: a sum has at most √(2n) + 1 terms, each below 4n + 1.
  const narrow = length <= LONGEST_NARROW_TABLE ? fillTable(new Int32Array(length), a, b) : null;
  return narrow ?? fillTable(new Float64Array(length), a, b)!;
}

/** Null if a sum outgrows an entry. */
function fillTable(table: NumberBlock, a: bigint, b: bigint): NumberBlock | null {
  for (let done = 0; done < table.length; done += CACHED_BLOCK) {
    // Fresh memory that is read before it is written takes two page faults, not one.
    const block = table.subarray(done, done + CACHED_BLOCK).fill(0);
    if (!addJacobiTerms(block, clamp(a), clamp(b), done + 1)) return null;
  }
  return table;
}

/** `count` values from λ(a,b;start) on, in fresh blocks of bounded size, found as asked for. */
export function lambdaBlocks(
  a: bigint,
  b: bigint,
  start: bigint,
  count: number | bigint,
): Iterable<LambdaBlock> {
  requireLambdaArguments(a, b, start);
  return generateBlocks(a, b, start, tableLength(count));
}

/** `count` values from λ(a,b;start) on. */
export function lambdaValues(
  a: bigint,
  b: bigint,
  start: bigint,
  count: number | bigint,
): bigint[] {
  const blocks = lambdaBlocks(a, b, start, count);
  const task = `Listing ${Number(count)} values of λ`;
  requireListLength(Number(count), () => task);
  spend(50 * Number(count), task);
  const values: bigint[] = [];
  for (const block of blocks) for (const value of block) values.push(BigInt(value));
  return values;
}

function* generateBlocks(a: bigint, b: bigint, start: bigint, left: number): Iterable<LambdaBlock> {
  while (left > 0) {
    const block = jacobiBlock(clamp(a), clamp(b), Number(start), left) ??
      Array.from(
        { length: Math.min(left, POINTWISE_BLOCK) },
        (_, i) => lambda(a, b, start + BigInt(i)),
      );
    yield block;
    start += BigInt(block.length);
    left -= block.length;
  }
}

/** The next block by Jacobi's sum, or null if doubles cannot hold it or factoring is cheaper. */
function jacobiBlock(a: number, b: number, start: number, left: number): Float64Array | null {
  // Each block visits every row of the sum, so far out it pays to make the blocks longer.
  const rows = Math.ceil(Math.sqrt(2 * start / Math.max(a, b)));
  const length = Math.min(left, Math.max(CACHED_BLOCK, 4 * rows), LONGEST_BLOCK);
  const cost = blockCost(a, b, start, length);
  if (start + length > MAX_BLOCK_INDEX || cost > length * FACTORING_COST) return null;
  spend(cost, "Listing values of λ");
  const block = new Float64Array(length);
  return addJacobiTerms(block, a, b, start) ? block : null;
}

/** A parameter past every index of a block gives the same values, however large it is. */
function clamp(parameter: bigint): number {
  return Math.min(Number(parameter), MAX_BLOCK_INDEX);
}
