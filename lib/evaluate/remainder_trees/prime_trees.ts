/**
 * Serves the sums, products and sequences of a search from remainder trees, which find a value
 * modulo a power of p for all the primes to come at once. docs/remainder-trees.md says which.
 */
import { cached } from "../../base/cached.ts";
import { unbilled } from "../../base/budget.ts";
import type { Padic, PadicRing } from "../../arith/residues/padic.ts";
import { entryOf } from "../../functions/mod.ts";
import { type Expr, freeVariables, subexpressions } from "../../syntax/tree.ts";
import { isNumber, type Value, valueText } from "../../syntax/values.ts";
import { toText } from "../../syntax/write/text.ts";
import type { Cell, Cells } from "../exact/compile.ts";
import type { Environment } from "../environment.ts";
import { outerVariables } from "../inputs.ts";
import { grows } from "../modular/growth.ts";
import type { InRing } from "../modular/compile.ts";
import { recurs } from "../recurrences/shape.ts";
import type { Recipe } from "../../sequences/appell_by_harmonics.ts";
import { isSequence } from "./builtins.ts";
import { isFold, overRange, recombined, separated } from "./folds.ts";
import { PrimeFormulas } from "./prime_formulas.ts";
import { RecipeFinder } from "./recipes.ts";
import type { PrimeLoop } from "./table.ts";

/** One formula, with one value for each of its other variables. */
interface Case {
  /** Null if there is none, or if it has once differed from the plain value. */
  recipe?: Recipe | null;
  primes: number;
  lastPrime: bigint;
  /** The sum of the primes on which both ways were compared, and the last of them. */
  checked: number;
  lastChecked: bigint;
}

/** One formula, wherever it stands. */
interface Site {
  cases: Map<string, Case>;
  primes: number;
  lastPrime: bigint;
}

/** Below these the plain way is as quick. */
const LEAST_PRIME = 500n;
const LEAST_END = 2000;
const GREATEST_PRIME = 1n << 32n;
/** Both ways are compared until the primes add up to this: eight small ones, or one large one. */
const CHECKED = 4000;
const MOST_CASES = 256;
/** A case that comes up on fewer of the primes, as one with the x of p = x² + y², gets no tree. */
const RAREST = 8;

export class PrimeTrees {
  /** How many values have come from a tree. */
  served = 0;
  /** How often a formula with a tree was computed the plain way all the same. */
  missed = 0;
  #isPaused = false;
  readonly #sites = new Map<string, Site>();

  /** `loops` are in the order of their nesting. */
  constructor(readonly loops: readonly PrimeLoop[], readonly environment: Environment) {}

  /** Runs `action` with no tree, and with no value that came from one. */
  without<T>(action: () => T): T {
    this.#isPaused = true;
    this.environment.methods = { ...this.environment.methods };
    try {
      return action();
    } finally {
      this.#isPaused = false;
    }
  }

  /** `plain`, or a term of the same value that looks to a tree first. */
  serve(expr: Expr, cells: Cells, plain: InRing, compile: (expr: Expr) => InRing): InRing {
    const isCandidate = isFold(expr) || expr.kind === "call" ||
      isSequence(expr) || entryOf(expr)?.fromHarmonics;
    if (!isCandidate || recurs(expr)) return plain;
    for (const loop of this.loops.toReversed()) {
      const formulas = new PrimeFormulas(loop.name, cells, this.environment);
      if (formulas.isLocal(loop.name) || !formulas.moves(expr)) continue;
      if (this.#hasClash(expr, formulas)) return plain;
      const fast = this.#rewritten(expr, formulas, compile) ??
        this.#fromTables(expr, formulas, loop, plain);
      const prime = cells.get(loop.name)!;
      return (ring) => {
        const isSuited = ring.radix >= LEAST_PRIME && ring.radix === prime.value &&
          !this.#isPaused && ring.radix < GREATEST_PRIME && loop.last() >= LEAST_END;
        return isSuited && fast(ring) || plain(ring);
      };
    }
    return plain;
  }

  /** Whether a name means one thing in `expr` and another in a function or a `let` that it uses. */
  #hasClash(expr: Expr, formulas: PrimeFormulas): boolean {
    const parts = subexpressions(expr);
    const bound = parts.flatMap((part) => part.kind === "bind" ? part.names : []);
    const hidden = parts.flatMap((part) => part.kind === "call" ? outerVariables(part.callee) : []);
    return hidden.some((name) => bound.includes(name) || formulas.isLocal(name)) ||
      [...freeVariables(expr)].some((name) =>
        !formulas.isLocal(name) &&
        this.environment.sourcesOf(name).some((source) => formulas.isLocal(source))
      );
  }

