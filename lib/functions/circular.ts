/** π, i, the roots of unity and the trigonometric functions. */
import { Formal } from "../series/formal/formal.ts";
import { asNumber } from "../syntax/kinds/formal.ts";
import { InputError } from "../base/errors.ts";
import * as field from "../algebra/algebraic/numbers.ts";
import { Algebraic, type Exact, rootOfUnity } from "../algebra/algebraic/numbers.ts";
import { PiMultiple } from "../algebra/algebraic/pi_multiple.ts";
import { type Circular, circular } from "../algebra/algebraic/trigonometry.ts";
import { ratio } from "../arith/integers/rational.ts";
import { briefly } from "../syntax/kinds/algebraic.ts";
import * as reals from "../reals/elementary.ts";
import { Real } from "../reals/real.ts";
import { asReal, REAL } from "../syntax/kinds/real.ts";
import { beyondAngles } from "../syntax/kinds/angle.ts";
import { isWithin, widest } from "../syntax/kinds/mod.ts";
import { Level } from "../syntax/notation/piece.ts";
import { isLiteral, type Type } from "../syntax/tree.ts";
import { type Value } from "../syntax/values.ts";
import { atLeast } from "./domains.ts";
import { type Builtin, type Entry, onValues, type Signature } from "./entry.ts";
import { signOf } from "../algebra/algebraic/order.ts";
import { raise } from "../algebra/algebraic/powers.ts";

/** The value of a function where it is not algebraic. */
function transcendental(name: Circular | "exp", u: Value): Value {
  const x = asReal(u);
  if (name === "exp" || name === "sin" || name === "cos") return reals[name](x);
  const [sin, cos] = [reals.sin(x), reals.cos(x)];
  const [top, bottom] = { tan: [sin, cos], cot: [cos, sin], sec: [1n, cos], csc: [1n, sin] }[name];
  return REAL.divide(top, bottom);
}

function onAngles([given = "number"]: readonly Type[]): Signature {
  const beyond = beyondAngles();
  const takes = isWithin(given, beyond) ? widest([given]) : beyond;
  return { takes: [takes], gives: given === "angle" ? "algebraic" : beyond };
}

/** u/π, if that is algebraic. */
function coefficientOf(u: Value): Exact | undefined {
  return u instanceof PiMultiple ? u.coefficient : u === 0n ? u : undefined;
}

function trigonometric(name: Circular, meaning: string, gp: string, more: string[] = []): Builtin {
  return onValues({
    usage: `${name}(u)`,
    meaning,
    domain: "real numbers; exact at rational multiples of π",
    signature: onAngles,
    value([u]): Value {
      const t = coefficientOf(u);
      return t === undefined || t instanceof Algebraic
        ? transcendental(name, u)
        : circular(name, t);
    },
    tex: `\\${name}`,
    gp,
    gpDefinitions: more,
  });
}

function constant(name: string, type: Type, entry: Omit<Entry, "usage">): Builtin {
  const unicode = (): string => entry.symbol!;
  return onValues({ usage: `${name}()`, domain: "", takes: [], gives: type, unicode, ...entry });
}

function ofComplex(name: string, meaning: string, gp: string, of: (x: Exact) => Exact): Builtin {
  return onValues<Exact>({
    usage: `${name}(u)`,
    meaning,
    domain: "algebraic numbers",
    takes: ["algebraic"],
    gives: "algebraic",
    value: ([u]) => of(u),
    gp,
  });
}

function realPart(x: Exact): Exact {
  return field.multiply(field.add(x, field.conjugate(x)), field.HALF);
}

function overI(x: Exact): Exact {
  return field.multiply(x, rootOfUnity(ratio(-1n, 4n)));
}

