/** The logarithm, ζ and Γ. Their values are real numbers, and rational where that is certain. */
import { abs } from "../arith/integers/integers.ts";
import { brief } from "../base/errors.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { log } from "../reals/elementary.ts";
import { gamma } from "../reals/gamma.ts";
import { zeta } from "../reals/zeta.ts";
import { asReal } from "../syntax/kinds/real.ts";
import { requireRoomFor } from "../syntax/limits.ts";
import { onNumbers, onValues } from "./entry.ts";
import { floor, log2 } from "./operations.ts";

export const REAL_FUNCTIONS = {
  log: onValues({
    usage: "log(u)",
    meaning: "the natural logarithm",
    spellings: ["ln"],
    domain: "real numbers u > 0",
    takes: ["real"],
    gives: "real",
    value: ([u]) => log(asReal(u)),
    tex: "\\log",
    gp: "log",
  }),

  zeta: onNumbers({
    usage: "zeta(s, a)",
    meaning: "Riemann's ζ(s), or Hurwitz's: the sum of 1/(k + a)^s over k ≥ 0",
    notations: ["ζ(s)", "ζ(s,a)"],
    elsewhere: ["zetahurwitz", "HurwitzZeta"],
    domain: "rationals, s ≠ 1 and a > 0",
    optional: 1,
    gives: "real",
    value: ([s, a = 1n]) => zeta(s, a),
    fallsToOne: true,
    tex: "\\zeta",
    unicode: "ζ",
    gp: "preciseZeta",
    gpDefinitions: [
      `preciseZeta(s, a = 1) = localprec(400); if(a == 1, zeta(s), zetahurwitz(s, a));`,
    ],
  }),

  gamma: onNumbers({
    usage: "gamma(x)",
    meaning: "Euler's Γ(x). A quotient such as Γ(x + n)/Γ(x) is an exact rational",
    notations: ["Γ(x)"],
    domain: "rationals but 0, −1, −2, …",
    gives: "real",
    value([x]: Rational[]) {
      const n = abs(floor(x));
      const isPole = typeof x === "bigint" && x <= 0n;
      if (!isPole) requireRoomFor(Number(n) * (log2(n + 1n) - 1.45), () => `Γ near ${brief(n)}`);
      return gamma(x);
    },
    factorials: (x) => ({ above: [x - 1], below: [] }),
    tex: "\\Gamma",
    unicode: "Γ",
    gp: "preciseGamma",
    gpDefinitions: [
      `preciseGamma(x) = localprec(400); if(type(x) == "t_INT", (x - 1)!, gamma(x));`,
    ],
  }),
};
