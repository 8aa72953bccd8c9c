import * as fc from "fast-check";
import { InputError } from "../../../lib/base/errors.ts";

/** Texts made by filling the N of random templates with others, down to the leaves. */
export function formulas(templates: string[], leaves: string[], depth: number) {
  return fc.gen().map((draw) => {
    const pick = (list: string[]) => draw(() => fc.noBias(fc.constantFrom(...list)));
    const fill = (left: number): string =>
      left === 0
        ? pick(leaves)
        : pick(["N", ...templates]).replace(/N/g, () => `(${fill(left - 1)})`);
    return fill(depth);
  });
}

/** Seeded texts. Shrinking those made by `fc.gen` takes minutes, so a failure shows as it is. */
export async function samples<T>(arbitrary: fc.Arbitrary<T>, numRuns: number) {
  return await fc.sample(arbitrary, { seed: 2011, numRuns });
}

/** What `compute` gives, or "no value". */
export function outcome<T>(compute: () => T) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError) return "no value";
    throw error;
  }
}
