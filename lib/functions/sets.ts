/** Functions of finite sets. */
import { call } from "../syntax/notation/coq_terms.ts";
import { commonType, type Type } from "../syntax/tree.ts";
import { ValueSet } from "../syntax/values.ts";
import { Level } from "../syntax/notation/piece.ts";
import { NATURAL, onValues, type Signature } from "./entry.ts";

export const SETS = {
  size: onValues<ValueSet>({
    usage: "size(S)",
    meaning: "the number of members of a set",
    elsewhere: ["length", "len", "cardinality"],
    domain: "sets",
    takes: ["set of any"],
    everyValue: NATURAL,
    value: ([set]) => BigInt(set.members.length),
    tex: ([set], write) => ({ text: `\\#${write.operand(set, Level.atom)}`, level: Level.power }),
    gp: "length",
    coq: ([set], write) => call("size", write.value(set)),
  }),

  union: onValues<ValueSet>({
    usage: "union(S, T)",
    meaning: "the union of sets",
    elsewhere: ["setunion"],
    domain: "sets of one kind",
    signature(given: readonly Type[]): Signature {
      const type = given[0]?.startsWith("set") ? commonType(given) : "set of any";
      return { takes: given.length < 2 ? [type, type] : given.map(() => type), gives: type };
    },
    value: (sets) => ValueSet.of(sets.flatMap((set) => set.members)),
    tex: (sets, write) => ({ text: sets.map(write.side).join(" \\cup "), level: Level.sum }),
    unicode: (sets, write) => ({ text: sets.map(write.side).join(" ∪ "), level: Level.sum }),
    gp: (sets, write) => `set(concat(${write.vector(sets)}))`,
    coq: (sets, write) => `(${sets.map((set) => write.value(set)).join(" ++ ")})`,
  }),
};
