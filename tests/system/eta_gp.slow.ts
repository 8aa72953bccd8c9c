/** η, indefinite forms and valuations have the same values in PARI/GP as in our evaluator. */
import { deepStrictEqual } from "node:assert/strict";
import { evaluate } from "../../lib/evaluate/evaluate.ts";
import { toGp, valueGp } from "../../lib/export/gp.ts";
import { calledIn, gpPrelude } from "../../lib/export/gp_library.ts";
import { parse } from "../../lib/syntax/read/parse.ts";
import { evaluateInGp, gpTest } from "./gp.ts";

let seed = 24;
function between(lo: number, hi: number): number {
  seed = seed * 48271 % 2147483647;
  return lo + seed % (hi - lo + 1);
}

/** Without a formula of its own, gp is given the export. */
async function compare(cases: [ours: string, theirs?: string][]) {
  const codes = cases.map(([text, code]) => code ?? toGp(parse(text)));
  const theirs = await evaluateInGp(codes, gpPrelude(calledIn(codes.join())));
  const wrong = cases.filter(([text], i) => valueGp(evaluate(text)) !== theirs[i]);
  deepStrictEqual(wrong.slice(0, 3), []);
}

gpTest("sums and quotients of η's at fractional multiples of τ", async () => {
  // In gp, t stands for q^(1/48).
  await compare(Array.from({ length: 120 }, () => {
    const [k, l, m] = [between(1, 6), between(1, 6), between(1, 6)];
    const [a, b, c, n] = [between(-4, 4), between(1, 4), between(-2, 2), between(-20, 200)];
    const formula = (eta: (k: number) => string, root: string) =>
      `(${eta(k)}^(${a})*${eta(l)}^${b} + 2*${eta(m)})^(${c}) + ${root} + 1`;
    const ours = formula((k) => `eta(q^(${k}/2))`, "q^(1/48)");
    const theirs = formula((k) => `(t^${k}*eta(t^${24 * k} + O(t^600)))`, "t");
    return [`coefficient(${ours}, ${n}/48)`, `polcoef(${theirs}, ${n}, t)`];
  }));
});

gpTest("the export of η, of first terms and of a long factorial", async () => {
  await compare([
    ["coefficient(eta(q)^24, 100)"],
    ["coefficient(eta(q^2)^2/eta(q), 81/8)"],
    ["coefficient(1/eta(q), 40 - 1/24)"],
    ["eta(q) = q^(1/24) f_1"],
    ["eta(q) = q^(1/12) f_1"],
    ["eta(q) = sum(kronecker(12, n) q^(n^2/24), n in 1:∞)"],
    ["eta(q) = sum(kronecker(-3, n) q^(n^2/24), n in 1:∞)"],
    ["all(eta(q)^n = q^(n/24) (1 - n q + O(q^2)), n in -3:25)"],
    ["valuation((2^60)!, 12)"],
    ["eta(q^2)^5/(eta(q)^2 eta(q^4)^2) = sum(q^(n^2), n in Z)"],
    ["eta(q)^2/eta(q^2) = sum(q^(n^2), n in Z)"],
    ["eta(q)^24 = q - 24q^2 + 252q^3 + …"],
    ["eta(q)^24 = q - 24q^2 + 253q^3 + …"],
    ["eta(q^5)^5/eta(q) ≡ eta(q)^24 (mod 5)"],
    ["eta(q^5)^5/eta(q) ≡ eta(q)^24 (mod 125)"],
  ]);
});

gpTest("binary forms of any discriminant", async () => {
  await compare(Array.from({ length: 1500 }, (_, i) => {
    const size = i % 2 ? 4 : 40, [a, b, c] = [0, 0, 0].map(() => between(-size, size));
    const n = between(-size * 5, size * 5), form = `(${a})*x^2 + (${b})*x*y + (${c})*y^2`;
    const text = `some(${form} = ${n}, [x, y] in Z^2)`;
    if (!Number.isInteger(Math.sqrt(b * b - 4 * a * c))) return [text];
    // gp has no forms of a square discriminant, whose least solutions are small.
    const roots = `if(P == 0, 1, poldegree(P) > 0 && #[r | r <- nfroots(, P), type(r) == "t_INT"])`;
    const at = `my(P = subst(${form} - (${n}), 'y, k) + 0*'x); ${roots}`;
    return [text, `sum(k = -${size * size * 5}, ${size * size * 5}, ${at}) > 0`];
  }));
});

gpTest("valuations of products of factorials, binomials and powers", async () => {
  const factor = () =>
    [
      `${between(0, 300)}!`,
      `binomial(${between(-50, -1)}, ${between(0, 40)})`,
      `binomial(${between(200, 400)}, ${between(0, 200)})`,
      `catalan(${between(0, 99)})`,
      `doubleFactorial(${between(0, 99)})`,
      `(-${between(1, 60)}/${between(1, 60)})^${between(100, 200)}`,
    ][between(0, 5)];
  await compare(Array.from({ length: 400 }, () => {
    const value = `(${factor()})*(${factor()})/(${factor()})^${between(0, 3)}`;
    const [code, p] = [toGp(parse(value)), between(2, 40)];
    const theirs = `valuation(numerator(${code}), ${p}) - valuation(denominator(${code}), ${p})`;
    return [`valuation(${value}, ${p})`, theirs];
  }));
});
