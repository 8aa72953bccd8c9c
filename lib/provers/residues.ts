/**
 * Proves a periodic claim by trying every residue class that the facts allow. A fact is used only
 * in a form that is itself periodic, and dropping a fact can only add classes to try.
 */
import { spend } from "../base/budget.ts";
import { InputError } from "../base/errors.ts";
import { factor } from "../arith/factoring/factor.ts";
import { gcd, lcm } from "../arith/integers/integers.ts";
import { Environment } from "../evaluate/environment.ts";
import type { Methods } from "../functions/methods.ts";
import {
  apply,
  type Expr,
  freeVariables,
  isApply,
  literal,
  subexpressions,
} from "../syntax/tree.ts";
import { period } from "./period.ts";
import type { Goal } from "./premises.ts";

export interface ResidueProof {
  kind: "residues";
  /** The claim with its definitions written out. */
  claim: Expr;
  modulus: bigint;
  variables: string[];
  /** The residues of `variables` that the facts allow. The claim holds for each. */
  classes: bigint[][];
  facts: Expr[];
}

/** A test that depends only on the residues of its variables. */
interface Constraint {
  /** The facts that it rests on. */
  facts: Expr[];
  variables: string[];
  allows(): boolean;
}

const LARGEST_MODULUS = 100_000n;

export function proveByResidues(goal: Goal, methods: Methods): ResidueProof | undefined {
  const isOnIntegers = (expr: Expr): boolean =>
    [...freeVariables(expr)].every((name) => goal.integers.has(name));
  const own = isOnIntegers(goal.claim) ? period(goal.claim) : undefined;
  if (own === undefined) return undefined;

  const usable = goal.facts.filter((fact) => freeVariables(fact).size > 0 && isOnIntegers(fact));
  const mentioned = freeVariables(goal.claim);
  const near = usable.filter((fact) => [...freeVariables(fact)].every((v) => mentioned.has(v)));
  const covering = (facts: Expr[]): bigint =>
    facts.map((fact) => period(fact) ?? 1n).reduce((m, next) => {
      return lcm(m, next) <= LARGEST_MODULUS ? lcm(m, next) : m;
    }, own);
  const wide = covering(usable);
  // The smallest table comes first. An equation says more modulo a higher power of 2.
  const attempts: [bigint, Expr[]][] = [
    [own, near],
    [covering(near), near],
    [own, usable],
    [wide, usable],
    [2n * wide, usable],
    [4n * wide, usable],
  ];
  for (const [modulus, facts] of attempts) {
    const proof = modulus <= LARGEST_MODULUS && tryAllClasses(goal.claim, facts, modulus, methods);
    if (proof) return proof;
  }
}

function tryAllClasses(
  claim: Expr,
  facts: Expr[],
  modulus: bigint,
  methods: Methods,
): ResidueProof | undefined {
  const environment = new Environment(methods);
  for (const expr of [claim, ...facts]) environment.declare([...freeVariables(expr)]);
  const constraints = facts.flatMap((fact) => constraint(fact, facts, modulus, environment) ?? []);

  // The claim's variables come first, and then those that facts tie to them.
  const shown = [...freeVariables(claim)].sort();
  const tied = new Set(shown);
  for (const name of tied) {
    for (const { variables } of constraints) {
      if (variables.includes(name)) variables.forEach((other) => tied.add(other));
    }
  }
  const names = [...tied];
  const setters = names.map((name) => environment.declare([name]));
  const decidedAt = names.map((_, i) =>
    constraints.filter((c) => Math.max(...c.variables.map((v) => names.indexOf(v))) === i)
  );
  const residues: bigint[] = [];

  /** Runs `visit` on each allowed choice for names[from..to), until it returns true. */
  function search(from: number, to: number, visit: () => boolean): boolean {
    if (from === to) return visit();
    for (let r = 0n; r < modulus; r++) {
      setters[from](residues[from] = r);
      spend(50, "Trying the residue classes");
      if (decidedAt[from].every((c) => c.allows()) && search(from + 1, to, visit)) return true;
    }
    return false;
  }

  const holds = truthTest(claim, environment);
  const classes: bigint[][] = [];
  const isRefuted = search(0, shown.length, () => {
    if (!search(shown.length, names.length, () => true)) return false;
    classes.push(residues.slice(0, shown.length));
    return !holds();
  });
  // With no class left the facts contradict each other, and would prove anything.
  if (isRefuted || classes.length === 0) return undefined;
  const used = decidedAt.flat().flatMap((c) => c.facts);
  return { kind: "residues", claim, modulus, variables: shown, classes, facts: used };
}

/** A claim without a value is not true. */
function truthTest(claim: Expr, environment: Environment): () => boolean {
  const evaluate = environment.compile(claim);
  const work = 25 * subexpressions(claim).length;
  return () => {
    spend(work, "Trying the residue classes");
    try {
      return evaluate() === true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      spend(5000, "Trying the residue classes");
      return false;
    }
  };
}

function constraint(
  fact: Expr,
  facts: Expr[],
  modulus: bigint,
  environment: Environment,
): Constraint | undefined {
  const variables = [...freeVariables(fact)];
  if (isApply(fact, "isPrime") && fact.args[0].kind === "variable") {
    const [name] = variables;
    const own = facts.filter((f) => freeVariables(f).size === 1 && freeVariables(f).has(name));
    return { facts: own, variables, allows: primeClasses(name, own, modulus, environment) };
  }
  const forms = [fact];
  if (fact.kind === "compare" && fact.relations[0] === "==" && fact.args[0].type === "number") {
    forms.push(apply("congruent", "truth", ...fact.args, literal(modulus)));
  }
  const periodic = forms.find((form) => modulus % (period(form) ?? modulus + 1n) === 0n);
  return periodic && { facts: [fact], variables, allows: truthTest(periodic, environment) };
}

/** A prime is a unit modulo m, or else one of the primes of m that no fact about it rules out. */
function primeClasses(
  name: string,
  facts: Expr[],
  modulus: bigint,
  environment: Environment,
): () => boolean {
  const assign = environment.declare([name]);
  const tests = facts.map((fact) => truthTest(fact, environment));
  const exceptions = factor(modulus).map(([q]) => q).filter((q) => {
    assign(q);
    return tests.every((holds) => holds());
  });
  return () => {
    const residue = environment.valueOf(name) as bigint;
    return gcd(residue, modulus) === 1n || exceptions.some((q) => q % modulus === residue);
  };
}
