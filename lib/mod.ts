/**
 * qproof as a library. Every function is synchronous and exact, and gives integers as `bigint`.
 *
 * An argument of the wrong type is a `TypeError`. A value outside a function's domain, an unknown
 * name and a question past a limit are each a `Refusal`, whose `code` tells them apart.
 */
export { Refusal } from "./base/errors.ts";
export { Fraction } from "./arith/integers/rational.ts";
export type { Form, Point } from "./forms/form.ts";
export { ConjectureError } from "./search/conjecture/conjecture.ts";
export { checkConjecture, type CheckResult, evaluate, type Value } from "./library/claims.ts";
export { type ClassGroup, classGroup, compose, reduce } from "./library/numbers.ts";
export { construct, type Construction, runStatement, statements } from "./library/paper.ts";
export { readPaper, type RunnablePaper, type StatementRun } from "./library/paper.ts";
export { PaperError } from "./paper/markdown/read.ts";
export { lambda, lambdaTable, representations } from "./library/numbers.ts";
