/** Apart from types.ts, which imports the functions that need this. */
import type { Type } from "./tree.ts";

/** The type that says most among those that have to agree. */
export function commonType(types: readonly Type[]): Type {
  if (types.includes("series")) return "series";
  return types.find((type) => type !== "set of any") ?? "set of any";
}
