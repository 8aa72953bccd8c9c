/** Released programs import this path. */
export * from "../statements/paper.ts";