  /** For a formula whose parts may have trees: the body of a function, or p times a sum. */
  #rewritten(
    expr: Expr,
    formulas: PrimeFormulas,
    compile: (expr: Expr) => InRing,
  ): Recipe | undefined {
    let other: Expr | undefined;
    if (expr.kind === "call") {
      const isShort = (arg: Expr): boolean => arg.type === "number" && !grows(arg, formulas.cells);
      const isLocal = [...freeVariables(expr)].some((name) => formulas.isLocal(name));
      if (expr.args.every(isShort) && !isLocal) other = formulas.inlined(expr);
    } else if (isFold(expr) && expr.binder === "sum") {
      const sum = overRange(expr);
      const isOuter = (part: Expr): boolean => formulas.moves(part);
      const parts = sum && isOuter(sum.args[1]) && separated(sum, isOuter);
      if (parts && !this.environment.cells.has(sum.names[0])) other = recombined(parts);
    }
    let term: InRing | undefined;
    return other && ((ring) => (term ??= compile(other))(ring));
  }

  #fromTables(written: Expr, formulas: PrimeFormulas, loop: PrimeLoop, plain: InRing): Recipe {
    const expr = isFold(written) ? overRange(written) : written;
    if (!expr) return () => undefined;
    const names = formulas.parametersOf(expr),
      cells = names.map((name) => formulas.cells.get(name)!);
    const find = (): Recipe | null => {
      const locals = names.flatMap((name, i): [string, Value][] =>
        formulas.isLocal(name) ? [[name, cells[i].value!]] : []
      );
      return new RecipeFinder(formulas, loop, new Map(locals), this.environment).find(expr) ?? null;
    };
    const newSite = (): Site => ({ cases: new Map(), primes: 0, lastPrime: 0n });
    let site: Site | undefined, isFutile = false;
    return (ring) => {
      if (isFutile) return undefined;
      site ??= cached(this.#sites, `${loop.name} ${names} ${toText(written)}`, newSite);
      const found = caseOf(site, cells, ring.radix);
      isFutile = !found;
      const isCommon = found && (site.cases.size === 1 ||
        (found.primes > 2 && found.primes * RAREST >= site.primes));
      if (!isCommon || found.recipe === null || !ring.isPrime) return undefined;
      found.recipe ??= unbilled(find);
      return found.recipe ? this.#checked(found, ring, plain) : undefined;
    };
  }

  #checked(found: Case, ring: PadicRing, plain: InRing): Padic | undefined {
    const isToCheck = found.checked < CHECKED && found.lastChecked !== ring.radix;
    // The plain value comes first, so that one that is too costly is refused before any tree grows.
    const expected = isToCheck ? plain(ring) : undefined;
    const value = found.recipe!(ring);
    if (!value) this.missed++;
    if (value && expected) {
      const difference = ring.add(value, ring.negate(expected));
      if (!isSmall(difference, ring)) {
        found.recipe = null;
        return expected;
      }
      found.checked += Number(found.lastChecked = ring.radix);
    }
    if (value) this.served++;
    return value ?? expected;
  }
}

/** Whether x is 0 as far as it is known. */
function isSmall(x: Padic, ring: PadicRing): boolean {
  return BigInt(x.top) % ring.radix ** BigInt(x.digits) === 0n;
}

/** Counts the primes on which it has come up. Undefined where there is no room for another. */
function caseOf(site: Site, parameters: readonly Cell[], p: bigint): Case | undefined {
  // An outer loop has moved on.
  if (p < site.lastPrime) Object.assign(site, { cases: new Map(), primes: 0 });
  if (p !== site.lastPrime) site.primes++;
  site.lastPrime = p;
  let key = "";
  for (const { value } of parameters) {
    const isPlain = value !== undefined && (isNumber(value) || Array.isArray(value));
    if (!isPlain) return undefined;
    key += `${valueText(value)} `;
  }
  if (!site.cases.has(key) && site.cases.size < MOST_CASES) {
    site.cases.set(key, { primes: 0, lastPrime: 0n, checked: 0, lastChecked: 0n });
  }
  const found = site.cases.get(key);
  if (found && found.lastPrime !== p) [found.primes, found.lastPrime] = [found.primes + 1, p];
  return found;
}
