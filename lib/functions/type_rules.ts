/** The type rules of the claim language. */
import { InputError } from "../base/errors.ts";
import { type Signature, signatureOf } from "./entry.ts";
import { formalSignature } from "./indeterminates.ts";
import { type FunctionName, FUNCTIONS } from "./mod.ts";
import { commonType, memberType, type Operator, type Type } from "../syntax/tree.ts";
import { isMatrixType, isWithin, kindOf, widest } from "../syntax/kinds/mod.ts";
import { beyondAngles, keepsAngle } from "../syntax/kinds/angle.ts";
import { algebraicSeriesSignature } from "./algebraic_series.ts";

export function describeType(type: Type): string {
  if (type === "number") return "a number";
  const kind = kindOf(type);
  if (kind) return kind.description;
  if (type === "truth") return "a claim that is true or false";
  if (type === "tuple 2") return "a pair [x, y]";
  if (type === "tuple 3") return "a form [a, b, c]";
  if (type.startsWith("tuple")) return "a tuple";
  return type === "set of any" ? "a set" : `a set, each member ${describeType(memberType(type))}`;
}

/** Whether a value of type `actual` may stand where `expected` is asked for. */
export function fits(actual: Type, expected: Type): boolean {
  if (isWithin(actual, expected)) return true;
  if (actual.startsWith("tuple") && expected === "tuple") return true;
  if (!actual.startsWith("set") || !expected.startsWith("set")) return false;
  return actual === "set of any" || expected === "set of any" ||
    fits(memberType(actual), memberType(expected));
}

/** What an operation asks of arguments of the types `given`, and what it then returns. */
export function signature(
  name: Operator | FunctionName,
  given: readonly Type[],
): Signature {
  const each = (type: Type): Type[] => given.map(() => type);
  const leavesAngles = widest(given) === "angle" && !keepsAngle(name, given);
  const scalar = leavesAngles ? beyondAngles() : widest(given);
  const isCongruence = name === "congruent" || name === "congruentToAny";
  if (isCongruence && given.length > 2 && isWithin("series", given.at(-1)!)) {
    const isPlain = scalar === "series" || (scalar === "formal" && name === "congruent");
    if (isPlain) return { takes: each(scalar), gives: "truth" };
    if (isMatrixType(scalar)) throw new InputError("The modulus of a matrix must be an integer.");
    throw new InputError("This congruence modulo a polynomial may have no indeterminate but q.");
  }
  switch (name) {
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
    case "negate":
      return { takes: each(scalar), gives: scalar };
    case "power":
      return { takes: [scalar, kindOf(scalar)?.exponents ?? "number"], gives: scalar };
    case "noCase":
      return { takes: [], gives: "number" };
    case "congruent": {
      const { takes, gives } = signatureOf(FUNCTIONS.congruent, given);
      return { takes: takes.map((type, i) => i < takes.length - 1 ? scalar : type), gives };
    }
    case "factorial":
      return { takes: ["number"], gives: "number" };
    case "not":
    case "and":
    case "or":
    case "implies":
      return { takes: each("truth"), gives: "truth" };
    case "if": {
      const type = commonType(given.slice(1));
      return { takes: ["truth", type, type], gives: type };
    }
    case "range":
      return { takes: each("number"), gives: "set of number" };
    case "tuple":
      return { takes: each("number"), gives: `tuple ${given.length}` };
    case "set":
      return {
        takes: each(commonType(given)),
        gives: `set of ${given.length > 0 ? commonType(given) : "any"}`,
      };
    case "member":
      return { takes: [given[0], `set of ${given[0]}`], gives: "truth" };
    case "entry":
      return { takes: ["tuple", "number"], gives: "number" };
    default:
      return formalSignature(name, given) ?? algebraicSeriesSignature(name, given) ??
        signatureOf(FUNCTIONS[name], given);
  }
}
