/** Powers and orders by composing single forms, which knows nothing of the class group. */
import { abs } from "../../../lib/arith/integers/integers.ts";
import { powerBy } from "../../../lib/arith/integers/repeated_squaring.ts";
import { compose, inverse } from "../../../lib/forms/compose.ts";
import { discriminant, type Form, principalForm } from "../../../lib/forms/form.ts";
import { reduce } from "../../../lib/forms/reduce.ts";

export function power(form: Form, exponent: bigint): Form {
  if (exponent === 0n) return principalForm(discriminant(form));
  return powerBy(compose, exponent < 0n ? inverse(form) : reduce(form), abs(exponent));
}

export function order(form: Form): bigint {
  let k = 1n;
  for (let f = reduce(form); f[0] !== 1n; f = compose(f, form)) k++;
  return k;
}