export const CIRCULAR = {
  piConstant: constant("piConstant", "angle", {
    meaning: "π, written pi or π where that is no declared name",
    symbol: "π",
    value: () => new PiMultiple(1n),
    tex: () => "\\pi ",
    gp: "precisePi",
    gpDefinitions: [`precisePi() = localprec(400); Pi;`],
  }),

  imaginaryUnit: constant("imaginaryUnit", "algebraic", {
    meaning: "√−1, written i where that is no declared name",
    symbol: "i",
    value: () => rootOfUnity(ratio(1n, 4n)),
    tex: () => "i",
    gp: () => "I",
  }),

  rootOfUnity: onValues({
    usage: "rootOfUnity(n)",
    meaning: "exp(2πi/n)",
    notations: ["ζ_n"],
    domain: "integers 1 ≤ n ≤ 100,000",
    gives: "algebraic",
    value: ([n]) => rootOfUnity(ratio(1n, atLeast(1n, n, "rootOfUnity(n)", "n"))),
    tex: ([n], write) => `\\zeta_{${write.text(n)}}`,
    gp: "rootOfUnity",
    gpDefinitions: [`rootOfUnity(n) = exp(2*precisePi()*I/n);`],
  }),

  nthRoot: onValues<Exact>({
    usage: "nthRoot(u, n)",
    meaning: "u^(1/n), but the real root of a negative u if n is odd",
    domain: "an algebraic u, an integer 1 ≤ n ≤ 1,000",
    takes: ["algebraic", "number"],
    gives: "algebraic",
    value([u, n]): Value {
      const index = atLeast(1n, n, "nthRoot(u, n)", "n");
      const sign = index % 2n === 1n && field.isReal(u) ? signOf(u) : 1n;
      return field.multiply(raise(field.multiply(u, sign), ratio(1n, index)), sign);
    },
    tex: ([u, n], write) => ({
      text: `\\sqrt[${write.text(n)}]{${write.text(u)}}`,
      level: Level.power,
    }),
    gp: "nthRoot",
    gpDefinitions: [`
nthRoot(u, n) = {
  u = nearest(u);
  if(n % 2 && !imag(u) && u < 0, -principalPower(-u, 1/n), principalPower(u, 1/n));
}`],
  }),

  exp: onValues({
    usage: "exp(u)",
    isExponential: true,
    meaning: "the exponential, also written e^u",
    domain: "real numbers, and rational multiples of πi",
    signature: onAngles,
    value([u]): Value {
      const t = coefficientOf(u);
      const turns = t === undefined ? t : field.multiply(overI(t), field.HALF);
      const isExact = turns !== undefined && !(turns instanceof Algebraic);
      return isExact ? rootOfUnity(turns) : transcendental("exp", u);
    },
    tex: ([u], write) =>
      isLiteral(u, 1n) ? "e" : { text: `e^{${write.text(u)}}`, level: Level.power },
    gp: "preciseExp",
    gpDefinitions: [`preciseExp(u) = localprec(400); exp(u);`],
  }),

  sin: trigonometric("sin", "the sine", "sin"),
  cos: trigonometric("cos", "the cosine", "cos"),
  tan: trigonometric("tan", "the tangent", "tangent", [`tangent(u) = sin(u)*secant(u);`]),
  cot: trigonometric("cot", "the cotangent", "cotangent", [`cotangent(u) = cos(u)*cosecant(u);`]),
  sec: trigonometric("sec", "1/cos(u)", "secant", [`secant(u) = 1/nearest(cos(u));`]),
  csc: trigonometric("csc", "1/sin(u)", "cosecant", [`cosecant(u) = 1/nearest(sin(u));`]),

  conj: ofComplex("conj", "the complex conjugate", "conj", field.conjugate),
  realPart: ofComplex("realPart", "the real part", "real", realPart),
  imaginaryPart: ofComplex(
    "imaginaryPart",
    "the imaginary part",
    "imag",
    (x) => realPart(overI(x)),
  ),

  asRational: onValues({
    usage: "asRational(u)",
    meaning: "u, if it is rational. It is understood wherever a rational number is needed",
    domain: "algebraic numbers and quotients of Γ that are rational",
    takes: ["real"],
    isUnwritten: true,
    value([u]): Value {
      if (u instanceof Formal) return asNumber(u, "This coefficient");
      if (u instanceof Real || u instanceof PiMultiple) {
        throw new InputError("A rational number is needed here, but this is not known to be one.");
      }
      if (!(u instanceof Algebraic)) return u;
      throw new InputError(`A rational number is needed here, but ${briefly(u)} is not one.`);
    },
    gp: "asRational",
    gpDefinitions: [
      `
\\\\ Unlike qproof, which is exact, this script computes algebraic numbers to 400 digits.
nearest(u) = {
  if(type(u) == "t_COMPLEX", return(if(nearest(imag(u)) === 0, nearest(real(u)), u)));
  if(type(u) != "t_REAL", return(u));
  my(r = bestappr(u, 10^60));
  if(type(r) != "t_VEC" && abs(u - r) < 10^-200, r, u);
}`,
      `asRational(u) = u = nearest(u); if(type(u) == "t_INT" || type(u) == "t_FRAC", u, error(u, " is not rational"));`,
      `difference(u, v) = nearest((u - v)/max(1, ceil(abs(u)/10^100)));`,
      `principalPower(u, v) = localprec(400); nearest(u)^v;`,
    ],
  }),
};
