/** Released programs import this path. */
export * from "../evidence/evidence.ts";
