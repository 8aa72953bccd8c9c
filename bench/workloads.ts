import { classGroupWorkloads } from "./class_groups.ts";
import { conjectureWorkloads } from "./conjectures.ts";
import { factoringWorkloads } from "./factoring.ts";
import { lambdaWorkloads } from "./lambda.ts";
import { representationWorkloads } from "./representations.ts";
import type { Workload } from "./workload.ts";

/** The rows of the table, in order. */
export const WORKLOADS: Workload[] = [
  ...lambdaWorkloads,
  ...representationWorkloads,
  ...classGroupWorkloads,
  ...conjectureWorkloads,
  ...factoringWorkloads,
];
