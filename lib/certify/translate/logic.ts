/** Comparisons and connectives, in Coq. A part that is not looked at need not have a value. */
import { type Compare, conjuncts, type Expr, isApply, isEndless } from "../../syntax/tree.ts";
import { quantified } from "./binders.ts";
import {
  added,
  asRational,
  call,
  ceilingOf,
  decided,
  isScaled,
  joined,
  not,
} from "../../syntax/notation/coq_terms.ts";
import { overOne, related, type Truth, Untranslatable } from "../../syntax/notation/coq_terms.ts";
import type { Translator } from "./translator.ts";
import { isArithmetic } from "../../syntax/kinds/mod.ts";

export function logic(expr: Expr, write: Translator, isAsserted: boolean): Truth {
  if (expr.kind === "literal") {
    return expr.value ? { prop: "True", bool: "true" } : { prop: "False", bool: "false" };
  }
  if (expr.kind === "bind") return quantified(expr, write, isAsserted);
  if (expr.kind === "compare") {
    return expr.args.length > 2
      ? inTurn("and", conjuncts(expr), write, isAsserted)
      : compared(expr, write);
  }
  const [u, v, w] = expr.args;
  switch (expr.kind === "apply" && expr.name) {
    case "not":
      return not(write.truth(u));
    case "and":
      return inTurn("and", expr.args, write, isAsserted);
    case "or":
      return inTurn("or", expr.args, write, false);
    case "implies": {
      const premise = write.truth(u);
      const rest = write.under(
        (c) => `(${premise.prop} -> ${c})`,
        (write) => write.truth(v, isAsserted),
      );
      return { ...joined("or", [not(premise), rest]), prop: `(${premise.prop} -> ${rest.prop})` };
    }
    case "if": {
      const [test, yes, no] = write.branches(u, v, w, (write, branch) => write.truth(branch));
      const bool = yes.bool && no.bool && `(if ${test} then ${yes.bool} else ${no.bool})`;
      return { prop: `(if ${test} then ${yes.prop} else ${no.prop})`, bool };
    }
    case "member":
      return membership(u, v, write);
  }
  const applied = write.applied(expr);
  return typeof applied === "string" ? decided(applied) : applied as Truth;
}

function inTurn(
  word: "and" | "or",
  parts: readonly Expr[],
  write: Translator,
  isAsserted: boolean,
): Truth {
  const truths: Truth[] = [];
  for (const part of parts) {
    const before = truths.map((truth) => (word === "and" ? truth : not(truth)).prop);
    const wrap = (c: string): string =>
      // Where the whole is asserted, so are the parts before.
      before.length === 0 || isAsserted ? c : `(${[...before, c].join(" -> ")})`;
    truths.push(write.under(wrap, (write) => write.truth(part, isAsserted)));
  }
  return joined(word, truths);
}

function compared({ args: [u, v], relations: [relation] }: Compare, write: Translator): Truth {
  if (relation === "==" || relation === "!=") {
    const equal = equality(u, v, write);
    return relation === "==" ? equal : not(equal);
  }
  const [s, t] = [write.number(u), write.number(v)];
  if (!isScaled(s) || !isScaled(t)) {
    return related(call("numerator", asRational(added(s, "-", t))), relation, "0");
  }
  const [left, right] = overOne(s, t);
  return related(left, relation, right);
}

function equality(u: Expr, v: Expr, write: Translator): Truth {
  const discrete = (s: string, t: string): Truth => ({
    prop: `(${s} = ${t})`,
    bool: call("equal", s, t),
  });
  if (u.type === "truth") {
    const [s, t] = [write.truth(u), write.truth(v)];
    return {
      prop: `(${s.prop} <-> ${t.prop})`,
      bool: s.bool && t.bool && call("eqb", s.bool, t.bool),
    };
  }
  if (u.type.startsWith("set")) return decided(call("seteq", write.value(u), write.value(v)));
  if (u.type !== "number" && u.type === v.type) return discrete(write.value(u), write.value(v));
  if (!isArithmetic(u.type)) {
    throw new Untranslatable("tuples of several lengths have no Coq definition");
  }
  const [s, t] = [write.number(u), write.number(v)];
  if (!isScaled(s) || !isScaled(t)) return discrete(asRational(s), asRational(t));
  const [left, right] = overOne(s, t);
  return related(left, "=", right);
}

function membership(u: Expr, set: Expr, write: Translator): Truth {
  if (u.type !== "number") {
    const terms = [write.value(u), write.value(set)];
    return { prop: call("In", ...terms), bool: call("member", ...terms) };
  }
  if (isApply(set, "integers")) return write.ofInteger(u, () => "True");
  if (isEndless(set)) {
    const least = ceilingOf(write.number(set.args[0]));
    return write.ofInteger(u, (n) => `(${n} >= ${least})`);
  }
  const members = write.value(set);
  return write.ofInteger(u, (n) => call("In", n, members));
}
