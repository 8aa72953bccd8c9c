/** λ(a,b;n) by each of the five methods, side by side. */
import { lambdaByJacobi } from "../series/jacobi.ts";
import { lambdaByPartitions } from "../series/partitions.ts";
import { lambdaTableByProduct } from "../series/product.ts";
import { lambdaTableByRecurrence } from "../series/recurrence.ts";
import { lambdaBySolutions } from "../series/solutions.ts";
import { ifAffordable } from "./optional.ts";

const MILLISECONDS_PER_METHOD = 60;

export interface MethodRow {
  name: string;
  /** What a paper calls the statement that it rests on. The product is the definition. */
  alias: string | null;
  /** One for each index, or null where the method is too costly. */
  values: (bigint | null)[];
}

type Method = (a: bigint, b: bigint, indices: readonly bigint[]) => (bigint | null)[];

function byTable(table: (a: bigint, b: bigint, count: bigint) => bigint[]): Method {
  return (a, b, indices) => {
    const values = ifAffordable(MILLISECONDS_PER_METHOD, () => table(a, b, indices.at(-1)!));
    return indices.map((n) => values && values[Number(n) - 1]);
  };
}

function pointwise(value: (a: bigint, b: bigint, n: bigint) => bigint): Method {
  return (a, b, indices) =>
    indices.map((n) =>
      ifAffordable(MILLISECONDS_PER_METHOD / indices.length, () => value(a, b, n))
    );
}

const METHODS: [name: string, alias: string | null, method: Method][] = [
  ["The product, multiplied out", null, byTable(lambdaTableByProduct)],
  ["Jacobi’s identity", "lambda-by-jacobi", pointwise(lambdaByJacobi)],
  ["The sum of xy over solutions", "lambda-by-solutions", pointwise(lambdaBySolutions)],
  ["The recurrence", "lambda-by-recurrence", byTable(lambdaTableByRecurrence)],
  ["The sum over partitions", "lambda-by-partitions", pointwise(lambdaByPartitions)],
];

/** `indices` ascend. */
export function compareMethods(a: bigint, b: bigint, indices: readonly bigint[]): MethodRow[] {
  return METHODS.map(([name, alias, method]) => ({ name, alias, values: method(a, b, indices) }));
}
