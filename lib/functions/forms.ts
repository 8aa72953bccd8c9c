/** Discriminants, and the classes of binary quadratic forms. */
import { call, type CoqNotation, type CoqWriter } from "../syntax/notation/coq_terms.ts";
import { reducedForms } from "../forms/class_group.ts";
import { compose, inverse } from "../forms/compose.ts";
import { conductor, isDiscriminant, unitCount } from "../forms/discriminant.ts";
import { discriminant, isPositiveDefinite, isPrimitive, principalForm } from "../forms/form.ts";
import { reduce } from "../forms/reduce.ts";
import { form } from "./operations.ts";
import { sized } from "../syntax/limits.ts";
import type { Expr, Type } from "../syntax/tree.ts";
import { areEqual, ValueSet } from "../syntax/values.ts";
import { Level } from "../syntax/notation/piece.ts";
import { always, between, INTEGER, onIntegers, onNumbers, onValues } from "./entry.ts";
import { relyOnFactors } from "./methods.ts";

const FORM: Type = "tuple 3";

export const FORMS = {
  isDiscriminant: onNumbers({
    usage: "isDiscriminant(d)",
    meaning: "d is negative, and 0 or 1 modulo 4",
    property: "a discriminant",
    value: ([d]) => typeof d === "bigint" && isDiscriminant(d),
    known: always,
    gp: "isDiscriminant",
    gpDefinitions: [`isDiscriminant(d) = isInteger(d) && d < 0 && d % 4 < 2;`],
    coq: ([d], write) => write.ofInteger(d, (n) => call("isDiscriminant", n)),
  }),

  discriminant: onValues({
    usage: "discriminant(form)",
    meaning: "b² − 4ac",
    spellings: ["disc"],
    domain: "forms",
    takes: [FORM],
    everyValue: INTEGER,
    value: ([f]) => sized(discriminant(form(f))),
    tex: "\\operatorname{disc}",
    unicode: "disc",
    gp: "discriminant",
    gpDefinitions: [`discriminant(F) = F[2]^2 - 4*F[1]*F[3];`],
    coq: ([f], write) => call("discriminant", write.form(f)),
  }),

  conductor: onIntegers({
    usage: "conductor(d)",
    meaning: "the largest f for which d/f² is a discriminant",
    domain: "discriminants",
    everyValue: INTEGER,
    value: ([d], methods) => conductor(relyOnFactors(d, methods)),
    spellings: ["cond"],
    tex: "\\operatorname{cond}",
    gp: "conductor",
    gpDefinitions: [`conductor(d) = coredisc(d, 1)[2];`],
    coq: ofDiscriminant("conductor"),
  }),

  w: onIntegers({
    usage: "w(d)",
    meaning: "6 for d = −3, 4 for d = −4, and otherwise 2",
    domain: "discriminants",
    everyValue: INTEGER,
    value: ([d]) => unitCount(d),
    tex: "w",
    gp: "w",
    gpDefinitions: [`w(d) = if(d == -3, 6, d == -4, 4, 2);`],
    coq: ofDiscriminant("w"),
  }),

  H: onIntegers({
    usage: "H(d)",
    meaning: "the set of reduced primitive forms of discriminant d, by a and then b",
    elsewhere: ["BinaryQF_reduced_representatives"],
    domain: "discriminants",
    gives: "set of tuple 3",
    everyValue: INTEGER,
    value: ([d]) => ValueSet.ordered(reducedForms(d)),
    tex: "H",
    gp: "H",
    gpDefinitions: [`
\\\\ The reduced primitive forms of discriminant d.
H(d) = {
  my(forms = List());
  forstep(b = d % 2, sqrtint(-d \\ 3), 2,
    my(ac = (b^2 - d)/4);
    fordiv(ac, a,
      my(c = ac/a);
      if(a < b || a > c || gcd([a, b, c]) > 1, next);
      listput(forms, [a, b, c]);
      if(b < a && a < c, listput(forms, [a, -b, c]))));
  set(Vec(forms));
}`],
    coq: ofDiscriminant("H"),
  }),

  isClass: onValues({
    usage: "isClass(form, d)",
    meaning: "the form is primitive and positive definite, of discriminant d",
    domain: "a form, a rational",
    takes: [FORM, "number"],
    value([value, d]): boolean {
      const f = form(value);
      return isPositiveDefinite(f) && isPrimitive(f) && discriminant(f) === d;
    },
    relation: {
      tex: ([f, d], write, isNegated) =>
        `${write.side(f)}\\text{ is ${isNegated ? "not " : ""}a class in }H${write.brackets(d)}`,
      unicode: ([f, d], write, isNegated) =>
        `${write.side(f)} is ${isNegated ? "not " : ""}a class in H${write.brackets(d)}`,
    },
    gp: "isClass",
    gpDefinitions: [
      `isClass(F, d) = F[1] > 0 && d < 0 && discriminant(F) == d && content(F) == 1;`,
    ],
    coq: ([f, d], write) => write.ofInteger(d, (n) => call("isClass", write.form(f), n)),
  }),

  principal: onIntegers({
    usage: "principal(d)",
    meaning: "the identity of H(d)",
    domain: "discriminants",
    gives: FORM,
    everyValue: INTEGER,
    value: ([d]) => principalForm(d),
    gp: "principal",
    gpDefinitions: [`principal(d) = [1, d % 2, (d % 2 - d)/4];`],
    coq: ofDiscriminant("principal"),
  }),

  reduce: onValues({
    usage: "reduce(form)",
    meaning: "the reduced form of the same class",
    elsewhere: ["qfbred", "reduced_form"],
    domain: "positive definite forms",
    takes: [FORM],
    gives: FORM,
    everyValue: INTEGER,
    value: ([f]) => reduce(form(f)),
    gp: "reduce",
    gpDefinitions: [`reduce(F) = Vec(qfbred(Qfb(F[1], F[2], F[3])))[1..3];`],
    coq: ([f], write) => call("reduce", definiteInCoq(f, write)),
  }),

  equivalent: onValues({
    usage: "equivalent(F, G)",
    meaning: "two forms lie in the same class",
    elsewhere: ["is_equivalent"],
    domain: "positive definite forms",
    takes: [FORM, FORM],
    value: ([f, g]) => areEqual(reduce(form(f)), reduce(form(g))),
    relation: between({ tex: ["\\sim", "\\nsim"], unicode: ["∼", "≁"] }),
    gp: (forms, write) => ({
      text: forms.map((f) => `reduce(${write.text(f)})`).join(" == "),
      level: Level.relation,
    }),
    coq: (forms, write) => call("equivalent", ...forms.map((f) => definiteInCoq(f, write))),
  }),

  compose: onValues({
    usage: "compose(F, G)",
    meaning: "the product of two classes, reduced",
    elsewhere: ["qfbcomp"],
    domain: "forms of classes in one H(d)",
    takes: [FORM, FORM],
    gives: FORM,
    everyValue: INTEGER,
    value: ([f, g]) => compose(form(f), form(g)),
    tex: (forms, write) => ({
      text: forms.map((f) => write.operand(f, Level.power)).join("\\,"),
      level: Level.product,
    }),
    unicode: (forms, write) => ({
      text: forms.map((f) => write.operand(f, Level.power)).join("∘"),
      level: Level.product,
    }),
    gp: "compose",
    gpDefinitions: [
      `compose(F, G) = Vec(qfbcomp(Qfb(F[1], F[2], F[3]), Qfb(G[1], G[2], G[3])))[1..3];`,
    ],
    coq: (forms, write) => call("compose", ...classesInCoq(forms, write)),
  }),

  inverse: onValues({
    usage: "inverse(form)",
    meaning: "the inverse class, reduced",
    domain: "primitive positive definite forms",
    takes: [FORM],
    gives: FORM,
    everyValue: INTEGER,
    value: ([f]) => inverse(form(f)),
    tex: ([f], write) => ({ text: `${write.operand(f, Level.atom)}^{-1}`, level: Level.power }),
    unicode: ([f], write) => ({ text: `${write.operand(f, Level.atom)}⁻¹`, level: Level.power }),
    gp: "inverse",
    gpDefinitions: [`inverse(F) = reduce([F[1], -F[2], F[3]]);`],
    coq: (forms, write) => call("inverse", ...classesInCoq(forms, write)),
  }),
};

function ofDiscriminant(name: string): CoqNotation {
  return ([d], write) => {
    write.require(call("isDiscriminant", write.integer(d)));
    return call(name, write.integer(d));
  };
}

export function definiteInCoq(f: Expr, write: CoqWriter): string {
  const term = write.form(f);
  write.require(call("isDefinite", term));
  return term;
}

/** Primitive positive definite forms of one discriminant. */
function classesInCoq(forms: readonly Expr[], write: CoqWriter): string[] {
  const terms = forms.map((f) => write.form(f));
  for (const term of terms) {
    write.require(call("isClass", term, call("discriminant", terms.at(-1)!)));
  }
  return terms;
}
