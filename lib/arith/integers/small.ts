/**
 * Integer arithmetic in doubles, for inner loops. Each function is exact within the bound it
 * states, which its callers check once, outside the loop.
 */

/** u mod m in 0..m-1, for m - 2^53 < u < 2^53. Past 32 bits it is much quicker than `%`. */
export function smallMod(u: number, m: number): number {
  return u - Math.floor(u / m) * m;
}

/** For 0 ≤ a, b < 2^53. */
export function smallGcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = smallMod(a, b);
    a = b;
    b = rest;
  }
  return a;
}

/** ⌊√n⌋ for 0 ≤ n < 2^53. Rounding can lift the root to the next integer, but never lower it. */
export function smallSqrt(n: number): number {
  const root = Math.floor(Math.sqrt(n));
  return root * root > n ? root - 1 : root;
}

/** A u with ua ≡ gcd(a, m) (mod m) and |u| ≤ m, for 0 ≤ a and 0 < m, both below 2^31. */
export function smallCofactor(a: number, m: number): number {
  let u = 1;
  let nextU = 0;
  while (m !== 0) {
    const quotient = (a / m) | 0;
    const rest = a - quotient * m;
    const restU = u - quotient * nextU;
    a = m;
    m = rest;
    u = nextU;
    nextU = restU;
  }
  return u;
}

/**
 * The inverse of a in 0..m-1, or -1 if there is none, for 0 ≤ a < m < 2^53. It stands apart from
 * `smallCofactor`, whose callers are quicker while that loop sees only 32-bit integers.
 */
export function smallInverse(a: number, m: number): number {
  let r = m, u = 0, nextU = 1;
  while (a !== 0) {
    const quotient = Math.floor(r / a), rest = r - quotient * a, restU = u - quotient * nextU;
    r = a;
    a = rest;
    u = nextU;
    nextU = restU;
  }
  return r !== 1 ? -1 : u < 0 ? u + m : u;
}

/** For 0 ≤ base < m ≤ 2^26 and 0 ≤ exponent < 2^31. */
function smallPowMod(base: number, exponent: number, m: number): number {
  let result = 1 % m;
  for (; exponent > 0; exponent >>= 1) {
    if (exponent & 1) result = smallMod(result * base, m);
    base = smallMod(base * base, m);
  }
  return result;
}

/** The Jacobi symbol (a/n), for 0 ≤ a and odd n > 0, both below 2^31. */
export function smallJacobi(a: number, n: number): number {
  let symbol = 1;
  for (a %= n; a !== 0; a %= n) {
    const twos = 31 - Math.clz32(a & -a);
    const odd = a >> twos;
    if (twos & 1 && ((n & 7) === 3 || (n & 7) === 5)) symbol = -symbol;
    if (odd & n & 2) symbol = -symbol;
    a = n;
    n = odd;
  }
  return n === 1 ? symbol : 0;
}

/** A square root of 0 ≤ a < p modulo an odd prime p < 2^26, or -1 (Tonelli and Shanks). */
export function smallSqrtModPrime(a: number, p: number): number {
  if (a === 0) return 0;
  if (smallJacobi(a, p) !== 1) return -1;
  let twos = 31 - Math.clz32((p - 1) & (1 - p));
  const odd = (p - 1) >> twos;
  const half = smallPowMod(a, odd >> 1, p);
  let root = smallMod(a * half, p);
  let error = smallMod(root * half, p);
  if (error === 1) return root;
  let nonResidue = 2;
  while (smallJacobi(nonResidue, p) === 1) nonResidue++;
  let unit = smallPowMod(nonResidue, odd, p);
  while (error !== 1) {
    let errorTwos = 0;
    for (let t = error; t !== 1; t = smallMod(t * t, p)) errorTwos++;
    const correction = smallPowMod(unit, 1 << (twos - errorTwos - 1), p);
    unit = smallMod(correction * correction, p);
    root = smallMod(root * correction, p);
    error = smallMod(error * unit, p);
    twos = errorTwos;
  }
  return root;
}
