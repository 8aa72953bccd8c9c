/** Indeterminates in PARI/GP, whose series are in q alone: one that has to be small gets a factor q. */
import { MILLISECOND } from "../base/budget.ts";
import type { Environment } from "../evaluate/environment.ts";
import { valueWithin } from "../evaluate/sides.ts";
import { Formal, inSomeGrading } from "../series/formal/formal.ts";
import type { Definition } from "../statements/clauses.ts";
import { Level } from "../syntax/notation/piece.ts";
import { type Apply, type Expr, freeVariables, isApply, subexpressions } from "../syntax/tree.ts";
import { call, gpName, type Piece, toGp } from "./gp.ts";

/** Undefined for a call that is written as it is on numbers. */
export function callWithIndeterminates({ name, args, type }: Apply): Piece | undefined {
  if (type !== "formal" && args.every((arg) => arg.type !== "formal")) return undefined;
  const texts = (): string[] => args.map(toGp);
  if (["sqrt", "exp", "log"].includes(name)) return call(name, ...texts());
  if (name === "coefficient" && args.length === 3) return call("coefficientIn", ...texts());
  if (name === "derivative" && args.length === 2) return call("derivativeIn", ...texts());
  if (name !== "congruent") return undefined;
  const sides = texts(), m = sides.pop()!;
  const links = sides.slice(1).map((side, i) => call("polynomialCongruent", sides[i], side, m)[0]);
  return links.length > 1 ? call("vecprod", `[${links.join(", ")}]`) : [links[0], Level.atom];
}

export function isSmall(
  name: string,
  formulas: readonly Expr[],
  environment: Environment,
): boolean {
  const needsIt = (part: Expr): boolean | undefined => {
    const isClosed = [...freeVariables(part)].every((letter) => environment.cells.has(letter));
    return part.type === "formal" && isClosed && valueWithin(200 * MILLISECOND, () => {
      const f = environment.evaluate(part);
      return f instanceof Formal && !f.exact &&
        inSomeGrading([f], (grading) => (f.in(grading).first(2), grading.has(name)));
    });
  };
  return formulas.some((formula) => subexpressions(formula).some(needsIt));
}

export function indeterminateGp(name: string, isScaled: boolean): string {
  // A variable that GP meets later ranks lower, so q comes first.
  return `'q; ${gpName(name)} = varlower("${gpName(name)}")${isScaled ? "*'q" : ""};`;
}

/** Whether the factor q on a small indeterminate could change what `formula` says. */
export function feelsScaling(formula: Expr, definitions: readonly Definition[]): boolean {
  const used = freeVariables(formula);
  const bodies = definitions.filter(({ name }) => used.has(name)).map(({ body }) => body);
  return subexpressions(formula).some((part) => {
    if (part.kind === "call") bodies.push(part.callee.body);
    return part.type === "series" || isApply(part, "bigO") ||
      isApply(part, "coefficient") && part.args.length === 2 ||
      isApply(part, "derivative") && part.args.length === 1 ||
      isApply(part, "congruent") && part.args.at(-1)!.type === "formal";
  }) || bodies.some((body) => feelsScaling(body, definitions.filter((one) => one.body !== body)));
}
