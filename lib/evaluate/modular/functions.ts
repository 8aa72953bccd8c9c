/** The functions that a text defines, computed in a ring. */
import { MILLISECOND, spend, withBudget, workLeft } from "../../base/budget.ts";
import { Refusal } from "../../base/errors.ts";
import type { Padic, PadicRing } from "../../arith/residues/padic.ts";
import { numerator, type Rational } from "../../arith/integers/rational.ts";
import type { DefinedFunction } from "../../syntax/tree.ts";
import type { Value } from "../../syntax/values.ts";
import { bytesOf, exactFunction, isWorthRemembering } from "../exact/calls.ts";
import { withNames } from "../exact/compile.ts";
import { outerVariables, watchInputs } from "../inputs.ts";
import { Memory } from "../recurrences/memory.ts";
import { poweredTerm } from "../recurrences/powering.ts";
import { Recursion, workOf } from "../recurrences/recursion.ts";
import { recurs, shapeOf } from "../recurrences/shape.ts";
import { PerRing } from "./per_ring.ts";
import type { InRing, ModularCompiler, ModularFunction } from "./compile.ts";
import { letterOf } from "../../syntax/letters.ts";

/** What one exact value may cost. That of a recurrence may include many before it. */
const EXACT_WORK = { sum: 5 * MILLISECOND, recurrence: 500 * MILLISECOND };
/** To reduce a longer number costs more than several steps in the ring. */
const LONG = 1n << 32_768n;
const MINUS_LONG = -LONG;
/** So many calls for one modulus count as a sum over the values. */
const MANY_CALLS = 16;
const MEGABYTES_PER_RING = 12;
const BYTES_OF_A_PADIC = 80;

type OnValues = (args: Value[], ring: PadicRing) => Padic;

/** `asResidue` says which arguments come as residues. A function that remembers takes none so. */
export function modularFunction(
  callee: DefinedFunction,
  asResidue: readonly boolean[],
  compiler: ModularCompiler,
): ModularFunction {
  if (!isWorthRemembering(callee)) return plain(callee, asResidue, compiler);
  const inRing = inRings(callee, compiler);
  // This also tells the exact evaluator whose calls those are that stand in an exponent or a test.
  const exactly = exactFunction(callee, compiler.environment);
  if (outerVariables(callee).length > 0 || shapeOf(callee)?.coefficients) {
    return inRing as ModularFunction;
  }
  const work = EXACT_WORK[recurs(callee.body) ? "recurrence" : "sum"];
  return exactWhileCheap(exactly, inRing, work) as ModularFunction;
}

function plain(
  callee: DefinedFunction,
  asResidue: readonly boolean[],
  compiler: ModularCompiler,
): ModularFunction {
  const { inside, own } = withNames(compiler.environment.cells, callee.parameters);
  let given: (Value | Padic)[];
  own.forEach((cell, i) => asResidue[i] && compiler.supply(cell, () => given[i] as Padic));
  const body = compiler.compile(callee.body, inside);
  const [work, task] = [workOf(callee), `Computing ${letterOf(callee.name)}`];
  return (args, ring) => {
    spend(work, task);
    given = args;
    for (let i = 0; i < args.length; i++) if (!asResidue[i]) own[i].value = args[i] as Value;
    return body(ring);
  };
}

function inRings(callee: DefinedFunction, compiler: ModularCompiler): OnValues {
  const { environment } = compiler;
  const hasChanged = watchInputs(outerVariables(callee), environment.cells, environment);
  const memories = new PerRing<Memory<Padic>>();
  // Those of the call from outside that is running. It cannot lead to another one.
  let ring: PadicRing, memory: Memory<Padic>;
  let weights: (InRing | undefined)[] | undefined;
  const self = (args: Value[]): Padic => recursion.call(args, memory);
  const recursion: Recursion<Padic> = new Recursion(callee, {
    frame() {
      const { inside, own } = withNames(environment.cells, callee.parameters);
      const body = compiler.compile(callee.body, inside, self as ModularFunction);
      return { parameters: own, body: () => body(ring) };
    },
    power({ coefficients, lastStart }, n): Padic | undefined {
      weights ??= coefficients!.map((c) => c && compiler.compile(c, environment.cells));
      const c = weights.map((weight) => weight?.(ring) ?? ring.zero);
      return poweredTerm(ring, c, lastStart, (k) => self([k]), n);
    },
  });
  return (args, current) => {
    if (hasChanged()) memories.clear();
    ring = current;
    memory = memories.get(ring, newMemory);
    return self(args);
  };
}

function newMemory({ modulus }: PadicRing): Memory<Padic> {
  const bytes = BYTES_OF_A_PADIC + 2 * bytesOf(modulus);
  return new Memory(MEGABYTES_PER_RING, () => bytes);
}

/**
 * The exact values of a function without outer variables serve every modulus, as Franel's numbers
 * do for all primes. So they are used while they are cheap, and short enough to be worth reducing.
 * They may cost more where the modulus before this one asked for many of them.
 */
function exactWhileCheap(
  exactly: (args: Value[]) => Value,
  inRing: OnValues,
  work: number,
): OnValues {
  let lastRing: PadicRing | undefined, allowed = work, calls = 0, longValues = 0;
  // After each failure, twice as many rings go by before the next attempt.
  let ringsToWait = 0, nextWait = 1;
  return (args, ring) => {
    if (ring !== lastRing) {
      allowed = Math.max(work, EXACT_WORK.sum * calls / MANY_CALLS);
      [lastRing, calls, longValues] = [ring, 0, 0];
      if (ringsToWait > 0) ringsToWait--;
    }
    calls++;
    // A few long values, as in a(p) ≡ a(1), are still quicker than all the steps up to them.
    if (ringsToWait > 0 || longValues > MANY_CALLS) return inRing(args, ring);
    let value: Rational;
    try {
      value = withBudget(Math.min(allowed, workLeft() / 4), () => exactly(args)) as Rational;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      ringsToWait = nextWait *= 2;
      return inRing(args, ring);
    }
    if (numerator(value) > LONG || numerator(value) < MINUS_LONG) longValues++;
    return ring.from(value);
  };
}
