/** Released programs import this path. */
export * from "../search/sweep.ts";
export * from "../statements/loops.ts";
export { defaultRanges, type Ranges } from "../statements/ranges.ts";
