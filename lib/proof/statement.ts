/** Released programs import this path. */
export * from "../statements/statement.ts";
