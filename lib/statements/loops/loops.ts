/** The loops that run through a statement's instances within some ranges. */
import { InputError } from "../../base/errors.ts";
import type { Environment } from "../../evaluate/environment.ts";
import { apply, isApply, literal } from "../../syntax/tree.ts";
import { type ForClause, type LoopClause, type Visitor, walk } from "../clauses.ts";
import type { CompiledStatement } from "../compiled.ts";
import type { Instance } from "../run/instance.ts";
import { narrowed, type Ranges } from "./ranges.ts";

export interface LoopOptions {
  ranges?: Ranges;
  /** The id of a hypothesis to switch off. */
  without?: string;
  /** Called once a `for` has its next value. Returning false passes over that value. */
  admits?(clause: ForClause, instance: Instance): boolean;
}

/** The variables that a sweep can be given a range for. */
export function rangedVariables({ chosen, solved, scope }: CompiledStatement): string[] {
  return [...chosen.map(({ clause }) => clause), ...solved]
    .flatMap(({ names }) => names.length === 1 && scope.get(names[0]) === "number" ? names : []);
}

/** The loops of a sweep. A variable that has to be prime runs through primes alone. */
export function sweepClauses(
  statement: CompiledStatement,
  { ranges = {}, without }: LoopOptions = {},
): LoopClause[] {
  const { hypotheses, chosen, solved } = statement;
  const dropped = hypotheses.find(({ id }) => id === without)?.clause;
  if (without !== undefined && dropped?.kind !== "assume") {
    throw new InputError(`${statement.source.title} has no hypothesis “${without}” to switch off.`);
  }
  for (const name of Object.keys(ranges)) {
    if (!rangedVariables(statement).includes(name)) {
      throw new InputError(`${statement.source.title} has no range for ${name}.`, name);
    }
  }
  return statement.clauses.filter((clause) => clause !== dropped).map((clause) => {
    if (clause.kind !== "for") return clause;
    const asked = ranges[clause.names[0]]?.map((end) => literal(end));
    const loop = solved.find((other) => other === clause);
    if (loop) return narrowed(loop, asked ?? loop.tried ?? []);
    if (!asked && !isApply(clause.set, "range")) return clause;
    const { primeBy } = chosen.find((variable) => variable.clause === clause)!;
    const kind = primeBy && primeBy !== without ? "primes" : "range";
    return { ...clause, set: apply(kind, "set of number", ...asked ?? clause.set.args) };
  });
}

/** For `Visitor.attempt`: a clause that has no value, as may be with a hypothesis off, is not met. */
export function passingOver(
  onUndefined?: (clause: LoopClause, error: InputError) => void,
): Visitor["attempt"] {
  return (clause, action) => {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      onUndefined?.(clause, error);
    }
  };
}

export function walkMeaningful(
  clauses: readonly LoopClause[],
  environment: Environment,
  visitor: Visitor,
): boolean {
  return walk(clauses, environment, { ...visitor, attempt: passingOver() });
}

/** Sets `instance` to each instance in turn, until `visit` returns true. */
export function forEachInstance(
  instance: Instance,
  options: LoopOptions,
  visit: () => boolean | void,
): boolean {
  const { admits } = options;
  return walkMeaningful(sweepClauses(instance.statement, options), instance.environment, {
    instance: visit,
    admits: admits && ((clause) => admits(clause, instance)),
  });
}
