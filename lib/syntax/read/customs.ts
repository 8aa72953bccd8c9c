/** What print leaves unsaid of a letter that runs: that p is prime, or that a divisor is positive. */
import { type Apply, apply, comparison, type Expr, freeVariables, isApply } from "../tree.ts";
import { literal, variable } from "../tree.ts";
import type { Loop, Unknown } from "./loops.ts";
import type { Reading } from "./reading.ts";

/** The conditions that the other reading adds to `claims`, where that reading is asked for. */
export function unsaidConditions(
  unknowns: readonly Unknown[],
  claims: readonly Expr[],
  loops: readonly Loop[],
  at: number,
  reading: Reading,
): Expr[] {
  const isAbout = (expr: Expr, name: string): boolean => freeVariables(expr).has(name);
  const runsOver = (name: string, ...sets: Apply["name"][]): boolean =>
    loops.some(({ names, set }) => names.includes(name) && isApply(set, ...sets));
  const letters = unknowns.flatMap(({ names, set }) => set ? [] : names)
    .filter((name) => !claims.some((claim) => isApply(claim, "isPrime") && isAbout(claim, name)));
  const prime = letters.find((name) =>
    name === "p"
      ? runsOver(name, "range", "integersFrom")
      : /^(q|l|ell|ℓ)$/.test(name) && runsOver(name, "divisors")
  );
  const isPrime = prime && reading.takesOther({
    kind: "prime-letter",
    at,
    message: `This ${prime} is read as running over other integers too. ` +
      `For primes alone, add the condition isPrime(${prime}).`,
    isFarFetched: prime !== "p",
  });
  const factors = letters.filter((name) =>
    runsOver(name, "integers", "cartesian") &&
    claims.some((claim) => isOfFactors(claim) && isAbout(claim.args[0], name))
  );
  const arePositive = factors.length > 0 && reading.takesOther({
    kind: "positive-factors",
    at,
    message: `This ${factors[0]} is read as running over negative integers too. ` +
      `Write ${factors[0]} in Z for that, or add the condition ${factors[0]} >= 1.`,
  });
  return [
    ...isPrime ? [apply("isPrime", "truth", variable(prime))] : [],
    ...arePositive ? factors.map((name) => comparison(variable(name), ">=", literal(1n))) : [],
  ];
}

/** d² | n, or ab = n. */
function isOfFactors(claim: Expr): boolean {
  if (claim.kind !== "compare") return isApply(claim, "divides");
  return /^(==|<=?)$/.test(claim.relations.join()) && isApply(claim.args[0], "multiply");
}
