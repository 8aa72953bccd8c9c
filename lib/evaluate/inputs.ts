/** Tells when a remembered value has gone stale. */
import { type DefinedFunction, freeVariables } from "../syntax/tree.ts";
import type { Cells } from "./exact/compile.ts";
import type { Environment } from "./environment.ts";

/** Returns a test of whether one of `names` has changed since the test before. The first says yes. */
export function watchInputs(
  names: Iterable<string>,
  cells: Cells,
  environment: Environment,
): () => boolean {
  const inputs = [...names].flatMap((name) =>
    cells.get(name)?.definition
      ? environment.sourcesOf(name).map((source) => environment.cells.get(source)!)
      : cells.get(name) ?? []
  );
  const seen: unknown[] = inputs.map(() => undefined);
  let methods: unknown;
  return () => {
    let hasChanged = methods !== environment.methods;
    methods = environment.methods;
    for (let i = 0; i < inputs.length; i++) {
      if (seen[i] === inputs[i].value) continue;
      seen[i] = inputs[i].value;
      hasChanged = true;
    }
    return hasChanged;
  };
}

export function outerVariables({ parameters, body }: DefinedFunction): string[] {
  return [...freeVariables(body)].filter((name) => !parameters.includes(name));
}
