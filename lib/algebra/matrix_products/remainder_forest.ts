/**
 * The vectors M(n − 1)⋯M(first)·v for many n, each modulo a number of its own, in nearly linear
 * time: the accumulating remainder tree of Costa, Gerbicz and Harvey. It is cut into a row of
 * trees, so that answers come as the work goes on and only one tree is in memory.
 */
import { longProduct } from "../../arith/transforms/long_products.ts";
import { type Reducer, reducerModulo } from "../../arith/residues/long_reduction.ts";
import { takeTime } from "../../base/budget.ts";
import { CommonFactors } from "./common_factors.ts";
import { sizeInBits } from "../../arith/integers/cost.ts";
import type { MatrixSteps, Product } from "./matrix_steps.ts";

export interface Query {
  index: number;
  modulus: bigint;
}

/** Some queries in a row, and the steps from the query before them to their last. */
interface Tree {
  modulus: bigint;
  length: number;
  product?: Product;
  halves?: [Tree, Tree];
}

/** The entries of one tree's product have at least about this length. */
const LEAST_BITS = 30_000;
/** Products lose their common factor once, at about this many steps. Later divisions cost too much. */
const STRIPPED = 128;

/** About what one step of a forest that reaches n costs, in the units of `spend`. */
export function workPerStep(steps: MatrixSteps, n: number): number {
  return steps.multiplications * (60 + steps.bitsAt(n) * Math.log2(n) ** 3 / 120);
}

/**
 * The answers in the order of `queries`, whose indices ascend. Each is the exact vector divided by
 * some common factor of its entries, and then reduced. An entry may be negative.
 */
export function* remainderForest(
  steps: MatrixSteps,
  first: number,
  start: readonly bigint[],
  queries: readonly Query[],
): Generator<bigint[], void> {
  const bitsFrom = new Float64Array(queries.length + 1);
  for (let i = queries.length - 1; i >= 0; i--) {
    bitsFrom[i] = bitsFrom[i + 1] + sizeInBits(queries[i].modulus);
  }
  const factors = new CommonFactors();
  let [vector, position] = [start, first];
  let reduce!: Reducer, carriedBits = Infinity;

  /** The product of the next steps. */
  function advance(length: number): Product {
    if (length >= 2 * STRIPPED) {
      const earlier = advance(Math.floor(length / 2));
      return steps.multiply(advance(Math.ceil(length / 2)), earlier);
    }
    const product = steps.between(position, position += length);
    return length < STRIPPED ? product : factors.stripped(product, length);
  }

  /** Takes the steps up to the last of these queries. */
  function grow(from: number, to: number, needsProduct: boolean): Tree {
    if (to - from === 1) {
      const { index, modulus } = queries[from];
      const length = index - position;
      return { modulus, length, product: advance(length) };
    }
    const middle = (from + to) >> 1;
    const [left, right] = [grow(from, middle, true), grow(middle, to, needsProduct)];
    const length = left.length + right.length;
    let product = needsProduct ? steps.multiply(right.product!, left.product!) : undefined;
    if (product && length >= STRIPPED && Math.max(left.length, right.length) < STRIPPED) {
      product = factors.stripped(product, length);
    }
    if (right.halves) right.product = undefined;
    return {
      modulus: longProduct(left.modulus, right.modulus),
      length,
      product,
      halves: [left, right],
    };
  }

  function descend(
    tree: Tree,
    before: readonly bigint[],
    answers: bigint[][],
    passed?: Product,
  ): void {
    const reduce = reducerModulo(tree.modulus);
    let state = reduce(before);
    if (passed) state = reduce(steps.apply(reduce(passed), state));
    if (tree.halves) {
      descend(tree.halves[0], state, answers);
      descend(tree.halves[1], state, answers, tree.halves[0].product);
    } else answers.push(reduce(steps.apply(tree.product!, state)));
  }

  for (let next = 0; next < queries.length;) {
    // The vector is carried modulo all that is still to be asked, or a little more.
    if (bitsFrom[next] < 0.7 * carriedBits) {
      reduce = reducerModulo(productOfModuli(queries, next, queries.length));
      carriedBits = bitsFrom[next];
    }
    const last = queries.at(-1)!.index + 1;
    const length = Math.ceil(Math.max(carriedBits, LEAST_BITS) / steps.bitsAt(last));
    takeTime(length * workPerStep(steps, last), "A remainder tree");
    let end = next;
    while (end < queries.length && queries[end].index <= position + length) end++;
    if (end === next) {
      vector = reduce(steps.apply(advance(length), vector));
      continue;
    }
    const tree = grow(next, end, end < queries.length), answers: bigint[][] = [];
    descend(tree, vector, answers);
    tree.halves = undefined;
    yield* answers;
    if ((next = end) < queries.length) vector = reduce(steps.apply(tree.product!, vector));
  }
}

function productOfModuli(queries: readonly Query[], from: number, to: number): bigint {
  if (to - from === 1) return queries[from].modulus;
  const middle = (from + to) >> 1;
  return longProduct(productOfModuli(queries, from, middle), productOfModuli(queries, middle, to));
}
