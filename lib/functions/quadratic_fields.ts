/** Class numbers and Pell's equation. */
import { brief, InputError } from "../base/errors.ts";
import { isSquare } from "../arith/integers/integers.ts";
import { classNumber } from "../forms/class_group.ts";
import { hurwitz, realClassNumber } from "../forms/class_numbers.ts";
import { pell } from "../forms/pell.ts";
import { sized } from "../syntax/limits.ts";
import { always, onIntegers, onNumbers } from "./entry.ts";

export const QUADRATIC_FIELDS = {
  classNumber: onIntegers({
    usage: "classNumber(d)",
    meaning: "the class number of the quadratic order of discriminant d, the wide one if d > 0",
    notations: ["h(d)"],
    elsewhere: ["qfbclassno", "quadclassunit", "NumberFieldClassNumber"],
    domain: "nonsquares d ≡ 0, 1 (mod 4) from −10^13 to 10^11",
    value([d]): bigint {
      if ((d & 3n) > 1n) {
        throw new InputError(
          `classNumber(d) needs a discriminant, which is 0 or 1 modulo 4, but d is ${brief(d)}. ` +
            `Adjoining its square root gives the discriminant ${brief(4n * d)}.`,
        );
      }
      if (d < 0n) return classNumber(d);
      if (!isSquare(d)) return realClassNumber(d);
      throw new InputError(`classNumber(d) needs a d that is no square, but d is ${brief(d)}.`);
    },
    tex: "h",
    unicode: "h",
    gp: "classNumber",
    gpDefinitions: [`classNumber(d) = if(d < 0, qfbclassno(d), quadclassunit(d).no);`],
  }),

  hurwitz: onNumbers({
    usage: "hurwitz(n)",
    meaning: "the Hurwitz class number: −1/12 at 0, and 0 where −n is no discriminant",
    elsewhere: ["qfbhclassno"],
    known: always,
    value: ([n]) => typeof n === "bigint" ? hurwitz(n) : 0n,
    gp: "hurwitz",
    gpDefinitions: [`hurwitz(n) = if(isInteger(n) && n >= 0, qfbhclassno(n), 0);`],
  }),

  pell: onIntegers({
    usage: "pell(d)",
    meaning: "the least [x, y] in positive integers with x² − dy² = 1",
    elsewhere: ["quadunit"],
    domain: "nonsquare integers d ≥ 2",
    gives: "tuple 2",
    value: ([d]) => pell(d, sized).map(sized),
    gp: "pell",
    gpDefinitions: [
      `pell(d) = my(u = quadunit(4*d)); if(norm(u) < 0, u = u^2); [real(u), imag(u)];`,
    ],
  }),
};
