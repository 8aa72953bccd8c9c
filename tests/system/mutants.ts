/** Small changes to the claim of a step, and the search for an instance that refutes each. */
import { parse } from "../../lib/syntax/read/parse.ts";
import { Level } from "../../lib/syntax/notation/piece.ts";
import { toText } from "../../lib/syntax/write/text.ts";
import { apply, type Expr, isApply, literal, variable } from "../../lib/syntax/tree.ts";
import { checkStep } from "../../lib/statements/run/check_step.ts";
import type { CompiledStatement, CompiledStep } from "../../lib/statements/compiled.ts";
import { Instance } from "../../lib/statements/run/instance.ts";
import type { Paper } from "../../lib/statements/paper.ts";
import { SWEEP_STEP_WORK } from "../../lib/search/sweep/sweep.ts";
import { forEachInstance } from "../../lib/statements/loops/loops.ts";

export interface Mutant {
  /** The change as «old → new», with a little of the claim on either side. */
  change: string;
  step: CompiledStep;
}

/** What one part of a claim may become, each with a text that marks the change. */
type Changes = (part: Expr, names: readonly string[]) => [Expr, string][];

const PARTNERS: Record<string, string> = { x: "y", y: "x", X: "Y", Y: "X", a: "b", b: "a" };

function becomes(part: Expr, other: Expr): [Expr, string] {
  return [other, `«${toText(part)} → ${toText(other)}»`];
}

/** A constant one more, the other sign, or another variable. */
const SLIGHT: Changes = (part, names) => {
  const [u, v] = part.args;
  if (isApply(part, "add", "subtract")) {
    const isSum = part.name === "add";
    const text = `(${toText(u)} «${isSum ? "+ → -" : "- → +"}» ${toText(v, Level.product)})`;
    return [[{ ...part, name: isSum ? "subtract" : "add" }, text]];
  }
  if (isApply(part, "negate")) return [[u, `(«- → +»${toText(u, Level.power)})`]];
  if (part.type !== "number") return [];
  if (part.kind === "literal") return [becomes(part, literal(part.value as bigint + 1n))];
  if (part.kind !== "variable") return [];
  const partner = PARTNERS[part.name];
  const next = apply("add", "number", part, literal(1n));
  return [becomes(part, names.includes(partner) ? variable(partner) : next)];
};

/** For a claim such as xy ≠ 0, which every slight change leaves true, or one about classes alone. */
export const BLUNT: Changes = (part) => {
  if (part.kind !== "variable") return [];
  const others = part.type === "number" ? ["0", "1/2"] : ["[2, 1, 3]"];
  return others.map((text) => parse(text)).filter(({ type }) => type === part.type)
    .map((other) => becomes(part, other));
};

/** Each way to change one place in `expr`, together with a copy that marks the place. */
function* variants(expr: Expr, names: readonly string[], changes: Changes): Generator<Expr[]> {
  for (const [other, mark] of changes(expr, names)) yield [other, variable(mark)];
  for (const [i, arg] of expr.args.entries()) {
    const inside = expr.kind === "bind" && i > 0 ? [...names, ...expr.names] : names;
    for (const pair of variants(arg, inside, changes)) {
      yield pair.map((part) => ({ ...expr, args: expr.args.with(i, part) }));
    }
  }
}

export function mutantsOf({ steps, scope }: CompiledStatement, changes = SLIGHT): Mutant[] {
  return steps.flatMap((step) => {
    const names = [...scope.keys(), ...step.forEach?.names ?? []];
    return [...variants(step.body, names, changes)].map(([body, marked]) => ({
      change: /.{0,24}«.*».{0,16}/.exec(toText(marked))![0].trim(),
      // Without its uses, only the claim itself can make a mutant fail.
      step: { ...step, body, uses: [] },
    }));
  });
}

/** Those that fail on no instance of the statement's sweep. */
export function survivorsAmong(paper: Paper, id: string, mutants: Mutant[]): Mutant[] {
  const instance = new Instance(paper, paper.compiled(id));
  forEachInstance(instance, {}, () => {
    mutants = mutants.filter(({ step }) =>
      checkStep(instance, step, SWEEP_STEP_WORK).status !== "fails"
    );
    return mutants.length === 0;
  });
  return mutants;
}
