import { Environment } from "../../../lib/evaluate/environment.ts";
import { parse } from "../../../lib/syntax/read/parse.ts";
import type { Expr, Scope } from "../../../lib/syntax/tree.ts";
import type { Value } from "../../../lib/syntax/values.ts";
import { readDefinition } from "../../../lib/syntax/read/definition.ts";

/** An environment with these variables, and definitions such as "f(n) = n^2". */
export function defining(variables: string[], definitions: string[]) {
  const environment = new Environment();
  const setters = new Map(variables.map((name) => [name, environment.declare([name])]));
  let scope: Scope = new Map(variables.map((name) => [name, "number"]));
  for (const text of definitions) {
    const [, head, body] = /^(.*?) = (.*)$/.exec(text)!;
    const defined = readDefinition(head, body, { scope, at: 0, context: {} });
    if (defined.kind === "start") throw new Error(`${head} is only a starting value.`);
    if (defined.kind === "function") {
      scope = new Map(scope).set(defined.callee.name, defined.callee);
      continue;
    }
    for (const [name, value] of defined.values) {
      environment.define(name, value);
      scope = new Map(scope).set(name, value.type);
    }
  }
  const trees = new Map<string, Expr>();
  const tree = (text: string): Expr => {
    if (!trees.has(text)) trees.set(text, parse(text, scope));
    return trees.get(text)!;
  };
  return {
    environment,
    scope,
    tree,
    value: (text: string) => environment.evaluate(tree(text)),
    set(values: Record<string, Value>) {
      for (const [name, value] of Object.entries(values)) setters.get(name)!(value);
    },
  };
}
