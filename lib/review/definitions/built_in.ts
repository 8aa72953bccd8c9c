/** Tells whether an author's definition of a letter such as B or H is the reader's own. */
import { MILLISECOND } from "../../base/budget.ts";
import { Environment } from "../../evaluate/environment.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { readConjecture } from "../../search/conjecture/conjecture.ts";
import { isNumeral, type Symbol } from "./symbols.ts";

/** What the reader takes a letter with so many arguments to be. */
const FUNCTIONS: Readonly<Record<string, string>> = {
  B1: "bernoulli",
  B2: "bernoulli",
  C1: "catalan",
  E1: "euler",
  E2: "euler",
  F1: "fibonacci",
  H1: "harmonic",
  H2: "harmonic",
  L1: "lucas",
  P2: "legendreP",
  S2: "stirling2",
  f1: "eulerProduct",
  p1: "partitionCount",
  q2: "fermatQuotient",
  s2: "stirling1",
  τ1: "tau",
  d1: "divisorCount",
  λ3: "lambda",
  σ1: "sigma",
  σ2: "sigma",
  φ1: "totient",
};

export function builtInOf({ name, args }: Pick<Symbol, "name" | "args">): string | undefined {
  return FUNCTIONS[name + args.length];
}

/** Whether `lines` give the first values of the built-in. They define it without its fixed arguments. */
export function agreesWithBuiltIn(symbol: Symbol, lines: string): boolean {
  const own = builtInOf(symbol);
  if (!own) return false;
  if (own === "eulerProduct") return /\(q\^\{?(\w)\}?;q\^\{?\1\}?\)_/.test(lines.replace(/ /g, ""));
  const samples = own === "fermatQuotient"
    ? [[5, 2], [7, 3], [11, 2]]
    : [[1, 1, 5], [2, 1, 4], [3, 2, 9], [4, 3, 8], [5, 2, 3], [6, 4, 1], [8, 3, 12]];
  const claims = samples.map((sample) => {
    const all = symbol.args.map((arg, i) => isNumeral(arg) ? arg : sample[i]);
    const free = all.filter((value) => typeof value === "number");
    // σ_k(n) is sigma(n, k).
    if (own === "sigma") all.reverse();
    return `${symbol.name}(${free.join(", ")}) = ${own}(${all.join(", ")})`;
  });
  return isTrue(claims.join(" and "), lines);
}

export function isTrue(claim: string, lines: string = ""): boolean {
  return valueWithin(200 * MILLISECOND, () => {
    const line = readConjecture(`${lines}\nclaim ${claim}`).lines.at(-1)!;
    return line.kind === "claim" && new Environment().evaluate(line.claim);
  }) === true;
}
