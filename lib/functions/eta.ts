/** Dedekind's η, the O(…) after the first terms of a series, and exp and log of a series. */
import { InputError } from "../base/errors.ts";
import { ratio, type Rational } from "../arith/integers/rational.ts";
import { exponential, logarithm } from "../series/power/exponential.ts";
import { onGrid, partsOf } from "../series/power/fractional.ts";
import { pochhammer } from "../series/power/pochhammer.ts";
import { productOf } from "../series/power/product.ts";
import { powerOf } from "../series/power/root.ts";
import { Series } from "../series/power/series.ts";
import { onValues } from "./entry.ts";

export const ETA = {
  eta: onValues<Series | Rational>({
    usage: "eta(b)",
    meaning: "Dedekind's b^(1/24)·(b; b)_∞; eta(q^k) is also written η(kτ) or η(kz)",
    spellings: ["η"],
    elsewhere: ["DedekindEta"],
    domain: "a positive power of q",
    takes: ["series"],
    gives: "series",
    value([base]): Series {
      const b = Series.from(base), { inner, grid } = partsOf(b);
      if (inner.monomialCoefficient !== 1n || inner.floor < (grid.offset === 0n ? 1 : 0)) {
        throw new InputError("η needs a positive power of q, as in eta(q^2), which is η(2τ).");
      }
      return productOf([[powerOf(b, ratio(1n, 24n)), 1n], [pochhammer(b, b, Infinity), 1n]]);
    },
    hasFractionalPowers: true,
    tex: "\\eta",
    unicode: "η",
    gp: "dedekindEta",
    gpDefinitions: [
      `
\\\\ GP has no fractional powers of q, so q^(1/24) is a new variable t modulo t^24 - q.
powerOfQ(e) = {
  if(!frac(e), return('q^e));
  if(frac(24*e), error("this script takes only powers of q^(1/24)"));
  my(t = varhigher("rootOfQ", 'q));
  Mod(t, t^24 - 'q)^(24*frac(e))*'q^floor(e);
}`,
      `
dedekindEta(b) = {
  if(type(b) != "t_POL", error("this script takes eta only at whole powers of q"));
  powerOfQ(valuation(b, 'q)/24)*eulerSeries(1, b);
}`,
      `
\\\\ The terms of F whose exponents differ from e by integers, divided by q^frac(e).
termsLike(F, e) = {
  my(t = varhigher("rootOfQ", 'q));
  if(type(F) == "t_POLMOD" && variable(F.mod) == t, polcoef(F.pol, 24*frac(e), t), F);
}`,
    ],
  }),

  bigO: onValues<Series | Rational>({
    usage: "bigO(b)",
    meaning: "the terms of a series from the power b on, which are left unsaid",
    notations: ["O(b)"],
    domain: "a power of q",
    takes: ["series"],
    gives: "series",
    value([b]): Series {
      const { inner, grid } = partsOf(Series.from(b));
      if (b instanceof Series && inner.monomialCoefficient) {
        return onGrid(Series.unknownFrom(inner.floor), grid);
      }
      throw new InputError("O(…) needs a power of q, as in 1 + q + O(q^2). It bounds no number.");
    },
    tex: "O",
    unicode: "O",
    gp: "O",
  }),

  expSeries: onValues<Series | Rational>({
    usage: "expSeries(F)",
    meaning: "the exponential of a series, also written exp(F)",
    domain: "a series that is 0 at q = 0",
    takes: ["series"],
    gives: "series",
    value: ([f]) => exponential(Series.from(f)),
    gp: ([f], write) => `exp(${write.text(f)} + O('q^seriesOrder()))`,
  }),

  logSeries: onValues<Series | Rational>({
    usage: "logSeries(F)",
    meaning: "the logarithm of a series, also written log(F)",
    domain: "a series that is 1 at q = 0",
    takes: ["series"],
    gives: "series",
    value: ([f]) => logarithm(Series.from(f)),
    gp: ([f], write) => `log(${write.text(f)} + O('q^seriesOrder()))`,
  }),
};
