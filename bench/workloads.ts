import { type LoadedWorkload, loadWorkloads } from "./workload.ts";

const FILES = [
  "lambda.ts",
  "representations.ts",
  "class_groups.ts",
  "factoring.ts",
  "conjectures.ts",
  "prime_sums.ts",
  "series_searches.ts",
  "q_congruences.ts",
];

/** The rows of the table, in order. */
export const WORKLOADS: LoadedWorkload[] = (await Promise.all(FILES.map(loadWorkloads))).flat();
