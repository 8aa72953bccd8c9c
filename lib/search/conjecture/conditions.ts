/** The conditions of the `implies` in a claim, and on which instances each of them is met. */
import type { Cell } from "../../evaluate/exact/compile.ts";
import type { Environment } from "../../evaluate/environment.ts";
import { apply, type DefinedFunction, type Expr, isApply, literal } from "../../syntax/tree.ts";
import { type Bind, isEndless, variable } from "../../syntax/tree.ts";
import { pattern, solutionEquation } from "../../syntax/notation/idioms.ts";
import { type LetClause, letsIn } from "../../statements/clauses.ts";
import { type Conjecture, type Line, linesOf } from "./conjecture.ts";

export interface Condition {
  formula: Expr;
  /** The index of the condition that has to be met before this one is looked at. */
  within?: number;
  /** A name for `true`, which the watched claim looks up only once the condition is met. */
  flag: string;
}

export interface WatchedClaim {
  line: Line<"claim">;
  /** In the order of reading. */
  conditions: Condition[];
  /** The claim with its flags. It has the same value. */
  watched: Expr;
  /** The flags, and a watched copy of each `let` with an `implies`. No text can spell the names. */
  definitions: LetClause[];
}

export function watchedClaims(conjecture: Conjecture): WatchedClaim[] {
  const lets = letsIn(conjecture.statement.clauses);
  return linesOf(conjecture, "claim").map((line) => watch(line, lets));
}

/** An `implies` that only picks the terms of a sum or the members of a set asserts nothing. */
function watch(line: Line<"claim">, lets: ReadonlyMap<string, Expr>): WatchedClaim {
  const conditions: Condition[] = [];
  const definitions: LetClause[] = [];
  const copies = new Map<string, Expr | undefined>();
  const callees = new Map<DefinedFunction, DefinedFunction>();

  function define(value: Expr): string {
    const name = `${line.line} ${definitions.length}`;
    definitions.push({ kind: "let", name, value });
    return name;
  }

  function rewrite(expr: Expr, within?: number): Expr {
    if (expr.type !== "truth") return expr;
    if (expr.kind === "variable") {
      const value = lets.get(expr.name);
      if (value && !copies.has(expr.name)) {
        const copy = rewrite(value, within);
        copies.set(expr.name, copy === value ? undefined : variable(define(copy), "truth"));
      }
      return copies.get(expr.name) ?? expr;
    }
    if (expr.kind === "call") {
      const { callee } = expr;
      if (!callees.has(callee)) {
        const body = rewrite(callee.body, within);
        callees.set(callee, body === callee.body ? callee : { ...callee, body });
      }
      return callees.get(callee) === callee ? expr : { ...expr, callee: callees.get(callee)! };
    }
    if (isApply(expr, "implies")) {
      const [formula, consequence] = expr.args;
      const flag = define(literal(true));
      const index = conditions.push({ formula, within, flag }) - 1;
      const met = apply("and", "truth", rewrite(formula, within), variable(flag, "truth"));
      return { ...expr, args: [met, rewrite(consequence, index)] };
    }
    if (expr.kind === "bind" && expr.isConditional) {
      const flag = define(literal(true));
      const index = conditions.push({ formula: conditionOf(expr), within, flag }) - 1;
      const term = apply("and", "truth", variable(flag, "truth"), rewrite(expr.args[1], index));
      return { ...expr, args: expr.args.with(1, term) };
    }
    const args = expr.args
      .map((arg, i) => expr.kind === "bind" && i !== 1 ? arg : rewrite(arg, within));
    return args.every((arg, i) => arg === expr.args[i]) ? expr : { ...expr, args };
  }

  return { line, conditions, definitions, watched: rewrite(line.claim) };
}

function conditionOf({ names, args: [set, , condition] }: Bind): Expr {
  const membership = apply("member", "truth", pattern(names), set);
  const first = solutionEquation(set, names) ??
    (isEndless(set) && condition ? undefined : membership);
  return first && condition ? apply("and", "truth", first, condition) : first ?? condition;
}

/** Reads the flags of all claims. An environment keeps a defined value only once it was used. */
export class ConditionFlags {
  readonly #defined: Cell[];
  readonly #flags: Cell[];

  constructor(claims: readonly WatchedClaim[], environment: Environment) {
    this.#defined = claims.flatMap((claim) => claim.definitions).map(({ name, value }) => {
      environment.define(name, value);
      return environment.cells.get(name)!;
    });
    this.#flags = claims.flatMap((claim) => claim.conditions)
      .map(({ flag }) => environment.cells.get(flag)!);
  }

  /** Tells of each condition that was met since the last call, by its index among all. */
  collect(onMet: (index: number) => void): void {
    for (let i = 0; i < this.#flags.length; i++) if (this.#flags[i].value) onMet(i);
    for (const cell of this.#defined) cell.value = undefined;
  }
}
