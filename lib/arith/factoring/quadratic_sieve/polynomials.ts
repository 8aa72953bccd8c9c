import { smallCofactor, smallMod } from "../../integers/small.ts";
import type { FactorBase } from "./factor_base.ts";

/** ((ax + b)² − kn)/a. At x = i − reach, a prime divides it if i ≡ `first` or `second`. */
export interface Polynomial {
  a: number;
  b: number;
  /** The places of the primes of a, which have no roots here. */
  placesOfA: readonly number[];
  first: Int32Array;
  second: Int32Array;
}

/** Far past every interval. */
const NO_ROOT = 2 ** 30;
const MOST_DRAWS = 2000;

/** Polynomials with short values on −reach ≤ x < reach. Each takes over the arrays of the last. */
export function* polynomials(base: FactorBase, reach: number): Iterable<Polynomial> {
  const { primes, roots } = base, size = primes.length;
  const first = new Int32Array(size), second = new Int32Array(size);
  for (const placesOfA of leadingCoefficients(base, Math.sqrt(2 * Number(base.kn)) / reach)) {
    const a = placesOfA.reduce((product, place) => product * primes[place], 1);
    // The square roots of kn modulo a are the sums of these, with any signs.
    const parts = placesOfA.map((place) => {
      const q = primes[place];
      return a / q * smallMod(roots[place] * smallCofactor(smallMod(a / q, q) | 0, q), q);
    });
    let b = parts.reduce((sum, part) => sum + part);
    const moves = new Int32Array(size * parts.length);
    for (let i = 1; i < size; i++) {
      const p = primes[i], inverse = smallCofactor(smallMod(a, p) | 0, p), rest = smallMod(b, p);
      first[i] = smallMod((roots[i] - rest) * inverse + reach, p);
      second[i] = smallMod((-roots[i] - rest) * inverse + reach, p);
      for (let j = 0; j < parts.length - 1; j++) {
        moves[j * size + i] = smallMod(2 * smallMod(parts[j], p) * inverse, p);
      }
    }
    // In Gray's code, each b differs from the last by one sign.
    for (let turn = 1;; turn++) {
      for (const place of placesOfA) first[place] = second[place] = NO_ROOT;
      yield { a, b, placesOfA, first, second };
      const j = 31 - Math.clz32(turn & -turn), isLowered = (turn >> j & 2) === 0;
      if (j === parts.length - 1) break;
      b += (isLowered ? -2 : 2) * parts[j];
      moveRoots(first, primes, moves.subarray(j * size), isLowered);
      moveRoots(second, primes, moves.subarray(j * size), isLowered);
    }
  }
}

function moveRoots(roots: Int32Array, primes: Int32Array, moves: Int32Array, isUp: boolean): void {
  for (let i = 1; i < roots.length; i++) {
    const p = primes[i], root = isUp ? roots[i] + moves[i] - p : roots[i] - moves[i];
    roots[i] = root + (root >> 31 & p);
  }
}

/** Different sets of places, whose primes have a product near `target`. */
function* leadingCoefficients({ primes, roots }: FactorBase, target: number): Iterable<number[]> {
  const count = Math.max(3, Math.ceil(Math.log(target) / Math.log(primes[primes.length >> 1])));
  const placeOf = (prime: number): number => primes.findLastIndex((p) => p <= Math.max(prime, 2));
  const typical = target ** (1 / count);
  const low = Math.max(placeOf(typical / 2), 1), width = Math.max(placeOf(2 * typical) - low, 20);
  const used = new Set<number>();
  for (let draw = 0, state = 1; draw < MOST_DRAWS; draw++) {
    const places: number[] = [];
    let product = 1;
    while (places.length < count) {
      state = state * 48271 % 0x7fffffff;
      places.push(places.length < count - 1 ? low + state % width : placeOf(target / product));
      product *= primes[places.at(-1)!];
    }
    if (new Set(places).size < count || used.has(product)) continue;
    used.add(product);
    if (places.every((place) => roots[place] > 0)) yield places;
  }
}
