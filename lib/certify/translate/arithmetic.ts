/** The operators on numbers, in Coq. */
import { type Expr, isApply } from "../../syntax/tree.ts";
import { boundNumber } from "./binders.ts";
import {
  added,
  asRational,
  call,
  constant,
  type CoqNumber,
  divided,
  isScaled,
} from "../../syntax/notation/coq_terms.ts";
import {
  isWhole,
  multiplied,
  negated,
  overOne,
  Untranslatable,
  whole,
} from "../../syntax/notation/coq_terms.ts";
import type { Translator } from "./translator.ts";

/** A constant denominator is multiplied out up to this power. */
const MAX_EXPONENT = 64n;

export function arithmetic(expr: Expr, write: Translator): CoqNumber {
  if (expr.kind === "bind") return boundNumber(expr, write);
  const [u, v, w] = expr.args;
  switch (expr.kind === "apply" && expr.name) {
    case "add":
      return added(write.number(u), "+", write.number(v));
    case "subtract":
      return added(write.number(u), "-", write.number(v));
    case "negate":
      return negated(write.number(u));
    case "multiply":
      return multiplied(write.number(u), write.number(v));
    case "divide":
      return divided(write.number(u), nonzero(write.number(v), write));
    case "power":
      return power(write.number(u), write.number(v), write);
    case "factorial":
      return whole(call("factorial", write.atLeast(0n, u)));
    case "entry":
      return entry(u, v, write);
    case "noCase":
      write.require("False");
      return constant(0n);
    case "if":
      return choice(...write.branches(u, v, w, (write, branch) => write.number(branch)));
  }
  const applied = write.applied(expr);
  return typeof applied === "string" ? whole(applied) : applied as CoqNumber;
}

function isNonzero(u: CoqNumber): string {
  return isScaled(u) ? `(${u.top} <> 0)` : `(${u.term} <> rational 0)`;
}

function nonzero(u: CoqNumber, write: Translator): CoqNumber {
  if (!isScaled(u) || !u.constant) write.require(isNonzero(u));
  return u;
}

function power(base: CoqNumber, exponent: CoqNumber, write: Translator): CoqNumber {
  const e = write.integer(exponent);
  const known = isWhole(exponent) ? exponent.constant : undefined;
  if (isWhole(base) && base.constant === -1n) return whole(call("neg1", e));
  if (known !== undefined && known >= 0n) {
    if (isWhole(base)) return whole(`(${base.top}^${e})`);
    if (!isScaled(base) || known > MAX_EXPONENT) {
      return { term: call("powerQ", asRational(base), e) };
    }
    return { top: `(${base.top}^${e})`, bottom: base.bottom ** known };
  }
  if (isWhole(base) && known === undefined && write.isGoal && !e.startsWith("(- ")) {
    write.require(`(${e} >= 0)`);
    return whole(`(${base.top}^${e})`);
  }
  if (!isScaled(base) || !base.constant) write.require(`(${e} >= 0 \\/ ${isNonzero(base)})`);
  return { term: call("powerQ", asRational(base), e) };
}

function choice(test: string, u: CoqNumber, v: CoqNumber): CoqNumber {
  if (!isScaled(u) || !isScaled(v)) {
    return { term: `(if ${test} then ${asRational(u)} else ${asRational(v)})` };
  }
  const [s, t, bottom] = overOne(u, v);
  return { top: `(if ${test} then ${s} else ${t})`, bottom };
}

function entry(tuple: Expr, index: Expr, write: Translator): CoqNumber {
  if (tuple.type === "tuple") {
    if (isApply(tuple, "if")) {
      throw new Untranslatable("tuples of several lengths have no Coq definition");
    }
    const [list, i] = [write.value(tuple), write.atLeast(1n, index)];
    write.require(`(${i} <= Z.of_nat (length ${list}))`);
    return whole(call("entry", list, i));
  }
  const length = Number(tuple.type.slice("tuple ".length));
  const place = write.number(index);
  const i = isWhole(place) ? Number(place.constant) : NaN;
  if (!(i >= 1 && i <= length)) throw new Untranslatable("this index has no Coq definition");
  let term = write.value(tuple);
  for (let k = length; k > i; k--) term = call("fst", term);
  return whole(i > 1 ? call("snd", term) : term);
}
