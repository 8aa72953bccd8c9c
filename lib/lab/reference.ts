/** The parts of the language's reference that are no functions. A test reads every example. */

type Entry = [examples: string[], meaning: string];

export const CLAUSES: readonly Entry[] = [
  [["for p in primes(3, 500)", "for n in 1:100"], "runs through a set, in order"],
  [["for [x, y] in solutions([1, 0, 7], p)"], "runs through pairs, or through forms [a, b, c]"],
  [["for prime r > 3", "for m >= 1"], "has no end, and runs for about a second of work"],
  [["for indeterminate z"], "is a further variable of polynomials and series"],
  [["try r <= 1000", "try m <= 50, terms <= 200"], "says how far to search, and to compare series"],
  [["try digits <= 100"], "says how closely to compare real numbers"],
  [["assume p != 7"], "passes over the values for which this is false"],
  [["let s = x + y", "let f(k) = k^2 + 1"], "names a value or a function"],
  [["let a(0) = 1", "let a(k) = k a(k-1)"], "a recurrence, whose values are a(k) or a_k"],
  [["claim s^2 < 2p"], "has to be true on every instance; there may be several"],
  [["# a comment"], "reaches to the end of its line"],
];

/** In the variables a, b, n, p, x and y. */
export const NOTATION: readonly Entry[] = [
  [["4ax^2", "a(x + y)", "x²", "n!"], "products need no sign"],
  [["7/2", "x/(2y)"], "division is exact, and 1/2x is refused as ambiguous"],
  [["x = y", "x != y", "x ≠ y", "0 < x <= y"], "comparisons, which may be chained"],
  [["x ≡ 1 (mod 4)", "x = 1 (mod 4)", "p ≡ 1, 9 (mod 20)"], "congruences, of fractions too"],
  [["p | n", "p ∤ n", "|x|"], "divides, does not divide, absolute value"],
  [["odd(x) and not odd(y)", "x > 0 or y > 0", "odd(n) implies odd(n^2)"], "logic"],
  [["odd(n) ? 1 : -1"], "a choice between two values"],
  [["1:n", "{1, 2, 4}", "x in 1:n"], "a range with both its ends, a set, membership"],
  [["sum(k^2, k in 1:n)", "product(k, k in 1:n, odd(k))"], "over a set, perhaps with a condition"],
  [["all(k < p, k in 1:n)", "some(k^2 = n, k in 0:n)"], "for every member, for at least one"],
  [["setOf(mod(k^2, p), k in 1:p)"], "the set of these values"],
  [["sum(d, d | n)", "count(u^2 + v^2 = n, [u, v] in Z^2)"], "over all that a condition allows"],
  [["odd(u) if p = u^2 + 4v^2"], "for every solution in the letters that are not declared"],
  [["B_n", "H_n", "F_n", "σ_3(n)", "λ(1, 7; p)"], "functions as papers print them"],
  [["(q; q)_∞", "f_2", "sum(q^(k^2), k in Z)", "[q^n] 1/f_1"], "power series in q"],
  [["eta(q^2)^12", "1 + q + O(q^2)"], "Dedekind’s η, and the first terms of a series"],
  [["[n]_q ≡ 0 (mod cyclotomic(n))", "qBinomial(2n, n)"], "q-congruences"],
  [["sqrt(-3)", "exp(2 pi i/n)", "cos(pi/7)"], "algebraic numbers, which are compared exactly"],
  [["sum(1/(k 2^k), k in 1:∞) = log(2)", "zeta(3)"], "real numbers, which are compared by digits"],
  [["matrix([1, 1], [1, 0])^n", "det(i + j, i in 1:n, j in 1:n)"], "matrices and determinants"],
  [["\\sum_{k=1}^{p-1}\\frac1k\\equiv0\\pmod{p^2}"], "LaTeX, below the \\def lines that it needs"],
];
