/**
 * mathjs's BigNumbers, loaded when the first digit is asked for. An import would load a thousand
 * modules at every start, and `import()` cannot serve a synchronous caller.
 */
import type { BigNumber } from "mathjs";

export type { BigNumber };

export interface BigNumberClass {
  new (value: string | number | BigNumber): BigNumber;
  clone(settings: { precision: number; rounding: number }): BigNumberClass;
  acos(value: number): BigNumber;
}

let load = (): BigNumberClass => {
  const { createRequire } = process.getBuiltinModule("node:module");
  return createRequire(import.meta.url)("mathjs/lib/browser/math.js").BigNumber;
};
let loaded: BigNumberClass | undefined;

export function bigNumberClass(): BigNumberClass {
  return loaded ??= load();
}

/** For a bundle, which has no package to require: see bundled.ts. */
export function loadBigNumbersBy(loader: () => BigNumberClass): void {
  load = loader;
}

declare const process: {
  getBuiltinModule(name: "node:module"): {
    createRequire(from: string): (name: string) => { BigNumber: BigNumberClass };
  };
};
