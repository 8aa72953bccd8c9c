/** The ways in which a binary quadratic form represents a number. */
import { call } from "../syntax/notation/coq_terms.ts";
import type { Methods } from "./methods.ts";
import { form } from "./operations.ts";
import { apply, type Expr, variable } from "../syntax/tree.ts";
import { integer, type Value, ValueSet } from "../syntax/values.ts";
import { solutionEquation, unusedName } from "../syntax/notation/idioms.ts";
import type { Writer } from "../syntax/notation/piece.ts";
import { enclose, tupleTex } from "../syntax/notation/tex_atoms.ts";
import { INTEGER, NATURAL, onValues } from "./entry.ts";
import { definiteInCoq } from "./forms.ts";

const DOMAIN = "a positive definite form, an integer";

export const REPRESENTATIONS = {
  solutions: onValues({
    usage: "solutions(form, n)",
    meaning: "the set of all integer pairs [x, y] with ax² + bxy + cy² = n, by x and then y",
    elsewhere: ["qfbsolve", "solve_integer"],
    domain: DOMAIN,
    takes: ["tuple 3", "number"],
    gives: "set of tuple 2",
    everyValue: INTEGER,
    value: (args, methods) => ValueSet.ordered(solve(args, methods)),
    known: ({ each, isDefiniteForm }) =>
      each[1].isInteger && isDefiniteForm(0) && { isInteger: true },
    tex: solutionsTex,
    gp: "solutions",
    gpDefinitions: [`
\\\\ Every [x, y] at which the form F takes the value n. qfbsolve lists them only up to
\\\\ automorphisms, and at times twice, so each is multiplied by every unit (t + u*sqrt(d))/2.
solutions(F, n) = {
  my(g = content(F), [a, b, c] = F/g, d = b^2 - 4*a*c, found = List());
  if(n == 0, return([[0, 0]]));
  if(n < 0 || n % g, return([]));
  foreach(qfbsolve(Qfb(a, b, c), n/g, 3), s,
    for(t = -2, 2, for(u = -1, 1, if(t^2 - d*u^2 == 4,
      listput(found, [(t - b*u)/2*s[1] - c*u*s[2], a*u*s[1] + (t + b*u)/2*s[2]])))));
  set(Vec(found));
}`],
    coq: ([f, n], write) => call("solutions", definiteInCoq(f, write), write.integer(n)),
  }),

  R: onValues({
    usage: "R(form, n)",
    meaning: "the number of those pairs",
    elsewhere: ["qfrep"],
    domain: DOMAIN,
    takes: ["tuple 3", "number"],
    known: ({ each, isDefiniteForm }) => each[1].isInteger && isDefiniteForm(0) && NATURAL,
    everyValue: NATURAL,
    value: (args, methods) => BigInt(solve(args, methods).length),
    tex: "R",
    gp: "R",
    gpDefinitions: [`R(F, n) = #solutions(F, n);`],
    coq: ([f, n], write) => call("R", definiteInCoq(f, write), write.integer(n)),
  }),
};

function solve([f, n]: Value[], methods: Methods): readonly Value[] {
  return methods.solutions(form(f), integer(n, "The number that a form represents"));
}

function solutionsTex(args: readonly Expr[], write: Writer): string | undefined {
  const names = [unusedName(args, "XUS"), unusedName(args, "YVT")];
  const equation = solutionEquation(apply("solutions", "set of tuple 2", ...args), names);
  if (!equation) return undefined;
  const pair = tupleTex(names.map((name) => write.text(variable(name))));
  return enclose(`${pair} : ${write.text(equation)}`, "\\{", "\\}");
}
