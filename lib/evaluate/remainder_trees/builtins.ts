/** The built-in functions that are hypergeometric, or follow a linear recurrence. */
import { ratio, type Rational } from "../../arith/integers/rational.ts";
import { type FunctionName, FUNCTIONS } from "../../functions/mod.ts";
import { FASTEST_METHODS } from "../../functions/methods.ts";
import * as rational from "../../arith/integers/rational.ts";
import { asIndex, type Atoms, moved, type Rule } from "./atoms.ts";
import { add, asConstant, asLine, constant, multiply, power, subtract } from "./sequence.ts";
import { type Sequence, UNSUITED } from "./sequence.ts";
import { factorial } from "../../functions/operations.ts";

type Name = FunctionName | "factorial";
type OnNumbers = (args: Rational[]) => Rational;
/** `valueOf` is the function itself, on numbers. */
type Builder = (atoms: Atoms, args: Sequence[], valueOf: OnNumbers) => Sequence;

const ONE = constant(1n);

function onLines(args: Sequence[], valueOf: OnNumbers): (n: bigint) => Rational {
  const lines = args.map(asLine);
  return (n: bigint): Rational =>
    valueOf(lines.map(([slope, offset]) => rational.add(rational.multiply(slope, n), offset)));
}

/**
 * A multiple of ∏ u! over `above`, divided by the same over `below`, where the last argument is a
 * whole number. Its ratio holds for every other argument too, being an identity of polynomials.
 */
function factorials(parts: (...args: Sequence[]) => [Sequence[], Sequence[]]): Builder {
  return (atoms, args, valueOf) => {
    const count = asLine(args.at(-1)!);
    if (count.some((c) => typeof c !== "bigint")) throw UNSUITED;
    atoms.requireAtLeast(count, 0n);
    const [above, below] = parts(...args)
      .map((list) => multiply(...list.map((u) => atoms.factorialRatio(u))));
    return atoms.hypergeometric(multiply(above, atoms.inverse(below)), onLines(args, valueOf));
  };
}

/** A recurrence that holds from term 2 on. `rule` gets the arguments after the index. */
function secondOrder(rule: (atoms: Atoms, ...parameters: Sequence[]) => Rule): Builder {
  return (atoms, [index, ...parameters], valueOf) => {
    const values = parameters.map(asConstant);
    const term = (m: bigint): Rational => valueOf([m, ...values]);
    return atoms.recurrent(asIndex(index), 2, 1n, rule(atoms, ...parameters), term);
  };
}

function polynomial(m: Sequence, ...falling: bigint[]): Sequence {
  return falling.reduce((sum, c) => add(multiply(sum, m), constant(c)), constant(0n));
}

/** m^degree·u(m) = f(m)·u(m − 1) + c·(m − 1)^degree·u(m − 2) */
function aperyLike(atoms: Atoms, degree: number, f: (m: Sequence) => Sequence, c: bigint): Rule {
  return (m, back) => {
    const second = multiply(constant(c), power(subtract(m, ONE), degree), back(2));
    return multiply(add(multiply(f(m), back(1)), second), atoms.inverse(power(m, degree)));
  };
}

const lucas = secondOrder((_, P = ONE, Q = constant(-1n)) => (_, back) =>
  subtract(multiply(P, back(1)), multiply(Q, back(2)))
);

const BUILDERS: Partial<Record<Name, Builder>> = {
  factorial: factorials((u) => [[u], []]),
  binomial: factorials((u, v) => [[u], [v, subtract(u, v)]]),
  pochhammer: factorials((a, u) => [[subtract(add(a, u), ONE)], [subtract(a, ONE)]]),
  catalan: factorials((u) => [[add(u, u)], [u, add(u, ONE)]]),

  doubleFactorial(atoms, [u], valueOf): Sequence {
    const { slope } = asIndex(u);
    atoms.requireAtLeast(asLine(u), 0n);
    const halves = atoms.factorialRatio(multiply(u, constant(ratio(1n, 2n))));
    const twos = constant(1n << BigInt(slope / 2));
    return atoms.hypergeometric(multiply(halves, twos), onLines([u], valueOf));
  },

  harmonic(atoms, args, valueOf): Sequence {
    const [index, order] = [asIndex(args[0]), asConstant(args[1] ?? ONE)];
    if (typeof order !== "bigint") throw UNSUITED;
    atoms.requireAtLeast(asLine(args[0]), BigInt(index.slope));
    const terms = Array.from({ length: index.slope }, (_, j) => {
      return power(moved(index, -j), -Number(order));
    });
    return atoms.runningSum(add(...terms), onLines(args, valueOf));
  },

  fibonacci: lucas,
  lucas,
  lucasU: lucas,
  lucasV: lucas,
  apery: secondOrder((atoms) =>
    aperyLike(atoms, 3, (m) => polynomial(m, 34n, -51n, 27n, -5n), -1n)
  ),
  franel: secondOrder((atoms) => aperyLike(atoms, 2, (m) => polynomial(m, 7n, -7n, 2n), 8n)),
  legendreP: secondOrder((atoms, x) =>
    aperyLike(atoms, 1, (m) => multiply(x, polynomial(m, 2n, -1n)), -1n)
  ),
};

export function isSequenceName(name: string): boolean {
  return Object.hasOwn(BUILDERS, name);
}

export function builtinSequence(atoms: Atoms, name: string, args: Sequence[]): Sequence {
  if (!isSequenceName(name)) throw UNSUITED;
  const valueOf = (values: Rational[]): Rational =>
    name === "factorial"
      ? factorial(values[0])
      : FUNCTIONS[name as FunctionName].value(values, FASTEST_METHODS) as Rational;
  const key = `${name}(${args.map(asLine).join(";")})`;
  return atoms.named(key, () => BUILDERS[name as Name]!(atoms, args, valueOf));
}
