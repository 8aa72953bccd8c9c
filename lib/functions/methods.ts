/**
 * The functions that can be computed in several ways. A caller that is checking a lemma passes
 * methods that do not rest on that lemma.
 */
import type { Form, Point } from "../forms/form.ts";
import { representations } from "../forms/represent.ts";
import { lambda } from "../series/lambda.ts";

export interface Methods {
  solutions(form: Form, n: bigint): readonly Point[];
  lambda(a: bigint, b: bigint, n: bigint): bigint;
}

export const FASTEST_METHODS: Methods = { solutions: representations, lambda };
