import { brief, InputError } from "../base/errors.ts";
import { gcd } from "../arith/integers/integers.ts";
import { requireDiscriminant } from "./discriminant.ts";

/** [a, b, c] stands for ax² + bxy + cy². */
export type Form = readonly [bigint, bigint, bigint];
export type Point = readonly [bigint, bigint];

export function discriminant([a, b, c]: Form): bigint {
  return b * b - 4n * a * c;
}

export function valueAt([a, b, c]: Form, x: bigint, y: bigint): bigint {
  return (a * x + b * y) * x + c * y * y;
}

/** The greatest common divisor of the coefficients. */
export function content([a, b, c]: Form): bigint {
  return gcd(gcd(a, b), c);
}

export function isPrimitive(form: Form): boolean {
  return content(form) === 1n;
}

export function isPositiveDefinite(form: Form): boolean {
  return form[0] > 0n && discriminant(form) < 0n;
}

/** Equal coefficients. Two forms are equivalent when their reductions are equal. */
export function formsEqual(f: Form, g: Form): boolean {
  return f[0] === g[0] && f[1] === g[1] && f[2] === g[2];
}

/** A form short enough for a message. */
export function briefForm(form: Form): string {
  return `[${form.map(brief).join(", ")}]`;
}

/** `action` completes "Cannot … [1, 0, -1]". */
export function requirePositiveDefinite(form: Form, action: string = "use"): void {
  if (isPositiveDefinite(form)) return;
  const fault = form[0] > 0n ? `b² − 4ac = ${brief(discriminant(form))}` : `a = ${brief(form[0])}`;
  throw new InputError(
    `Cannot ${action} ${briefForm(form)}: a form must be positive definite, ` +
      `with a > 0 and b² − 4ac < 0, but ${fault}.`,
  );
}

/** The identity of H(d). */
export function principalForm(d: bigint): Form {
  requireDiscriminant(d, "find the principal form of H");
  const b = d & 1n;
  return [1n, b, (b - d) / 4n];
}

/** The order of solutions: by x, then y. */
export function comparePoints(p: Point, q: Point): number {
  if (p[0] !== q[0]) return p[0] < q[0] ? -1 : 1;
  return p[1] < q[1] ? -1 : p[1] > q[1] ? 1 : 0;
}
