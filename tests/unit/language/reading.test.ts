import { deepStrictEqual, equal, match, ok } from "node:assert/strict";
import { parse } from "../../../lib/syntax/read/parse.ts";
import { toText } from "../../../lib/syntax/write/text.ts";
import { TextError } from "../../../lib/syntax/read/text_error.ts";

const SCOPE = new Map(["a", "b", "p", "x", "y", "n1"].map((name) => [name, "number" as const]));

function refusal(text: string) {
  try {
    return toText(parse(text, SCOPE));
  } catch (error) {
    if (error instanceof TextError) return error;
    throw error;
  }
}

const READINGS = {
  "products without a sign": [
    ["4ax^2 - 2p", "4*a*x^2 - 2*p"],
    ["a(x+by)²", "a*(x + b*y)^2"],
    ["(a+b)(x-y)p", "(a + b)*(x - y)*p"],
    ["2gcd(a,b)x", "2*gcd(a, b)*x"],
    ["x^2y", "x^2*y"],
    ["ax^2y^2 + 4p^2x + (x+y)^2p", "a*x^2*y^2 + 4*p^2*x + (x + y)^2*p"],
    ["(-1)^x (2x + 1)", "(-1)^x*(2*x + 1)"],
    ["2²x + 2^x\\,y + 2^{x}y", "2^2*x + 2^x*y + 2^x*y"],
    ["p!x", "p!*x"],
    ["an1", "a*n1"],
    ["x/2 * y", "x/2*y"],
  ],
  "Unicode": [
    ["λ(1,7;p) = 4x² − 2p", "lambda(1, 7, p) == 4*x^2 - 2*p"],
    ["p ≠ a and x ≤ y", "p != a and x <= y"],
    ["x⁻¹ + x¹⁰ + 2ᵖ", "x^(-1) + x^10 + 2^p"],
    ["n₁ · σ(p) × ２", "n1*sigma(p)*2"],
    ["¬odd(x) ∧ x ∈ 1:p ⇒ x > 0", "not odd(x) and x in (1:p) implies x > 0"],
    ["√(p) + √4", "sqrt(p) + sqrt(4)"],
    ["x ∉ {1, 2}", "not x in {1, 2}"],
    ["⌊x/2⌋", "floor(x/2)"],
  ],
  "congruences": [
    ["x ≡ 1 (mod 4)", "congruent(x, 1, 4)"],
    ["x = 1 (mod 4)", "congruent(x, 1, 4)"],
    ["x ≡ 1 mod 4", "congruent(x, 1, 4)"],
    ["x ≡ y ≡ 1 (mod 4)", "congruent(x, y, 1, 4)"],
    ["p ≡ 1, 9 (mod 20)", "congruentToAny(p, 1, 9, 20)"],
    ["x ≡ ±1 (mod 8)", "congruentToAny(x, 1, -1, 8)"],
    ["x ≢ y (mod p²)", "not congruent(x, y, p^2)"],
    ["x ≡ 1 (mod 4) and y ≡ 0 (mod 2)", "congruent(x, 1, 4) and congruent(y, 0, 2)"],
    ["x mod 4 = 1", "mod(x, 4) == 1"],
    ["x == y mod 4", "x == mod(y, 4)"],
    ["x mod 4 = y mod 4", "mod(x, 4) == mod(y, 4)"],
    ["x % 4 == 1", "mod(x, 4) == 1"],
  ],
  "bars": [
    ["p ∤ ab+1", "not divides(p, a*b + 1)"],
    ["8 | p - a", "divides(8, p - a)"],
    ["|x| + |y| > 0", "abs(x) + abs(y) > 0"],
    ["||x| - |y||", "abs(abs(x) - abs(y))"],
    ["2|x| < p", "2*abs(x) < p"],
    ["x > 0 || y > 0", "x > 0 or y > 0"],
    ["p | x and p | y", "divides(p, x) and divides(p, y)"],
  ],
  "TeX": [
    ["$x^{p-1} \\equiv 1 \\pmod{p}$", "congruent(x^(p - 1), 1, p)"],
    ["\\frac{x}{2} \\cdot \\binom{p}{a}", "x/2*binomial(p, a)"],
    ["\\lambda\\left(1,7;p\\right) \\le n_{1}", "lambda(1, 7, p) <= n1"],
    ["p \\nmid a", "not divides(p, a)"],
  ],
  "other languages' habits": [
    ["x**2 <> y && a >= b", "x^2 != y and a >= b"],
    ["IsPrime(p) AND NOT Odd(x)", "isPrime(p) and not odd(x)"],
    ["is_prime(p) and !odd(x)", "isPrime(p) and not odd(x)"],
    ["x not in 1..p", "not x in (1:p)"],
    ["factorial(p) + legendre(a, p)", "p! + kronecker(a, p)"],
    ["1e3 + 1_000 + 0.5", "1000 + 1000 + 5/10"],
    ["x!=y", "x != y"],
    ["gcd(a,b)!=1 and p%4!=3 and x^2!=4", "gcd(a, b) != 1 and mod(p, 4) != 3 and x^2 != 4"],
    ["(a-1)*(b-1)!=0", "(a - 1)*(b - 1) != 0"],
    ["x! == y", "x! == y"],
  ],
  "not equal, beside factorials": [
    ["p!=7 and n1!=7", "p != 7 and n1 != 7"],
    ["(a-1)(b-1) != 0", "(a - 1)*(b - 1) != 0"],
    ["p! != 5 and p!≠5", "p! != 5 and p! != 5"],
    ["(p-1)! = -1 (mod p)", "congruent((p - 1)!, -1, p)"],
    ["p!=7 and !odd(x)", "p != 7 and not odd(x)"],
  ],
  "quotients that are no Kronecker symbols": [
    ["2/p = 1", "2/p == 1"],
    ["(x/p) = 2", "x/p == 2"],
    ["(x/p + 1) = 1", "x/p + 1 == 1"],
    ["(x/p)y = 1", "x/p*y == 1"],
  ],
  "properties in words": [
    ["p is odd and p + 2 is prime", "odd(p) and isPrime(p + 2)"],
    ["ab is not a square", "not isSquare(a*b)"],
    ["x/2 is an integer implies |x| is even", "isInteger(x/2) implies even(abs(x))"],
    ["all(k is a prime, k in {a, b})", "all(isPrime(k), k in {a, b})"],
  ],
  "precedence": [
    ["-x^2", "-x^2"],
    ["a^b^p", "a^(b^p)"],
    ["a - b - p", "a - b - p"],
    ["a/b/p", "a/b/p"],
    ["2^-x", "2^(-x)"],
    ["not x = y", "not x == y"],
    ["x in 0:p-1", "x in (0:p - 1)"],
    ["odd(x) ? 1 : odd(y) ? 2 : 3", "odd(x) ? 1 : (odd(y) ? 2 : 3)"],
    ["odd(x) implies odd(y) implies odd(a)", "odd(x) implies (odd(y) implies odd(a))"],
  ],
};

