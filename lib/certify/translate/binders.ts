/** Sums, products, sets and quantifiers, in Coq. */
import { axesOf, type Bind, type Expr, isApply, isEndless, memberType } from "../../syntax/tree.ts";
import { coqType } from "./names.ts";
import {
  asRational,
  boolOf,
  call,
  ceilingOf,
  type CoqNumber,
  decided,
  isScaled,
} from "../../syntax/notation/coq_terms.ts";
import { isWhole, type Truth, Untranslatable, whole } from "../../syntax/notation/coq_terms.ts";
import type { Translator } from "./translator.ts";

interface Body<T> {
  /** `x y`, and the same as one member: `(x, y)`. */
  letters: string;
  member: string;
  /** The set, unless it is infinite, and what it is to be in it. */
  set?: string;
  memberships: string[];
  condition?: Truth;
  term: T;
  hasConditions: boolean;
}

function bodyOf<T>(
  bind: Bind,
  outer: Translator,
  translate: (write: Translator, term: Expr) => T,
): Body<T> {
  const { names, args: [domain, term, filter] } = bind;
  const set = isEndless(domain) ? undefined : outer.value(domain);
  const [inside, each] = outer.binding(names);
  const type = names.length > 1 ? "Z" : coqType(memberType(domain.type));
  const letters = `(${each.join(" ")} : ${type})`;
  const member = each.length > 1 ? `(${each.join(", ")})` : each[0];
  const memberships = set ? [`In ${member} ${set}`] : boundsIn(domain, each, outer);
  let hasConditions = false;
  const forAll = (premises: string[]) => (condition: string): string => {
    hasConditions = true;
    return `(forall ${letters}, ${[...memberships, ...premises, condition].join(" -> ")})`;
  };
  const condition = filter && inside.under(forAll([]), (write) => write.truth(filter));
  const translated = inside.under(
    forAll(condition ? [condition.prop] : []),
    (write) => translate(write, term),
  );
  return { letters, member, set, memberships, condition, term: translated, hasConditions };
}

function boundsIn(set: Expr, letters: readonly string[], write: Translator): string[] {
  const factors = axesOf(set);
  if (factors.length !== letters.length) {
    throw new Untranslatable("this infinite set has no Coq definition");
  }
  return factors.flatMap((factor, i) =>
    isApply(factor, "integers")
      ? []
      : isApply(factor, "integersFrom")
      ? [`${letters[i]} >= ${ceilingOf(write.number(factor.args[0]))}`]
      : [`In ${letters[i]} ${write.value(factor)}`]
  );
}

function lambda({ member }: Body<unknown>, term: string): string {
  return `(fun ${member.startsWith("(") ? "'" : ""}${member} => ${term})`;
}

function membersOf(body: Body<unknown>): string {
  const { set, condition } = body;
  if (!set) throw new Untranslatable("a sum or a set over an infinite set has no Coq definition");
  return condition ? call("filter", lambda(body, boolOf(condition)), set) : set;
}

export function boundNumber(bind: Bind, write: Translator): CoqNumber {
  const { binder } = bind;
  if (binder !== "sum" && binder !== "product") return write.applied(bind) as CoqNumber;
  const body = bodyOf(bind, write, (write, term) => write.number(term));
  const [{ term }, members] = [body, membersOf(body)];
  if (binder === "sum" && isScaled(term)) {
    return { top: call("sum", lambda(body, term.top), members), bottom: term.bottom };
  }
  if (isWhole(term)) return whole(call("product", lambda(body, term.top), members));
  return { term: call(`${binder}Q`, lambda(body, asRational(term)), members) };
}

export function boundSet(bind: Bind, write: Translator): string {
  const body = bodyOf(bind, write, (write, term) => write.value(term));
  if (bind.binder === "unionOf") return call("flat_map", lambda(body, body.term), membersOf(body));
  if (body.term === body.member) return membersOf(body);
  return call("map", lambda(body, body.term), membersOf(body));
}

export function quantified(bind: Bind, write: Translator, isAsserted: boolean): Truth {
  const isAll = bind.binder === "all";
  const body = bodyOf(bind, write, (write, term) => write.truth(term, isAsserted && isAll));
  // The evaluator stops at the member that settles it, and later ones then need no value.
  if (body.hasConditions && !write.isGoal && !(isAll && isAsserted)) {
    throw new Untranslatable(
      "it is assumed, and has a quantifier over a term that may lack a value",
    );
  }
  const { letters, memberships, condition, term, set } = body;
  const parts = [...memberships, ...condition ? [condition.prop] : [], term.prop];
  const prop = isAll
    ? `(forall ${letters}, ${parts.join(" -> ")})`
    : `(exists ${letters}, ${parts.join(" /\\ ")})`;
  return set && term.bool ? decided(prop) : { prop };
}
