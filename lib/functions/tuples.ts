/** Sets of tuples whose length is a formula, for sums of variable depth. */
import { spend } from "../base/budget.ts";
import { LimitError } from "../base/errors.ts";
import { Level } from "../syntax/notation/piece.ts";
import { integer, type Tuple, type Value, ValueSet } from "../syntax/values.ts";
import { atLeast } from "./domains.ts";
import { type Builtin, onIntegers, onValues } from "./entry.ts";

const MAX_LENGTH = 10_000n;

const IN_GP = `
\\\\ The tuples of m members of S in which neighbours u, v have follows(u, v).
chains(S, m, follows) = {
  my(found = [[]]);
  if(type(m) != "t_INT" || m < 0, error("a tuple cannot have ", m, " entries"));
  for(i = 1, m, found = [concat(t, [v]) | t <- found; v <- S, i == 1 || follows(t[i - 1], v)]);
  found;
}`;

export const TUPLES = {
  tuples: {
    ...chains("tuples", undefined),
    meaning: "the set of tuples of m members of S, also written S^m",
    tex: ([set, m], write) => ({
      text: `${write.operand(set, Level.atom)}^{${write.text(m)}}`,
      level: Level.power,
    }),
    gpDefinitions: [IN_GP],
  } satisfies Builtin,
  increasing: chains("increasing", "<"),
  nondecreasing: chains("nondecreasing", "<="),
  decreasing: chains("decreasing", ">"),
  nonincreasing: chains("nonincreasing", ">="),

  compositions: onIntegers({
    usage: "compositions(n, m, lo)",
    meaning: "the set of tuples of m integers from lo on, 1 if left out, whose sum is n",
    domain: "integers, 0 ≤ m ≤ 10,000",
    optional: 1,
    gives: "set of tuple",
    value: ([n, m, lo = 1n]) => compositions(n, lengthOf(m), lo),
    gp: "compositions",
    gpDefinitions: [`
compositions(n, m, lo = 1) = {
  my(found = List());
  if(m < 0, error("a tuple cannot have ", m, " entries"));
  if(m == 0, return(if(n == 0, [[]], [])));
  for(u = if(m == 1, max(n, lo), lo), n - (m - 1) * lo,
    foreach(compositions(n - u, m - 1, lo), t, listput(found, concat([u], t))));
  Vec(found);
}`],
  }),
};

type Order = "<" | "<=" | ">" | ">=";

function chains(name: string, order: Order | undefined): Builtin {
  const [sign, tex] = order?.[1] ? order === "<=" ? ["≤", "\\le"] : ["≥", "\\ge"] : [order, order];
  return onValues({
    usage: `${name}(S, m)`,
    meaning: `the set of tuples k of members of S with k[1] ${sign} … ${sign} k[m]`,
    domain: "a finite set of numbers, 0 ≤ m ≤ 10,000",
    takes: ["set of number", "number"],
    gives: "set of tuple",
    value: ([set, m]) => ordered((set as ValueSet).members as Tuple, lengthOf(m), order),
    membership: order && {
      tex(k, [set, m], write): string {
        if (set.kind !== "apply" || set.name !== "range") {
          return `${k} \\in \\operatorname{${name}}${write.brackets(set, m)}`;
        }
        const [lo, hi] = set.args.map(write.side);
        const chain = `{${k}}_1 ${tex} \\cdots ${tex} {${k}}_{${write.text(m)}}`;
        return order[0] === "<"
          ? `${lo} \\le ${chain} \\le ${hi}`
          : `${hi} \\ge ${chain} \\ge ${lo}`;
      },
    },
    gp: ([set, m], write) =>
      `chains(${write.text(set)}, ${write.text(m)}, (u, v) -> ${order ? `u ${order} v` : 1})`,
  });
}

function lengthOf(value: Value): bigint {
  const m = atLeast(0n, integer(value, "The length of a tuple"), "A set of tuples", "m");
  if (m > MAX_LENGTH) throw new LimitError("A tuple would pass the limit of 10,000 entries.");
  return m;
}

function ordered(members: Tuple, m: bigint, order: Order | undefined): ValueSet {
  const top = BigInt(members.length - 1);
  const gap = order?.length === 1 ? 1n : 0n;
  const count = order
    ? roughBinomial(top + 1n + (1n - gap) * (m - 1n), m)
    : members.length ** Number(m);
  return listed(m, count, (i) => members[Number(i)], (before, left) => {
    const last = before.at(-1);
    if (!order) return [0n, top];
    return order[0] === "<"
      ? [last === undefined ? 0n : last + gap, top - gap * left]
      : [gap * left, last === undefined ? top : last - gap];
  });
}

function compositions(n: bigint, m: bigint, lo: bigint): ValueSet {
  const spare = n - m * lo;
  if (spare < 0n || (m === 0n && n !== 0n)) return ValueSet.ordered([]);
  return listed(m, roughBinomial(spare + m - 1n, m - 1n), (u) => u, (before, left) => {
    const most = before.reduce((rest, u) => rest - u, n) - left * lo;
    return [left === 0n ? most : lo, most];
  });
}

function roughBinomial(n: bigint, k: bigint): number {
  let value = 1;
  for (let i = 0n; i < k && i < n - k; i++) value *= Number(n - i) / Number(i + 1n);
  return value;
}

/** In dictionary order. `ends` bounds an entry by those `before` it and the number `left` after it. */
function listed(
  m: bigint,
  count: number,
  entry: (index: bigint) => Tuple[number],
  ends: (before: readonly bigint[], left: bigint) => [bigint, bigint],
): ValueSet {
  return ValueSet.lazy(function* (): Iterable<Value> {
    spend(count * (200 + 40 * Number(m)), `Running through the tuples of ${m} entries`);
    const [indices, tops]: bigint[][] = [[], []];
    do {
      while (indices.length < m) {
        const [lo, hi] = ends(indices, m - BigInt(indices.length) - 1n);
        if (lo > hi) return;
        indices.push(lo);
        tops.push(hi);
      }
      yield indices.map(entry);
      while (indices.length > 0 && indices.at(-1) === tops.at(-1)) {
        indices.pop();
        tops.pop();
      }
      if (indices.length > 0) indices[indices.length - 1]++;
    } while (indices.length > 0);
  });
}
