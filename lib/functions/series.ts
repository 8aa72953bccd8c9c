/** Coefficients of power series, and sums over roots of unity. */
import { call } from "../syntax/notation/coq_terms.ts";
import { eulerProductCoefficient } from "../series/coefficient.ts";
import { rootsOfUnitySum } from "../series/roots_of_unity.ts";
import { type Expr, isLiteral } from "../syntax/tree.ts";
import { unusedName } from "../syntax/notation/idioms.ts";
import { Level, type TexPiece, type Writer } from "../syntax/notation/piece.ts";
import { enclose } from "../syntax/notation/tex_atoms.ts";
import { INTEGER, onIntegers } from "./entry.ts";

export const SERIES = {
  lambda: onIntegers({
    usage: "lambda(a, b, n)",
    meaning: "λ(a,b;n), the coefficient of q^n in q∏(1 − q^(ak))³(1 − q^(bk))³",
    spellings: ["λ"],
    domain: "integers a, b, n ≥ 1",
    everyValue: INTEGER,
    value: ([a, b, n], methods) => methods.lambda(a, b, n),
    known: ({ isInteger, leastSign }) => isInteger && leastSign > 0 && { isInteger },
    tex: (args, write) => `\\lambda${enclose(lambdaArguments(args, write))}`,
    unicode: (args, write) => `λ(${lambdaArguments(args, write)})`,
    gp: "lambda",
    gpDefinitions: [`
\\\\ The coefficient of q^n in q * prod (1 - q^(ak))^3 (1 - q^(bk))^3: from that product for small
\\\\ n, then by Jacobi's identity, and past 10^13 as a sum over solutions, which it then does not check.
lambda(a, b, n) = {
  if(n <= 2000, return(polcoef((eulerProduct(a, n)*eulerProduct(b, n))^3, n - 1, 'q)));
  my(N = 8*(n - 1) + a + b, [A, B] = [max(a, b), min(a, b)], total = 0, y);
  if(n > 10^13*A,
    return(vecsum([s[1]*s[2] | s <- solutions([a, 0, b], N), s % 4 == [1, 1]])));
  forstep(x = 1, sqrtint(N \\ A), 2,
    if((N - A*x^2) % B == 0 && issquare((N - A*x^2)/B, &y), total += kronecker(-4, x*y)*x*y));
  total;
}`],
    coq: (args, write) => call("lambda", ...args.map((n) => write.atLeast(1n, n))),
  }),

  eulerCoefficient: onIntegers({
    usage: "eulerCoefficient(m, e, n)",
    meaning: "the coefficient of q^n in ∏(1 − q^(mk))^e, multiplied out",
    domain: "integers, m ≥ 1, 0 ≤ e ≤ 24",
    value: ([m, e, n]) => eulerProductCoefficient(m, e, n),
    tex: eulerCoefficientTex,
    gp: "eulerCoefficient",
    gpDefinitions: [
      `
\\\\ The product of 1 - q^(mk) over k >= 1, as far as q^n.
eulerProduct(m, n) = if(m > n, 1, eta('q^m + O('q^(n + 1))));`,
      `eulerCoefficient(m, e, n) = if(n < 0 || n % m, 0, polcoef(eulerProduct(1, n/m)^e, n/m, 'q));`,
    ],
    coq: ([m, e, n], write) => {
      const terms = [write.atLeast(1n, m), write.atLeast(0n, e), write.integer(n)];
      write.require(`(${terms[1]} <= 24)`);
      return call("eulerCoefficient", ...terms);
    },
  }),

  rootsOfUnitySum: onIntegers({
    usage: "rootsOfUnitySum(m, n)",
    meaning: "the sum of the n-th powers of the m-th roots of unity",
    domain: "integers, m ≥ 1",
    value: ([m, n]) => rootsOfUnitySum(m, n),
    tex: ([m, n], write) => ({
      text: `\\sum_{\\zeta^{${write.text(m)}}=1}\\zeta^{${write.text(n)}}`,
      level: Level.product,
      isOpen: true,
    }),
    gp: "rootsOfUnitySum",
    gpDefinitions: [`
rootsOfUnitySum(m, n) = {
  simplify(lift(sum(r = 0, m - 1, Mod('z, polcyclo(m, 'z))^(r*n % m))));
}`],
  }),
};

function lambdaArguments([a, b, n]: readonly Expr[], write: Writer): string {
  return `${write.text(a)},${write.text(b)};${write.text(n)}`;
}

function eulerCoefficientTex(args: readonly Expr[], write: Writer): TexPiece {
  const [m, e, n] = args;
  const k = unusedName(args, "kjir");
  const step = isLiteral(m, 1n) ? k : write.operand(m, Level.atom, true) + k;
  const text = `[q^{${write.text(n)}}]\\prod_{${k}\\ge 1}(1-q^{${step}})^{${write.text(e)}}`;
  return { text, level: Level.product, isOpen: true };
}
