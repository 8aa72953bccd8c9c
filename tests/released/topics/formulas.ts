/** Every function and notation that the release read, each in a formula with one reading. */
import type { Checkout } from "../checkout.ts";
import type { Json } from "../compare.ts";
import { cells, type Topic } from "../topic.ts";
import { outcome } from "./library.ts";

const CALLS = cells(`
  abs(-7/2)  floor(-7/2)  min(3, -1, 2)  max(3, 7/2)  gcd(-12, 18)  gcd(0, 0)  lcm(-4, 6)  mod(-7, 3)
  sqrt(9/4)  isqrt(99)  valuation(48, 2)  binomial(10, 3)  binomial(-1/2, 3)  binomial(3, 5)
  binomial(3, -1)  binomial(-3, 2)  sigma(12)  sigma(3/2)  sigma(0)  sigma(-4)  kronecker(2, 7)
  kronecker(-3, 8)  kronecker(-1, -1)  kronecker(1, 0)  isInteger(7/2)  isPrime(91)  isPrime(-7)
  isPrime(2^89 - 1)  isSquare(4/9)  odd(-3)  even(3)  divides(0, 0)  congruent(1/2, 4, 7)
  congruentToAny(9, 1, 9, 20)  primes(1, 20)  divisors(12)  partitions(4)  size(partitions(7))
  union({1, 3}, {2, 3})  solutions([1, 0, 7], 11)  R([1, 1, 1], 7)  H(-23)  w(-3)  w(-4)  w(-7)
  conductor(-60)  isDiscriminant(-5)  isDiscriminant(5)  discriminant([2, 1, 3])  isClass([2, 1, 3], -23)
  principal(-23)  reduce([4, 5, 3])  equivalent([4, 5, 3], [2, 1, 3])  compose([2, 1, 3], [2, 1, 3])
  inverse([2, 1, 3])  lambda(1, 7, 11)  eulerCoefficient(1, 3, 6)  rootsOfUnitySum(3, 6)
  λ(1,7;11)  σ(6)  binom(5, 2)  factorial(5)  legendre(3, 7)  jacobi(2, 15)  GCD(4, 6)  is_prime(7)
  IsPrime(9)  sum(k^2, k in 1:10, odd(k))  sum(k, k in 1:0)  product(k, k in 1:5)  prod(k, k in 2:4)
  all(k < 3, k in 1:3)  some(k > 2, k in 1:3)  setOf(xy, [x, y] in solutions([1, 0, 7], 11))
  sum(sum(jk, j in 1:k), k in 1:4)  sum(K[1], K in H(-23))  sum(x^2y, [x, y] in {[2, 3]})
  sum(x + y, (x, y) in {[2, 3]})  sum(2^n k, [n, k] in {[2, 3]})
`);