for (const [kind, rows] of Object.entries(READINGS)) {
  Deno.test(`claims are read as people write them: ${kind}`, () => {
    deepStrictEqual(rows.map(([typed]) => [typed, String(refusal(typed))]), rows);
  });
}

Deno.test("a mistake is named, and placed where the mark stands", () => {
  const mistakes: [string, RegExp][] = [
    ["1‸/2x", /ambiguous/],
    ["x ‸mod 2p", /ambiguous/],
    ["x = 1 ‸mod 4", /ambiguous.*congruence/],
    ["x = y ‸mod p", /ambiguous.*congruence/],
    ["5‸!=121", /ambiguous.*u! = v.*u != v/],
    ["(x+1)‸!=x*x!", /ambiguous/],
    ["(p-1)‸!=-1 (mod p)", /ambiguous/],
    ["x‸!=x(x-1)!", /ambiguous/],
    ["p ‸!== 7", /ambiguous/],
    ["2‸^2x", /ambiguous/],
    ["2‸^xy", /ambiguous/],
    ["x‸^-ab", /ambiguous/],
    ["(-1)‸^x(x+1)/2", /ambiguous/],
    ["‸(2/p) = 1", /kronecker\(2, p\).*drop the brackets/],
    ["-1 != ‸(-ab/p)", /kronecker\(-ab, p\)/],
    ["‸(\\frac{2}{p}) = -1", /kronecker\(2, p\)/],
    ["‸(a/b)(b/a) = (-1)^((a-1)(b-1)/4)", /kronecker\(a, b\)/],
    ["1+1‸;", /“;” is out of place/],
    ["‸=29", /before this “=”/],
    ["x in 1:10‸,000", /group digits/],
    ["‸primes(1, 10,000)", /not 3\. To group digits/],
    ["x in ‸[1,2,3]", /set as \{1, 2, 3\}\./],
    ["x in ‸[1, p]", /or a range as 1:p/],
    ["p ‸is an odd prime", /Join several claims with and/],
    ["x is a square ‸(mod p)", /should end before this/],
    ["p ‸is large", /one of: prime, a square/],
    ["p!‸!", /ambiguous/],
    ["‸lamda(1,7,p)", /Unknown function lamda\. Did you mean lambda\?/],
    ["x² + ‸z", /Unknown name z\./],
    ["‸x2", /Did you mean x\^2\?/],
    ["‸gcd + 1", /needs its arguments, as in gcd\(m, n\)/],
    ["1 + ‸lambda(1, p)", /takes 3 arguments, not 2/],
    ["a‸(x + 1", /never closed/],
    ["(x + 1‸]", /Expected \)/],
    ["x +‸", /missing/],
    ["x + ‸* y", /missing before/],
    ["1 ‸000", /side by side/],
    ["x = abs(‸mod 4)", /missing before/],
    ["x ‸≡ 1", /needs its modulus/],
    ["1 + ‸odd(x)", /Expected a number/],
    ["odd(x) and ‸y", /Expected a claim/],
    ["R(‸[1, 0], p)", /Expected a form/],
    ["sum(k, k in 1:3) + ‸k", /outside the sum/],
    ["sum(x, ‸x in 1:3)", /already in use/],
    ["‸sum(x)", /Write sum\(term, k in set\)/],
    ["x ‸± y", /both signs/],
    ["x‸.constructor", /no meaning/],
    ["‸import(1)", /Unknown function/],
    ["‸toString(1)", /Unknown function/],
    ["1:2:‸9", /no step/],
  ];
  for (const [marked, message] of mistakes) {
    const error = refusal(marked.replace("‸", ""));
    ok(error instanceof TextError, `${marked} was read as ${error}`);
    match(error.message, message, marked);
    equal(error.offset, marked.indexOf("‸"), marked);
  }
});

Deno.test("text is read up to each limit, and refused past it with the limit's name", () => {
  const nested = (depth: number, open: string, close = "") =>
    `${open.repeat(depth)}x${close.repeat(depth)}`;
  for (const text of [nested(100, "(", ")"), nested(100, "abs(", ")"), nested(9999, "1+")]) {
    equal(typeof refusal(text), "string");
  }
  const refused: [string, RegExp][] = [
    [nested(101, "(", ")"), /nesting limit of 100/],
    [nested(9000, "[", "]"), /nesting limit of 100/],
    [nested(9000, "-"), /nesting limit of 100/],
    [nested(9000, "2^"), /nesting limit of 100/],
    [nested(4000, "not "), /nesting limit of 100/],
    [nested(2000, "", " mod 2"), /nesting limit of 100/],
    [nested(1500, "true ? 1 : "), /nesting limit of 100/],
    [nested(10_000, "1+"), /limit of 20,000/],
    ["1e100001", /limit of 100,000 digits/],
  ];
  for (const [text, message] of refused) {
    const error = refusal(text) as TextError;
    match(error.message, message, text.slice(0, 20));
    equal(error.code, "limit");
  }
});
