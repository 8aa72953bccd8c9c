import type { NumberBlock } from "../lib/series/jacobi_block.ts";
import { lambdaTable } from "../lib/series/lambda.ts";
import type { Workload } from "./workload.ts";

const JACOBI_LOOP = `table(a, b, N) = {
  my(v = vector(N), m = 0, row = 1, k, i);
  while(row <= N,
    k = 0; i = row;
    while(i <= N, v[i] += (-1)^(k + m) * (2*k + 1) * (2*m + 1); k++; i += a*k);
    m++; row += b*m);
  v;
}`;

export const lambdaWorkloads: Workload<NumberBlock>[] = [{
  id: "lambda",
  target: 1 / 30,
  prepare(scale) {
    const count = 1e6 * scale;
    return {
      title: `λ(1,7;n) for all n ≤ 10^${Math.log10(count)}`,
      run: () => lambdaTable(1n, 7n, count),
      answer: (table) =>
        `${table.values().reduce((sum, value, i) => sum + BigInt(value) * BigInt(i + 1), 0n)}`,
      gp: {
        setup: JACOBI_LOOP,
        run: `table(1, 7, ${count})`,
        answer: "sum(n = 1, #result, n * result[n])",
      },
    };
  },
}];