const NOTATIONS = cells(String.raw`
  5!  3!^2  2^3^2  -2^2  2^-2  0^0  2**5  2ˆ5  2^{1+2}  3²  2¹⁰  2⁻¹  2⁽¹⁺²⁾  7/2  12/2/3  7 - 2 - 1  +3
  sum(2ⁿ + 3ⁱ, [n, i] in {[2, 3]})  sum(2ᵃ + 3ᵇ + 5ᵏ, [a, b, k] in {[1, 2, 3]})
  sum(2ᵐ + 3ᵖ + 5ˣ + 7ʸ, [m, p, x, y] in {[1, 2, 3, 4]})  2(3 + 4)  (1 + 2)(3 + 4)  17 mod 5  17 % 5
  1e30  2E3  1e-2  0.5  10_000  ２９  1:4  1..4  {3, 1, 3}  [1, 2]  |-3|  |2 - |-7||  ⌊7/2⌋  √(16)  √16
  true  False  0 < 1 <= 1  1 < 3 < 2  [1, 2] = [1, 2]  {1, 2} = 1:2  2 not in 1:3  3!=0  gcd(2,4)!=1
  1 < 2 ? 3 : 4  not 1 = 2  !(1 = 1)  true or 1/0 = 1  true or false and false  NOT true OR true
  false implies true implies false  7 is odd  7 is even  7 is prime  8 is not a square
  7/2 is an integer  -4 is a discriminant  9 ≡ 2 (mod 7)  9 = 2 (mod 7)  9 ≢ 2 (mod 7)  9 != 3 (mod 7)
  9 ≡ 2 mod 7  29 ≡ 1, 9 (mod 20)  7 ≡ ±1 (mod 8)  1/2 ≡ 4 (mod 7)  1 ≡ 8 ≡ 16 (mod 7)
  100002! ≡ -1 (mod 100003)  2^(10^20) mod 7  9 \equiv 2 \pmod{7}  9 \equiv 2 \pmod 7
  9 \not\equiv 2 \pmod{7}  9 \equiv 2 \mod 7  7 \equiv \pm 1 \pmod{8}  17 \bmod 5  \frac{3}{4}
  \dfrac{3}{4}  \tfrac{3}{4}  \binom{5}{2}  \dbinom{5}{2}  \tbinom{5}{2}  \sqrt{16}  \{1, 2\}
  \lfloor 7/2 \rfloor  \left(1 + 2\right)^2  \big(1 + 2\big)^2  \Bigg(1 + 2\Bigg)^2  $1 + 2$
  1 \, + \; 2 \quad + \qquad 3 \! + \ 4  \lambda(1,7;11)  \sigma(6)  \gcd(4, 6)  \min(1, 2)  \max(1, 2)
  ¬ true  \neg true
`);

const ARGUMENTS = cells(`
  12  13  -23  7, 3  3, 7  6, 3, 5  2, 3, 5, 7  q  q, q  q, q^2, 3  1/(1 - q), 4  1/f_1, 2, 1
  [2, 1, 3]  [2, 1, 3], 6  {1, 2, 3}  {1, 2}, {2, 3}
`);

/** Each sign is tried on operands that tell it from its neighbours. */
const SIGNS: [signs: string, operands: string][] = [
  [String.raw`- − – — ‐ ‑ ‒ ﹣ * · × ⋅ ∗ ∙ • \cdot \times / ÷ ∕ ⁄ \div ＋`, "6,4"],
  [String.raw`= == != ≠ <> \ne \neq \not= < \lt > \gt`, "1,2 2,2 2,1"],
  [String.raw`<= ≤ ⩽ ≦ \le \leq >= ≥ ⩾ ≧ \ge \geq`, "1,2 2,2 2,1"],
  [String.raw`| ∣ \mid ∤ \nmid`, "2,4 4,2"],
  [String.raw`in ∈ \in ∉ \notin`, "2,1:3 4,1:3"],
  [String.raw`and && ∧ \land \wedge or || ∨ \lor \vee`, "true,false true,true"],
  [String.raw`implies => ⇒ ⟹ \implies`, "true,false false,false"],
];

/** Each name of each function, on the first of some small arguments that give it a value. */
async function callsOfEveryFunction(release: Checkout): Promise<string[]> {
  const { evaluate } = await release.import("lib/mod.ts");
  const { FUNCTIONS } = await release.import("lib/claims/functions/mod.ts");
  const hasValue = (text: string) => {
    try {
      return evaluate(text) !== undefined;
    } catch {
      return false;
    }
  };
  const calls = (name: string) =>
    ARGUMENTS.flatMap((args) => [`${name}(${args})`, `coefficient(${name}(${args}), 4)`]);
  return Object.entries<Json>(FUNCTIONS)
    .flatMap(([name, { spellings = [] }]) => [name, ...spellings])
    .flatMap((name) => calls(name).find(hasValue) ?? []);
}

export const formulas: Topic = {
  questions: {
    "458433f": () => [
      ...CALLS,
      ...NOTATIONS,
      ...SIGNS.flatMap(([signs, operands]) =>
        signs.split(" ").flatMap((sign) =>
          operands.split(" ").map((pair) => pair.replace(",", ` ${sign} `))
        )
      ),
    ],
    "1538aea": callsOfEveryFunction,
  },
  answer: (checkout, text) => outcome(checkout, ({ evaluate }) => evaluate(text)),
};
