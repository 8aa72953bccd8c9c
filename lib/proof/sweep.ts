/** Released programs import this path. */
export { completedRanges, sweep, SWEEP_STEP_WORK } from "../search/sweep/sweep.ts";
export type { SweepOptions, SweepResult } from "../search/sweep/sweep.ts";
export { forEachInstance, rangedVariables } from "../statements/loops/loops.ts";
export { sweepClauses, walkMeaningful } from "../statements/loops/loops.ts";
export { defaultRanges, type Ranges } from "../statements/loops/ranges.ts";
