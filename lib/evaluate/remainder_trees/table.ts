/** The value of one system at an index that depends on p, for the primes that a loop will reach. */
import { spend, unbilled, workLeft } from "../../base/budget.ts";
import { removeFactor } from "../../arith/integers/integers.ts";
import { Padic, type PadicRing } from "../../arith/residues/padic.ts";
import {
  type Query,
  remainderForest,
  workPerStep,
} from "../../algebra/matrix_products/remainder_forest.ts";
import type { System } from "./system.ts";

/** What a search knows of its loop over p. */
export interface PrimeLoop {
  name: string;
  /** The upper end, as the loop now stands. */
  last(): number;
  /** The primes from the current one up to `end` that this job will try. */
  ahead(end: number): Iterable<bigint>;
  /** What the whole search may still spend. */
  workLeft(): number;
}

interface Entry extends Query {
  exponent: number;
  /** Whether terms that vanish to the digits of the block were left out. */
  isCut: boolean;
  vector?: bigint[];
}

/** The primes that share one forest. */
interface Block {
  from: number;
  to: number;
  digits: number;
  entries: Map<number, Entry>;
  /** Each turn gives one more entry its vector. */
  work: Iterator<unknown>;
}

/** Each block starts its product afresh, so all those before the last add about a twentieth. */
const GROWTH = 16;
/** The moduli of a block have about this length together, at most. It bounds the memory. */
const MOST_BITS = 2 ** 24;
/** An index far above p meets so many multiples of p that the moduli grow too long. */
const MOST_STEPS_PER_UNIT = 32;
const LEAST_STEPS = 16;
const PRIMES_REMEMBERED = 16;

export class Table {
  #block: Block | undefined;
  /** How many digits the last few primes asked for. */
  readonly #asked: { p: number; digits: number }[] = [];

  constructor(
    readonly system: System,
    /** Undefined for a prime that this table does not serve. */
    readonly indexAt: (p: bigint) => number | undefined,
    readonly loop: PrimeLoop,
  ) {}

  /** The radix of the ring is the loop's current prime. Undefined leaves it to the plain way. */
  at(ring: PadicRing): Padic | undefined {
    const p = Number(ring.radix), digits = this.#digitsFor(p, ring.digits);
    let block = this.#block;
    if (!block || p < block.from || p > block.to || ring.digits > block.digits) {
      if (this.#index(ring.radix) === undefined) return undefined;
      const allowed = workLeft();
      block = unbilled(() => this.#plan(p, digits, allowed));
    }
    const entry = block.entries.get(p);
    // A forest that was interrupted cannot go on.
    this.#block = undefined;
    if (entry && !entry.vector) {
      unbilled(() => {
        while (!entry.vector) block.work.next();
      });
    }
    this.#block = block;
    if (!entry) return undefined;
    // Each prime pays for the steps since the one before it, whichever of them set off the work.
    const steps = entry.index / p * Math.log(p);
    spend(steps * workPerStep(this.system.steps, entry.index + 2), "This remainder tree");
    return quotientOf(entry, block.digits, ring);
  }

  #digitsFor(p: number, digits: number): number {
    const asked = this.#asked, last = asked.at(-1);
    if (last?.p === p) last.digits = Math.max(last.digits, digits);
    else if (asked.push({ p, digits }) > PRIMES_REMEMBERED) asked.shift();
    return asked.reduce((most, one) => Math.max(most, one.digits), 0);
  }

  #index(p: bigint): number | undefined {
    const index = this.indexAt(p) ?? 0;
    const isSuited = index >= this.system.first + LEAST_STEPS &&
      index <= MOST_STEPS_PER_UNIT * Number(p);
    return isSuited ? index : undefined;
  }

  #plan(from: number, digits: number, workPerPrime: number): Block {
    const { steps, first, start, valuations } = this.system;
    let to = this.loop.last();
    while (to >= 2 * GROWTH * from) to = Math.floor(to / GROWTH);
    const entries = new Map<number, Entry>();
    let bits = 0;
    for (const prime of this.loop.ahead(to)) {
      const p = Number(prime), whole = this.#index(prime);
      if (whole === undefined) continue;
      const index = valuations.lastNeeded(p, whole, digits);
      const exponent = digits + valuations.extraDigits(p, index);
      entries.set(p, { index, modulus: prime ** BigInt(exponent), exponent, isCut: index < whole });
      if ((bits += exponent * Math.log2(p)) < MOST_BITS) continue;
      to = p;
      break;
    }
    const queries = [...entries.values()].sort((u, v) => u.index - v.index);
    const lead = (queries[0]?.index ?? 0) + 2;
    const allowed = Math.min(workPerPrime * queries.length, this.loop.workLeft());
    if (lead * workPerStep(steps, lead) > allowed) entries.clear();
    const work = remainderForest(steps, first, start, queries)
      .map((vector, i) => queries[i].vector = vector.slice(0, 2));
    return { from, to, digits, entries, work };
  }
}

/** Undefined where p divides the denominator more often than was guessed. */
function quotientOf(entry: Entry, digits: number, ring: PadicRing): Padic | undefined {
  const { exponent, modulus, isCut, vector } = entry;
  const [[lost, below], [found, above]] = vector!.map((x): [number, bigint] =>
    x % modulus === 0n ? [exponent, 1n] : removeFactor(x, ring.radix)
  );
  if (exponent - lost < ring.digits) return undefined;
  const shift = Math.min(found - lost, isCut ? digits : Infinity);
  const known = Math.min(ring.digits, exponent - found, isCut ? digits - shift : Infinity);
  return new Padic(ring.fromResidue(above).top, ring.fromResidue(below).top, shift, known);
}
