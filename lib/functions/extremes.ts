/** The least and the greatest member of a set. They are typed as min(S) and max(S). */
import { InputError } from "../base/errors.ts";
import { Level } from "../syntax/notation/piece.ts";
import type { Value, ValueSet } from "../syntax/values.ts";
import { type Builtin, onValues } from "./entry.ts";

export const EXTREMES = {
  minOf: extreme("min", "least", (set) => {
    for (const member of set) return member;
  }),
  maxOf: extreme("max", "greatest", (set) => set.members.at(-1)),
};

function extreme(name: string, word: string, pick: (set: ValueSet) => Value | undefined): Builtin {
  return onValues<ValueSet>({
    usage: `${name}Of(S)`,
    meaning: `the ${word} member of a set, also written ${name}(S) and ${name}(term, k in S)`,
    domain: "finite sets of numbers that are not empty",
    takes: ["set of number"],
    value([set]): Value {
      const member = pick(set);
      if (member === undefined) throw new InputError(`The empty set has no ${word} member.`);
      return member;
    },
    tex: ([set], write) => ({
      text: `\\${name}${set.kind === "bind" ? write.text(set) : write.brackets(set)}`,
      level: Level.power,
    }),
    unicode: ([set], write) => `${name}(${write.text(set)})`,
    gp: `vec${name}`,
  });
}
