/** Calls of each function on ordinary and on edge arguments: negative, zero and fractional. */

const span = (first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, i) => String(first + i));

const INDICES = [...span(-4, 14), "1/2", "-7/3", "40", "101"];
const RATIONALS = ["0", "1", "-1", "2", "-3", "7", "1/2", "-1/2", "3/4", "-22/7", "-8/27"];
const INTEGERS = [...span(-13, 130), "1/2", "9/4", "-8/27", "2^6 * 3^4 * 7^2", "999 * 1001"];
const LARGE = ["10^12 + 39", "2^64 + 1", "30!", "-6^35"];
const SMALL = span(-2, 6);
const SETS = ["1:0", "1:1", "-1:2", "{1/2, -3, 7}"];
const PRIMES = ["2", "3", "5", "7", "13", "101"];
const MATRICES = [
  "matrix([1, 1], [1, 0])^(-7)",
  ...SMALL.map((n) => `matrix(1/(i + 2j) - i^j, i in 1:${n}, j in 1:${n})`),
];

function calls(names: string, ...lists: string[][]): string[] {
  const tuples = lists.reduce((all, list) => all.flatMap((u) => list.map((v) => `${u}, ${v}`)));
  return names.split(" ").flatMap((name) => tuples.map((args) => `${name}(${args})`));
}

const BOUNDED = [
  "[i, j] in Z^2, i^2 + i j + 2j^2 - 3i <= K",
  "[i, j] in Z^2, i^2 + 3j^2 = 4K",
  "[i, j] in Z^2, i j = 2K + 1",
  "[i, j] in Z^2, abs(i) + abs(j - 1) < K",
  "[i, j] in Z^2, i - j <= K, i + j <= K, j <= 2i + 5, i >= -2j - 9",
  "[i, j] in Z^2, i^4 + j^2 <= K",
  "[i, j] in Z^2, i^2/2 + j^2/3 < K/5",
  "[i, j] in N^2, 2^i + 3j = K",
  "[i, j] in N^2, binomial(i, 2) + j(j + 1)/2 = K",
  "[i, j] in cartesian({1/2, 3}, 0:∞), i j <= K",
  "[i, j] in cartesian(primes(2, 20), 0:∞), i + j^2 = K",
  "[i, j] in cartesian(1:3, {2, 5}), i + j < K",
  "0 < i < j < K",
  "i + j + k = K, i > 0, j > 0, k > 0",
  "[u, v, i, j] in (1:∞)^4, u i + v j = K",
  "i in Z, i^2 <= K, j in 1:i",
];

