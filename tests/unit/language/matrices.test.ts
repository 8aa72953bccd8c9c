import { deepStrictEqual, equal, match, throws } from "node:assert/strict";
import { checkConjecture, evaluate } from "../../../lib/mod.ts";
import { parse } from "../../../lib/syntax/read/parse.ts";
import { shapeOf } from "../../../lib/syntax/shape.ts";
import { toTex } from "../../../lib/syntax/write/tex.ts";
import { toText } from "../../../lib/syntax/write/text.ts";
import { toUnicode } from "../../../lib/syntax/write/unicode.ts";

const R = String.raw;

/** Each is true with the first text between « and », and false with the second. */
const STATEMENTS = {
  Cassini: R`for n in 1:9
    claim \begin{vmatrix}F_{n+1}&F_n\\F_n&F_{n-1}\end{vmatrix}=«(-1)^n¦1»`,
  "powers of Q": R`for n in -5:5
    let Q = \left(\begin{array}{cc}1&1\\1&0\end{array}\right)
    claim Q^n = F_n Q + F_{n-1} and \det Q^n = (-1)^n and (Q^n)_{1,2} = F_n«¦ Q[2, 2]»`,
  columns: R`for n in 1:9
    claim \begin{bmatrix}1&1\\1&0\end{bmatrix}^n\begin{bmatrix}1\\0\end{bmatrix}=\begin{bmatrix}F_{n+«1¦2»}\\F_n\end{bmatrix}`,
  "a column that is a binomial": R`for n in 1:5
    claim \begin{pmatrix}2n\\n\end{pmatrix}=\sum_{k=0}^n\binom nk^«2¦3»`,
  Pisano: R`for p in primes(«7¦5», 2000)
    claim matrix([1, 1], [1, 0])^(p^2 - 1) ≡ 1 (mod p)`,
  Borchardt: R`for n in 1:5
    claim \mathrm{per}\left[\frac1{i+j}\right]_{1\le i,j\le n}\det\left[\frac1{i+j}\right]_{1\le i,j\le n}=\det\left[\frac1{(i+j)^«2¦3»}\right]_{1\le i,j\le n}`,
  derangements: R`for n in 0:7
    claim permanent(i = j ? 0 : 1, i in 1:n, j in 1:n) = n! sum((-1)^k/k!, k in «0¦1»:n)`,
  Vandermonde: R`for n in 1:5
    claim det(q^(i j), i in 0:n-1, j in 0:n-1) = product(«q^j - q^i¦q^i - q^j», i in 0:n-1, j in i+1:n-1)`,
  "the inverse of Pascal's matrix": R`for n in 1:5
    claim \left[\binom ij\right]_{0\le i,j\le n}^{-1}=\left((-1)^{«i-j¦i»}\binom ij\right)_{0\le i,j\le n}`,
  "a product in its order": R`for n in 1:5
    let A(0) = matrix([1, 0], [0, 1])
    let A(m) = «A(m - 1) matrix([m, 1], [1, 0])¦matrix([m, 1], [1, 0]) A(m - 1)»
    claim A(n) = \prod_{k=1}^n\begin{pmatrix}k&1\\1&0\end{pmatrix}`,
  "Schur's determinant": R`for n in 1:6
    claim det(exp(2 pi i j k/n), j in 1:n, k in 1:n)^4 = n^«(2n)¦n»`,
  "entries with a root": R`for n in 1:5
    claim det(matrix([sqrt(5), 1], [1, sqrt(5)])^n) = «4¦6»^n`,
  Dixon: R`for a, b, c in 0:3
    claim \sum_{k=-a}^a«(-1)^k¦»\binom{a+b}{a+k}\binom{b+c}{b+k}\binom{c+a}{c+k}=\binom{a+b+c}{a,b,c}`,
};

for (const [name, text] of Object.entries(STATEMENTS)) {
  Deno.test(`${name} holds, and its twin is refuted`, () => {
    const verdicts = ["$1", "$2"].map((part) =>
      checkConjecture(text.replace(/«(.*)¦(.*)»/, part).replace(/^ +/gm, "")).verdict
    );
    deepStrictEqual(verdicts, ["holds", "refuted"]);
  });
}

Deno.test("a matrix reads back as it is written", () => {
  for (
    const text of [
      "det(matrix([1, q], [2, 3])^2) = trace(transpose(matrix([4])))",
      "permanent(i + j, i in 1:2, j in 1:2) = multinomialOf(3, 1, 2)",
      "matrixEntry(matrix(i j, i in 1:2, j in 1:3), 1, 2) = det(q^i, i in 1:2, j in 1:2)",
    ]
  ) {
    const tree = parse(text);
    for (const write of [toText, toUnicode, toTex]) {
      equal(shapeOf(parse(write(tree))), shapeOf(tree));
    }
  }
});

Deno.test("only a matrix of exact entries is proved by computing it", () => {
  equal(checkConjecture("claim matrix([0, -1], [1, 0])^2 = -1").verdict, "proved");
  equal(checkConjecture("try terms <= 9\nclaim matrix([f_1])^2 = f_1^2").verdict, "holds");
  for (const claim of ["matrix([f_1]) != f_1", "not (matrix([f_1]) = f_1)"]) {
    equal(checkConjecture(`try terms <= 9\nclaim ${claim}`).verdict, "incomplete");
  }
});

Deno.test("a multinomial that leaves out its last entry is warned of", () => {
  const text = "for n in 0:3\nclaim " + R`\sum_{a=0}^n\sum_{b=0}^n\binom{n}{a,b}=3^n`;
  match(checkConjecture(text).warnings[0].message, /n − a − b\) it holds/);
});

Deno.test("what has no value is refused by its cause", () => {
  const causes = {
    "matrix([1, 2], [2, 4])^(-1)": /determinant is 0/,
    "matrix([1, 2], [3])": /one length/,
    "matrix([1, 2]) = matrix([1], [2])": /1×2 and 2×1/,
    "matrix([1, 2])^2": /square/,
    "matrix([1]) < 2": /this is a matrix/,
    "matrix([1/2]) ≡ 1 (mod 2)": /shares a factor/,
    "permanent(1, i in 1:31, j in 1:31)": /limit of 30 rows/,
  };
  for (const [text, cause] of Object.entries(causes)) throws(() => evaluate(text), cause);
});
