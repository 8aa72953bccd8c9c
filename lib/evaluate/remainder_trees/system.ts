/** A sequence as one entry of a vector, which a matrix of integer polynomials takes from n to n + 1. */
import { MILLISECOND, withBudget } from "../../base/budget.ts";
import { Refusal } from "../../base/errors.ts";
import { INTEGER_POLYNOMIALS as Zx, type Univariate } from "../../algebra/polynomial.ts";
import { lcm } from "../../arith/integers/integers.ts";
import { MatrixSteps } from "../../algebra/matrix_products/matrix_steps.ts";
import { denominator, multiply } from "../../arith/integers/rational.ts";
import { workPerStep } from "../../algebra/matrix_products/remainder_forest.ts";
import type { Environment } from "../environment.ts";
import { Atoms } from "./atoms.ts";
import { SequenceReader } from "./reader.ts";
import type { Monomial } from "../../algebra/multivariate.ts";
import { MOST_MONOMIALS, type Sequence, UNSUITED } from "./sequence.ts";
import { Valuations } from "./valuations.ts";

/** Entry 0 of the vector is the denominator of all the others, and entry 1 is the sequence. */
export interface System {
  steps: MatrixSteps;
  first: number;
  start: bigint[];
  valuations: Valuations;
}

const WORK_FOR_READING = 100 * MILLISECOND;
const TYPICAL_INDEX = 1e5;

/** The cheapest system for the one atom that `read` gives, if there is any. */
export function systemOf(
  read: (reader: SequenceReader) => Sequence,
  environment: Environment,
): System | undefined {
  const work = ({ steps }: System): number => workPerStep(steps, TYPICAL_INDEX);
  return [false, true].flatMap((foldsDivisors) => {
    const atoms = new Atoms(foldsDivisors);
    try {
      return withBudget(WORK_FOR_READING, () => {
        return assemble(read(new SequenceReader(atoms, environment)), atoms);
      });
    } catch (error) {
      // Where a first term has no value, it is for the plain evaluator to say so.
      if (error === UNSUITED || error instanceof Refusal) return [];
      throw error;
    }
  }).sort((s, t) => work(s) - work(t))[0];
}

function assemble(target: Sequence, atoms: Atoms): System {
  const [only] = target;
  const isBare = target.length === 1 &&
    `${only.coefficient.above}/${only.coefficient.below}` === "1/1";
  if (!isBare || only.unknowns.length === 0) throw UNSUITED;
  atoms.requireValues();
  const basis = new Map<string, Monomial>([["", []], [`${only.unknowns}`, only.unknowns]]);
  const rows: Sequence[] = [];
  for (const monomial of basis.values()) {
    rows.push(atoms.nextOf(monomial));
    for (const { unknowns } of rows.at(-1)!) basis.set(`${unknowns}`, unknowns);
    if (basis.size > MOST_MONOMIALS) throw UNSUITED;
  }
  const common = rows.flat().reduce<Univariate>(
    (f, { coefficient: { below } }) => Zx.multiply(f, Zx.quotient(below, Zx.gcd(f, below))!),
    [1n],
  );
  const matrix = rows.map((row) =>
    [...basis.keys()].map((key) => {
      const c = row.find(({ unknowns }) => `${unknowns}` === key)?.coefficient;
      return c ? Zx.multiply(c.above, Zx.quotient(common, c.below)!) : [];
    })
  );
  const values = [...basis.values()].map((monomial) => atoms.firstValueOf(monomial));
  const scale = values.map(denominator).reduce(lcm);
  const [first, start] = [Number(atoms.first), values.map((v) => multiply(v, scale) as bigint)];
  const valuations = new Valuations(matrix, first, scale);
  return { steps: new MatrixSteps(matrix), first, start, valuations };
}
