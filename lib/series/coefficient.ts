import { brief, InputError, LimitError } from "../base/errors.ts";
import { MILLISECOND, spend, takeTime } from "../base/budget.ts";
import { requireLambdaArguments } from "./arguments.ts";
import { multiplyOut } from "./product.ts";

const LARGEST_EXPONENT = 24n;
/** A table of n terms takes about this times e·n², and none may take longer than the next. */
const WORK_PER_PRODUCT = 4;
const LONGEST_WORK = 300 * MILLISECOND;
/** The coefficients found so far for each exponent, since a sum asks for them one by one. */
const known = new Map<bigint, readonly bigint[]>();

/** The coefficient of q^n in ∏(1 − q^(mk))^e, with the product multiplied out. */
export function eulerProductCoefficient(m: bigint, e: bigint, n: bigint): bigint {
  if (m < 1n || e < 0n || e > LARGEST_EXPONENT) {
    throw new InputError(
      `Cannot expand ∏(1 − q^(mk))^e for m = ${brief(m)} and e = ${brief(e)}: ` +
        `m must be positive, and e between 0 and ${LARGEST_EXPONENT}.`,
    );
  }
  if (n < 0n || n % m !== 0n) return 0n;
  const index = Number(n / m);
  let table = known.get(e) ?? [];
  if (index >= table.length) {
    const task = `Multiplying the product out to q^${brief(n)}`;
    const longest = Math.floor(Math.sqrt(LONGEST_WORK / (WORK_PER_PRODUCT * Number(e || 1n))));
    if (index >= longest) throw new LimitError(`${task} is past the limit of ${longest} terms.`);
    const length = Math.min(Math.max(index + 1, 2 * table.length), longest);
    takeTime(WORK_PER_PRODUCT * Number(e) * length * length, task);
    table = multiplyOut(Number(e), length);
    known.set(e, table);
  }
  return table[index];
}

/** λ(a,b;n) from its definition, as one coefficient of the product of the two series. */
export function lambdaByProduct(a: bigint, b: bigint, n: bigint): bigint {
  requireLambdaArguments(a, b, n);
  spend(200 * Number(n / b), () => `Multiplying the product out to q^${brief(n)}`);
  let sum = 0n;
  for (let i = 0n; i < n; i += b) {
    sum += eulerProductCoefficient(a, 3n, n - 1n - i) * eulerProductCoefficient(b, 3n, i);
  }
  return sum;
}

export function productCost(a: bigint, b: bigint, n: bigint): number {
  const shorter = a < b ? a : b;
  const terms = Number(n / (shorter > 0n ? shorter : 1n));
  return 200 * terms + terms * terms;
}
