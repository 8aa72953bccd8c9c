/** Random texts of the claim language, with every operator and function, in a few variables. */
import * as fc from "fast-check";

/** Among them are names that PARI/GP keeps for itself, or cannot read. */
export const VARIABLES = ["a", "x", "I", "eta", "θ", "n1"];

const TEMPLATES = {
  N: [
    ...["N + N", "N - N", "N * N", "N / N", "-N", "N ^ I", "(-1)^I", "P!", "I mod P", "T ? N : N"],
    ...[
      "abs(N)",
      "floor(N)",
      "min(N, N)",
      "max(N, N, N)",
      "gcd(I, I)",
      "gcd(I, I, I)",
      "lcm(I, I)",
    ],
    ...[
      "sqrt(N^2)",
      "binomial(N, I)",
      "binomial(I, I)",
      "sigma(N)",
      "kronecker(I, I)",
      "isqrt(I^2 + P)",
      "valuation(12 I, P)",
      "size(S)",
    ],
    ...[
      "R(F, 12 P)",
      "w(D)",
      "conductor(D)",
      "discriminant(F)",
      "sum(#[2], # in {F})",
      "lambda(P, P, P^2)",
    ],
    ...["lambda(P, P, 2000 + P)", "eulerCoefficient(P, P, 3 I)", "rootsOfUnitySum(P, I)"],
    ...["sum(N * #, # in S)", "sum(#^2, # in N:N, odd(#))", "product(# + N, # in N:N)"],
    ...["product(#, # in S, # != N)", "sum(#u * #v + N, [#u, #v] in solutions(F, P * P), #u > 0)"],
    ...["sum(#[1], # in partitions(P))", "sum(#[3], # in H(D))", "(P^(10^30 + P) - I) mod P"],
  ],
  T: [
    ...[
      "N == N",
      "N != N",
      "N < N",
      "N <= N < N",
      "N > N",
      "N >= N",
      "P! == N",
      "T == T",
      "T != T",
    ],
    ...["not T", "T and T", "T or T", "T implies T", "true", "false", "N in S", "S == S", "F != F"],
    ...["isInteger(N)", "isPrime(N)", "isSquare(N)", "odd(I)", "even(I)", "divides(I, I)"],
    ...[
      "congruent(N, N, P)",
      "congruent(I, I, I, P)",
      "congruentToAny(I, I, I, P)",
      "[0, 0] == [0, N]",
    ],
    ...[
      "congruent(I^(10^40 + P) - N, I, P)",
      "isDiscriminant(N)",
      "isClass(F, D)",
      "equivalent(F, F)",
    ],
    ...[
      "all(# > N, # in S)",
      "some(# == N, # in S, T)",
      "all(#u < #v, [#u, #v] in solutions(F, P))",
    ],
    ...["all(compose(#, inverse(#)) == principal(discriminant(#)), # in H(D))"],
  ],
  S: [
    ...["N:N", "{N, N, N}", "primes(N, 5 N)", "divisors(6 P)", "union(S, S)", "setOf(#^2, # in S)"],
    ...["setOf(N / #, # in S, # != 0)"],
  ],
  F: ["[P, I, 40 P]", "[P, 0, P]", "[P, 1, 1]", "reduce(F)", "inverse(F)", "principal(D)"],
  other: [
    ...["solutions(F, P * P * P)", "H(D)", "partitions(I)", "setOf(compose(#, #), # in H(D))", "F"],
    "solutions(F, I)",
  ],
};

/** Every template can stand at the root, and N, T, S and F in it are filled in at random. */
export const randomClaim: fc.Arbitrary<string> = fc.gen().map((draw) => {
  let bound = 0;
  const pick = <T>(list: T[]) => draw(() => fc.noBias(fc.constantFrom(...list)));
  const integer = (min: number, max: number) => draw(() => fc.noBias(fc.integer({ min, max })));

  function fill(kind: string, depth: number): string {
    if (kind === "P") return String(integer(1, 9));
    if (kind === "D") return String(-4 * integer(1, 300) + integer(0, 1));
    const isLeaf = kind === "I" || (kind === "N" && (depth <= 0 || integer(0, 3) === 0));
    if (isLeaf) return pick([String(integer(-6, 9)), pick(VARIABLES)]);
    const templates = TEMPLATES[kind as "N"];
    const name = `k${bound++}`;
    return pick(depth > 0 ? templates : templates.slice(0, 3))
      .replace(/#([uv]?)/g, (_, letter) => letter + name)
      .replace(/\b[NTSFIPD]\b/g, (inner) => `(${fill(inner, depth - 1)})`);
  }
  return fill(pick(["N", "N", "N", "T", "T", "T", "S", "other"]), integer(1, 3));
});
