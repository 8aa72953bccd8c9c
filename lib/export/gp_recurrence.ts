/** A recurrence as the body of a GP function that takes neither exponential time nor a deep stack. */
import { shapeOf } from "../evaluate/recurrences/shape.ts";
import type { DefinedFunction } from "../syntax/tree.ts";
import { gpName, toGp } from "./gp.ts";

/** What `recurrenceGp` calls. The variables that a rule uses must not change afterwards. */
export const RECURRENCES_GP = `
\\\\ rule(), computed once for each key. A call that lies too deep is put off, and worked out first.
knownTerms = Map(); callDepth = 0; putOff = 0;
remembered(key, rule) = {
  my(value, tasks);
  if(mapisdefined(knownTerms, key, &value), return(value));
  if(callDepth > 50, putOff = [key, rule]; error("put off"));
  if(callDepth, callDepth++; value = rule(); callDepth--; mapput(knownTerms, key, value); return(value));
  tasks = List([[key, rule]]);
  while(#tasks,
    if(#tasks > 10^6, callDepth = 0; error(key, " does not descend to a starting value"));
    my([nextKey, nextRule] = tasks[#tasks]);
    callDepth = 1; putOff = 0;
    iferr(value = nextRule(); mapput(knownTerms, nextKey, value); listpop(tasks),
      failure, callDepth = 0; if(putOff === 0, error(failure)); listput(tasks, putOff)));
  callDepth = 0;
  value;
}
\\\\ a(n), where a(k) = c[1] + c[2]*a(k - 1) + c[3]*a(k - 2) + ... for k > last.
powered(c, a, last, n) = {
  my(d = #c - 1, step = matrix(d + 1, d + 1, i, j, if(i == 1, c[j % (d + 1) + 1], j == i - (i <= d))));
  (step^(n - last) * vectorv(d + 1, i, if(i > d, 1, a(last + 1 - i))))[1];
}`;

/** Up to so many terms past the starting values are remembered rather than powered. */
const NEAR = 1000n;

export function recurrenceGp(callee: DefinedFunction): string {
  const [name, ...parameters] = [callee.name, ...callee.parameters].map(gpName);
  const stepped = `remembered(["${name}", ${parameters.join(", ")}], () -> ${toGp(callee.body)})`;
  const { coefficients, lastStart = 0n } = shapeOf(callee) ?? {};
  if (!coefficients) return stepped;
  const [n] = parameters, c = coefficients.map((c) => c ? toGp(c) : "0").join(", ");
  return `if(type(${n}) == "t_INT" && ${n} > ${lastStart + NEAR}, ` +
    `powered([${c}], ${name}, ${lastStart}, ${n}), ${stepped})`;
}
