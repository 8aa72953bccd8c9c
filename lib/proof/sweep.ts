/** Released programs import this path. */
export * from "../search/sweep/sweep.ts";
export * from "../statements/loops/loops.ts";
export { defaultRanges, type Ranges } from "../statements/loops/ranges.ts";
