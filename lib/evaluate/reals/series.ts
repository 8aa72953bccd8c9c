/** Sums of numbers over k in lo:∞, cut off only where the formula bounds the tail. */
import { spend } from "../../base/budget.ts";
import { grouped } from "../../base/english.ts";
import { LimitError } from "../../base/errors.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { integerBounds } from "../../functions/operations.ts";
import type { Enclosure, Enclosures } from "../../reals/enclosure.ts";
import { limitOf, sizeOf, tailOf } from "../../reals/envelope.ts";
import { enclosureOf, Real, type RealNumber } from "../../reals/real.ts";
import { asReal } from "../../syntax/kinds/real.ts";
import { type Bind, subexpressions } from "../../syntax/tree.ts";
import type { Environment } from "../environment.ts";
import { type Cells, compile, type Thunk, withNames, WORK_PER_NODE } from "../exact/compile.ts";
import { inputsOf, snapshot } from "../series/inputs.ts";
import { Growth, indexNamed, TooEarly } from "./growth.ts";

const MOST_TERMS = 10_000;
const FIRST_TERMS = 16;

export function compileRealSeries(expr: Bind, cells: Cells, environment: Environment): Thunk {
  const { names, args: [set, body, condition] } = expr;
  const { inside, own } = withNames(cells, names);
  const start = compile(set.args[0], cells, environment) as Thunk<Rational>;
  const term = compile(body, inside, environment);
  const isIncluded = condition ? compile(condition, inside, environment) : () => true;
  const inputs = [...inputsOf(expr, cells, environment), ...own];
  const work = WORK_PER_NODE * subexpressions(expr).length;

  function termAt(k: bigint): RealNumber {
    spend(work, "This series");
    own[0].value = k;
    return isIncluded() ? asReal(term()) : 0n;
  }

  /** log₂ of bounds for the terms from K on together, and for the ratio of far terms. */
  function boundsFrom(K: bigint): { tail: number; pace: number } {
    own[0].value = K;
    try {
      const envelope = new Growth(K, indexNamed(names[0]), inside, environment).of(body);
      return { tail: tailOf(envelope, K), pace: limitOf(envelope.ratio) + envelope.rate[1] };
    } catch (error) {
      if (error instanceof TooEarly) return { tail: Infinity, pace: -Infinity };
      throw error;
    }
  }

  function sumFrom(first: bigint, on: Enclosures): Enclosure {
    const bits = on.digits * Math.log2(10);
    let sum = on.of(0n), largest = -Infinity, done = 0;
    for (let count = FIRST_TERMS; count <= MOST_TERMS; count = Math.ceil(1.3 * count)) {
      const { tail, pace } = boundsFrom(first + BigInt(count));
      // At first the bound for a factor such as H_k is too coarse to judge the pace by.
      if (tail > -Infinity && count > 200 && -pace * MOST_TERMS < bits) break;
      if (tail === Infinity) continue;
      for (; done < count; done++) {
        const next = termAt(first + BigInt(done));
        largest = Math.max(largest, sizeOf(next)[1]);
        sum = on.add(sum, enclosureOf(next, on.digits));
      }
      if (tail <= largest - bits) return on.add(sum, on.error(tail));
    }
    throw new LimitError(
      "This series diverges, or converges too slowly: its formula does not bound the tail " +
        `within ${
          grouped(MOST_TERMS)
        } terms. They must shrink at least as a geometric series does.`,
    );
  }

  return () => {
    const [first] = integerBounds(start(), 0n), asThen = snapshot(inputs);
    return new Real([], (on) => asThen(() => sumFrom(first, on))).computed();
  };
}
