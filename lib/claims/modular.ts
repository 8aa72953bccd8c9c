/**
 * Decides a congruence without computing its sides, which may have millions of digits: sums,
 * products, powers and binomials are worked out modulo m. Wherever that would divide by something
 * that is not prime to m, it gives up, and the exact computation decides.
 */
import { mod, powMod } from "../arith/integers.ts";
import { ResidueRing } from "../arith/residue_ring.ts";
import { denominator, numerator, type Rational } from "../arith/rational.ts";
import { type Cells, compile, compileLoop, type Thunk } from "./compile.ts";
import type { Environment } from "./environment.ts";
import { modulus } from "./operations.ts";
import { type Apply, type Expr, isApply } from "./tree.ts";
import { integer } from "./values.ts";

type ResidueThunk = (ring: ResidueRing) => bigint;

/** Thrown to give up. It is no Error, because a stack trace would cost more than the attempt. */
const GIVE_UP = Symbol("not computable modulo m");

/** Definitions nest, and each level is compiled again here, so only the nearest are opened. */
const DEFINITIONS_OPENED = 3;

/** `exactly`, or for a congruence or remainder with large sides a faster closure with its value. */
export function withModularShortcut(
  expr: Apply,
  exactly: Thunk,
  cells: Cells,
  environment: Environment,
): Thunk {
  if (!isApply(expr, "congruent", "mod")) return exactly;
  const sides = expr.args.slice(0, -1);
  if (!sides.some((side) => grows(side, cells, DEFINITIONS_OPENED))) return exactly;
  // A remainder is defined for integers alone, which a residue with a division in it cannot show.
  const mayDivide = expr.name === "congruent";
  const residues = sides.map((side) => compileResidue(side, cells, DEFINITIONS_OPENED));
  const m = compile(expr.args[sides.length], cells, environment);
  let ring: ResidueRing | undefined;
  return () => {
    const current = modulus(m());
    // Modulo 1 even 0 has an inverse, which would hide a division by zero.
    if (current === 1n) return exactly();
    if (ring?.modulus !== current) ring = new ResidueRing(current);
    try {
      const values = residues.map((residue) => residue(ring!));
      return mayDivide ? values.every((value) => value === values[0]) : values[0];
    } catch (error) {
      if (error !== GIVE_UP) throw error;
      return exactly();
    }
  };

  function invert(value: bigint, ring: ResidueRing): bigint {
    const inverse = mayDivide ? ring.inverse(value) : null;
    if (inverse === null) throw GIVE_UP;
    return inverse;
  }

  function compileResidue(expr: Expr, cells: Cells, depth: number): ResidueThunk {
    const exactValue = (part: Expr): Thunk => compile(part, cells, environment);
    if (!grows(expr, cells, depth)) {
      const value = exactValue(expr) as Thunk<Rational>;
      return (ring) => reduce(value(), ring);
    }
    if (expr.kind === "variable") {
      const cell = cells.get(expr.name)!;
      const residue = compileResidue(cell.definition!.expr, environment.cells, depth - 1);
      if (!mayDivide) return residue;
      return (ring) => {
        const { modulus } = ring;
        if (cell.residue?.modulus !== modulus) cell.residue = { modulus, value: residue(ring) };
        return cell.residue.value;
      };
    }
    if (expr.kind === "bind") {
      const { inside, run } = compileLoop(expr, cells, environment);
      const term = compileResidue(expr.args[1], inside, depth);
      const isSum = expr.binder === "sum";
      return (ring) => {
        let total = isSum ? 0n : 1n;
        run(() => void (total = isSum ? total + term(ring) : total * term(ring) % ring.modulus));
        return total % ring.modulus;
      };
    }
    const { name, args } = expr as Apply;
    if (name === "binomial" || name === "factorial") {
      const [top, bottom] = args.map(exactValue);
      const whole = exactValue(expr) as Thunk<Rational>;
      return (ring) => {
        const [n, k] = [top(), bottom?.()];
        const fromTable = typeof n !== "bigint" || typeof k === "object"
          ? null
          : k === undefined
          ? ring.factorial(n)
          : ring.binomial(n, k as bigint);
        return fromTable ?? reduce(whole(), ring);
      };
    }
    const u = compileResidue(args[0], cells, depth);
    if (name === "negate") return (ring) => mod(-u(ring), ring.modulus);
    if (name === "power") {
      const exponent = exactValue(args[1]);
      return (ring) => {
        const [base, e] = [u(ring), integer(exponent(), "An exponent")];
        return powMod(e < 0n ? invert(base, ring) : base, e < 0n ? -e : e, ring.modulus);
      };
    }
    const v = compileResidue(args[1], cells, depth);
    if (name === "add") return (ring) => (u(ring) + v(ring)) % ring.modulus;
    if (name === "subtract") return (ring) => mod(u(ring) - v(ring), ring.modulus);
    if (name === "multiply") return (ring) => u(ring) * v(ring) % ring.modulus;
    return (ring) => u(ring) * invert(v(ring), ring) % ring.modulus;
  }

  function reduce(value: Rational, ring: ResidueRing): bigint {
    if (typeof value === "bigint") return mod(value, ring.modulus);
    return mod(numerator(value) * invert(denominator(value), ring), ring.modulus);
  }
}

/** Whether the exact value may be far longer than the variables, in a way that we can avoid. */
function grows(expr: Expr, cells: Cells, depth: number): boolean {
  if (expr.kind === "variable") {
    const definition = cells.get(expr.name)?.definition;
    return depth > 0 && definition !== undefined && grows(definition.expr, cells, depth - 1);
  }
  if (expr.kind === "bind") return expr.binder === "sum" || expr.binder === "product";
  if (isApply(expr, "binomial", "factorial")) return true;
  if (isApply(expr, "power")) {
    const [base, exponent] = expr.args;
    const isSign = isApply(base, "negate") && base.args[0].kind === "literal" &&
      base.args[0].value === 1n;
    const isSmall = exponent.kind === "literal" && (exponent.value as bigint) < 100n;
    return (!isSign && !isSmall) || grows(base, cells, depth);
  }
  return isApply(expr, "add", "subtract", "multiply", "divide", "negate") &&
    expr.args.some((arg) => grows(arg, cells, depth));
}
