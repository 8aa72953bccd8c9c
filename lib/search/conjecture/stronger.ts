/** Notices a congruence that holds modulo a higher power than was claimed. */
import { MILLISECOND } from "../../base/budget.ts";
import { factor } from "../../arith/factoring/factor.ts";
import type { Environment } from "../../evaluate/environment.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { type Apply, apply, type Expr, isApply, literal } from "../../syntax/tree.ts";
import { type Conjecture, linesOf } from "./conjecture.ts";
import { kindOf } from "../../syntax/kinds/mod.ts";

/** How many further powers are looked for. */
export const MOST_SURPLUS = 3;
const WORK_PER_TRY = 2000 * MILLISECOND;
const MOST_SLOW_TRIES = 500;

export interface Congruence {
  line: number;
  /** The congruence or the divisibility alone, with its modulus raised by `surplus` powers. */
  raised(surplus: number): Expr;
  /** What the line claims of it, under its conditions. */
  claimed(surplus: number): Expr;
}

/** Those that the claims assert, and whose modulus is a power of a letter or of a prime. */
export function congruencesOf(conjecture: Conjecture): Congruence[] {
  return linesOf(conjecture, "claim").flatMap(({ line, claim }) => {
    const found: Congruence[] = [];
    const visit = (expr: Expr, wrap: (inner: Expr) => Expr): void => {
      if (isApply(expr, "and")) return expr.args.forEach((arg) => visit(arg, wrap));
      if (isApply(expr, "implies") || (expr.kind === "bind" && expr.binder === "all")) {
        return visit(expr.args[1], (inner) => wrap({ ...expr, args: expr.args.with(1, inner) }));
      }
      const raised = isApply(expr, "congruent", "divides") && raiserOf(expr);
      if (raised) found.push({ line, raised, claimed: (surplus) => wrap(raised(surplus)) });
    };
    visit(claim, (inner) => inner);
    return found;
  });
}

function raiserOf(claim: Apply): Congruence["raised"] | undefined {
  if (claim.args.some((arg) => kindOf(arg.type))) return undefined;
  const place = claim.name === "divides" ? 0 : claim.args.length - 1;
  const power = asPower(claim.args[place]);
  if (!power) return undefined;
  const [base, exponent] = power;
  return (surplus) => {
    const higher = exponent.kind === "literal"
      ? literal(exponent.value as bigint + BigInt(surplus))
      : apply("add", "number", exponent, literal(BigInt(surplus)));
    return { ...claim, args: claim.args.with(place, apply("power", "number", base, higher)) };
  };
}

function asPower(modulus: Expr): [base: Expr, exponent: Expr] | undefined {
  if (isApply(modulus, "power")) return [modulus.args[0], modulus.args[1]];
  if (modulus.kind === "variable") return [modulus, literal(1n)];
  const value = modulus.kind === "literal" ? modulus.value as bigint : 0n;
  const [only, more] = value > 1n && value < 1n << 32n ? factor(value) : [];
  return only && !more ? [literal(only[0]), literal(BigInt(only[1]))] : undefined;
}

/** For each congruence, the most further powers modulo which it has held on every instance. */
export class HigherPowers {
  readonly powers: number[];
  readonly #claims: Expr[][];
  readonly #slowTries: number[];

  constructor(conjecture: Conjecture, readonly environment: Environment) {
    const congruences = linesOf(conjecture, "for").length > 0 ? congruencesOf(conjecture) : [];
    this.powers = congruences.map(() => MOST_SURPLUS);
    this.#slowTries = congruences.map(() => 0);
    this.#claims = congruences.map(({ claimed }) =>
      Array.from({ length: MOST_SURPLUS + 1 }, (_, surplus) => claimed(surplus))
    );
  }

  /** Most congruences fail this on their first instances, and then cost nothing more. */
  tryInstance(): void {
    const { powers, environment: { trees } } = this;
    for (let i = 0; i < powers.length; i++) {
      while (powers[i] > 0) {
        const missed = trees?.missed;
        if (!this.#holds(this.#claims[i][powers[i]])) powers[i]--;
        else if (trees?.missed === missed || ++this.#slowTries[i] <= MOST_SLOW_TRIES) break;
        // No tree gives B_(p−3) modulo p², and the hint is not worth a quadratic search.
        else powers[i] = 0;
      }
    }
  }

  #holds(claim: Expr): boolean {
    return valueWithin(WORK_PER_TRY, this.environment.compile(claim)) === true;
  }
}
