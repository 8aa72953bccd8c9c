/** How the formulas at one place in a claim depend on the prime of a loop. */
import type { Rational } from "../../arith/integers/rational.ts";
import { entryOf } from "../../functions/mod.ts";
import { type Call, type Expr, freeVariables, isApply, literal } from "../../syntax/tree.ts";
import { subexpressions, substitute, variable } from "../../syntax/tree.ts";
import type { Value } from "../../syntax/values.ts";
import { type Cells, compile, withNames } from "../exact/compile.ts";
import type { Environment } from "../environment.ts";
import { outerVariables } from "../inputs.ts";
import { recurs } from "../recurrences/shape.ts";
import { valueIfAny } from "../sides.ts";
import { kindOf } from "../../syntax/kinds/mod.ts";

const MOST_NODES = 200;

export class PrimeFormulas {
  constructor(readonly prime: string, readonly cells: Cells, readonly environment: Environment) {}

  isLocal(name: string): boolean {
    return this.cells.get(name) !== this.environment.cells.get(name);
  }

  moves(expr: Expr): boolean {
    return [...freeVariables(expr)].some((name) => this.#moves(name));
  }

  /** The variables besides the prime that `expr` depends on, local or not. */
  parametersOf(expr: Expr): string[] {
    const sources = [...freeVariables(expr)]
      .flatMap((name) => this.isLocal(name) ? name : this.environment.sourcesOf(name));
    return [...new Set(sources)].filter((name) => name !== this.prime);
  }

  /** With `replacement` for the prime, also behind each `let`, unless the formula grows too long. */
  withPrime(expr: Expr, replacement: Expr): Expr {
    let room = MOST_NODES;
    const expand = (part: Expr): Expr =>
      substitute(part, (name) => {
        if (name === this.prime) return replacement;
        if (!this.#moves(name) || room-- < 0) return undefined;
        const { expr } = this.cells.get(name)!.definition!;
        return subexpressions(expr).some(({ kind }) => kind === "bind") ? undefined : expand(expr);
      });
    return expand(expr);
  }

  /** The value of a short formula at any prime, with all other variables as they are now. */
  evaluator(expr: Expr, locals: ReadonlyMap<string, Value>): (p: bigint) => Rational | undefined {
    const { environment } = this, name = "the prime";
    const inP = this.withPrime(expr, variable(name));
    const fixed = !this.moves(inP) && valueIfAny(() => this.#frozen(inP, name, locals));
    const isShort = (part: Expr): boolean =>
      part.kind === "literal" || part.kind === "variable" || part.kind === "compare" ||
      isApply(part, "add", "subtract", "multiply", "divide", "negate", "if") ||
      entryOf(part)?.isQuick === true;
    if (!fixed || !subexpressions(fixed).every(isShort)) return () => undefined;
    const { inside, own: [cell] } = withNames(environment.cells, [name]);
    const compute = compile(fixed, inside, environment) as () => Rational;
    return (p) => {
      cell.value = p;
      return valueIfAny(compute);
    };
  }

  /** The body of a function that is no recurrence, on these arguments, if no names clash. */
  inlined({ callee, args }: Call): Expr | undefined {
    const { parameters, body } = callee, parts = subexpressions(body);
    const bound = parts.flatMap((part) => part.kind === "bind" ? part.names : []);
    const clashes = args.some((arg) => bound.some((name) => freeVariables(arg).has(name))) ||
      outerVariables(callee).some((name) => this.isLocal(name));
    if (clashes || recurs(body) || parts.some(({ type }) => kindOf(type))) return undefined;
    const whole = substitute(body, (name) => args[parameters.indexOf(name)]);
    return subexpressions(whole).length <= MOST_NODES ? whole : undefined;
  }

  #frozen(expr: Expr, name: string, locals: ReadonlyMap<string, Value>): Expr {
    if (freeVariables(expr).has(name)) {
      return { ...expr, args: expr.args.map((arg) => this.#frozen(arg, name, locals)) };
    }
    const { inside, own } = withNames(this.environment.cells, [...locals.keys()]);
    [...locals.values()].forEach((value, i) => own[i].value = value);
    return literal(compile(expr, inside, this.environment)());
  }

  #moves(name: string): boolean {
    return !this.isLocal(name) && this.environment.sourcesOf(name).includes(this.prime);
  }
}
