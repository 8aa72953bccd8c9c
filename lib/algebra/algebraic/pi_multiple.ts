import type { Exact } from "./numbers.ts";

/** c·π for an algebraic c ≠ 0. It is kept exact, so that its cosine may be algebraic. */
export class PiMultiple {
  constructor(readonly coefficient: Exact) {}
}