export const FUNCTION_CASES: readonly string[] = [
  ...BOUNDED.flatMap((conditions) =>
    ["-1", "0", "7", "12"].flatMap((n) =>
      ["sum(i^3 + 2j + 1", "setOf([i, j]", "all(i < j", "some(i = 2j"]
        .map((start) => `${start}, ${conditions.replace(/K/g, `(${n})`)})`)
    )
  ),
  ...RATIONALS.flatMap((u) => [`${u} in Z`, `${u} in N`, `[${u}, 2] in cartesian(0:∞, 1:2)`]),
  ...SMALL.map((n) => `det(1/(i + 2j) + i^j, i in 1:${n}, j in 1:${n})`),
  ...calls("tuples increasing nondecreasing decreasing nonincreasing", SETS, span(-1, 4)),
  ...calls("wholeSteps", ["-2", "0", "3", "1/2"]),
  ...calls("compositions", span(-2, 5), span(-1, 3), ["-1", "0", "1", "2"]),
  ...SETS.flatMap((set) => [`min(${set})`, `max(${set})`, `max(k - k^2, k in ${set})`]),
  ...calls("bernoulli euler harmonic catalan fibonacci lucas doubleFactorial bell", INDICES),
  ...calls("multinomial multinomialOf", SMALL, SMALL, [...SMALL, "1/2"]),
  ...calls("det permanent trace", MATRICES),
  ...calls("matrixEntry", MATRICES.map((a) => `transpose(${a})`), ["1", "2"], ["1", "2"]),
  ...calls("apery franel", INDICES),
  ...calls("qPochhammer qBinomial", ["5", "-2"], SMALL, ["2", "-1", "1/2"]),
  ...calls("coefficient", [
    "eta(q)^24",
    "expSeries(q f_1)",
    "logSeries(f_1)",
    "1/(1 - q + bigO(q^40))",
  ], SMALL),
  ...calls("qFactorial cyclotomic", [...SMALL, "30", "1/2"], ["2", "1", "-1", "0", "-2/3"]),
  ...calls("qInteger", SMALL, ["2", "1", "-1", "1/2"]),
  ...calls("coefficient", ["q derivative(f_1)", "dissection(1/f_1, 2, 1)"], SMALL),
  ...calls("bernoulli euler", ["3000", "500", "998", "1001"]),
  ...calls("bernoulli euler legendreP", INDICES, RATIONALS),
  ...calls("harmonic", INDICES, [...SMALL, "1/2", "101"]),
  ...calls("harmonic", ["5000", "10001"], ["1", "3", "-2"]),
  ...calls("pochhammer", RATIONALS, INDICES),
  ...calls("lucasU lucasV", INDICES, ["0", "1", "2", "-3", "1/2"], ["0", "1", "-1", "4", "2/3"]),
  ...calls("stirling1 stirling2", INDICES, SMALL),
  ...calls("stirling1 stirling2", ["400", "401", "450"], ["1", "7", "200", "399", "401"]),
  ...calls("sumOfSquares", [...span(-1, 9), "24", "33"], [...INDICES, "96", "1000"]),
  ...calls("partitionCount tau hurwitz classNumber pell primePi prime primitiveRoot", INTEGERS),
  ...calls("partitionCount tau", ["1000", "9973", "99991", "10^5"]),
  "partitionCount(300004) mod 2^31",
  ...calls("tau", ["30!", "2^100"]),
  ...calls("hurwitz", ["3 * 12^2", "4 * 15^2", "10^6 + 3", "10^6"]),
  ...calls("classNumber", [...span(-200, -14), ...span(131, 700), "4 * 10^6 + 4", "5 * 77^2"]),
  ...calls("pell", ["661", "991", "10^9 + 9", "1000099"]),
  ...calls("primePi", ["2^24", "2^24 + 43", "10^8", "4099^2", "4099^2 - 1"]),
  ...calls("prime", ["1077871", "1077872", "5 * 10^6"]),
  ...calls("phi mu divisorCount primeDivisors omega bigOmega liouville", [...INTEGERS, ...LARGE]),
  ...calls("radical squarefreePart isSquarefree nextPrime isPower", [...INTEGERS, ...LARGE]),
  ...calls("sigma isPower digitSum", [...INDICES, "64", "-8/27", ...LARGE], [...SMALL, "1/2"]),
  ...calls("ceil fractionalPart sign numerator denominator digitSum", [...RATIONALS, ...LARGE]),
  ...calls("order", INDICES, [...span(-1, 16), "10^12 + 39", "2^40"]),
  ...calls("fermatQuotient", [...PRIMES, "1", "9"], RATIONALS),
  ...calls("mod valuation", [...RATIONALS, "50/3", "3/50"], [...SMALL, "10", "1/2"]),
  ...calls("divides", [...SMALL, "1/2"], [...RATIONALS, "50/3"]),
  // Irrational values are compared by their first digits.
  ...[
    ...calls("sin cos tan cot sec csc", ["pi/7", "-4pi/9", "2"]),
    ...calls("exp log zeta gamma", ["7/3", "5", "3/2"]),
    ...calls("realPart imaginaryPart", ["conj(exp(2 pi i/7))", "rootOfUnity(9)^2", "(2 + i)^3/7"]),
    ...calls("nthRoot", ["2", "-5/7"], ["3", "5"]),
  ].map((value) => `floor(10^20 * ${value} + 1/3)`),
  "binomial(sqrt(2) * sqrt(8) + i^2, 2)",
  ...PRIMES.flatMap((p) =>
    calls("padicGamma", [p], [...RATIONALS, "100", "-101"])
      .flatMap((call) => [1, 2, 3, 7].map((e) => `mod(${call}, ${p}^${e})`))
  ),
];
