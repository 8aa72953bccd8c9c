/** Which facts stay in force when new ones are said. */
import type { Begin } from "../../paper/tex/manuscript.ts";
import { type Fact, meets } from "./facts.ts";

export interface Scope {
  begin?: Begin;
  index: number;
  isInProof?: boolean;
  /** The item that is being read, such as "ii". */
  item?: string;
  /** The items that follow are conditions or alternatives, and not assertions. */
  listsConditions?: boolean;
  facts: Fact[];
  /** The facts before its first case, and before the first subcase of the present one. */
  beforeCase: Fact[][];
  /** All that was said in it, also in its items. */
  said: Fact[];
  /** The letters named as built-in functions. One set serves all scopes. */
  named: Set<string>;
  /** "Case 1." has left its hypothesis to the next sentence. */
  isAfterLabel?: boolean;
}

/** Whether a fact gives its letters a value, or tried to. */
function isDefinition(fact: Fact): boolean {
  return fact.kind === "given" && fact.given.line.startsWith("let");
}

function isSameBound(fact: Fact & { kind: "bound" }, other: Fact): boolean {
  return other.kind === "bound" && other.force === fact.force && other.side === fact.side &&
    other.tex === fact.tex &&
    other.isStrict === fact.isStrict && other.subjects[0] === fact.subjects[0];
}

/** `isFurther` is for "if moreover", which keeps the condition before it. */
export function withFacts(old: readonly Fact[], said: readonly Fact[], isFurther = false): Fact[] {
  const subjectsOf = (test: (fact: Fact) => boolean) =>
    said.filter(test).flatMap((fact) => fact.subjects);
  const defined = subjectsOf((fact) => fact.kind === "given" && fact.given.declares.length > 0);
  const declared = subjectsOf((fact) => fact.kind === "domain" && fact.force !== "if");
  const ranged = subjectsOf((fact) =>
    fact.kind === "domain" || (fact.kind === "bound" && fact.force !== "if")
  );
  const bounded = subjectsOf((fact) => fact.kind === "bound");
  const supposed = isFurther
    ? []
    : subjectsOf((fact) =>
      fact.kind !== "given" && fact.kind !== "unclear" &&
      (fact.kind !== "equation" || fact.force !== "let")
    );
  const topics = said.flatMap((fact) => fact.topic ?? []);

  function isReplaced(fact: Fact): boolean {
    if (meets(fact.subjects, defined)) return true;
    if (isDefinition(fact)) return meets(fact.subjects, declared);
    if (fact.force === "standing" || fact.kind === "given") return false;
    if (fact.kind === "bound" && said.some((other) => isSameBound(fact, other))) return true;
    // "Let p be a prime. For every prime p > 3" starts afresh, but "for p > 3" keeps p a prime.
    if (meets(fact.subjects, declared)) return true;
    if (fact.kind === "domain") return false;
    if (fact.topic && topics.includes(fact.topic)) return true;
    if (fact.kind === "equation" && /^-?\d+$/.test(fact.right) && meets(fact.subjects, bounded)) {
      return true;
    }
    if (fact.force === "if") return meets(fact.subjects, supposed);
    return fact.force === "for" && meets(fact.subjects, ranged);
  }

  const renewed = [...defined, ...declared];
  // With "n is even" goes the n = 2m that followed it.
  const ended = old.findIndex((fact) =>
    fact.force !== "standing" && fact.topic && topics.includes(fact.topic)
  );
  const kept = old.flatMap((fact, i): Fact[] => {
    if (
      ended >= 0 && i > ended && fact.kind === "equation" && fact.left === old[ended].subjects[0]
    ) return [];
    if (!isReplaced(fact)) return [fact];
    // What p ∤ a said of p may still be meant when a is declared again.
    const others = fact.subjects.filter((letter) =>
      !renewed.includes(letter) &&
      old.some((other) => other.kind === "domain" && other.subjects[0] === letter)
    );
    const isLost = (fact.kind === "condition" || fact.kind === "equation") &&
      fact.force !== "for" && fact.force !== "if" &&
      meets(fact.subjects, renewed) && others.length > 0;
    if (!isLost) return [];
    const text = fact.kind === "condition" ? fact.claim : `$${fact.left} = ${fact.right}$`;
    return [{
      ...fact,
      kind: "unclear",
      text,
      subjects: others,
      letters: others,
      topic: undefined,
    }];
  });
  return [...kept, ...said];
}

/** The proof of item (ii) has the hypotheses of its statement's (ii), and of no other item. */
export function inItem(facts: Fact[], item: string): Fact[] {
  const own = facts.flatMap(({ partial }) =>
    partial?.item === item ? [{ ...partial, force: "standing" as const }] : []
  );
  return own.length === 0 ? facts : withFacts(facts.filter(({ partial }) => !partial?.item), own);
}
