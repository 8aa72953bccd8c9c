/** Where an argument narrows or widens without saying how, which leaves a doubt in force. */
import { type Fact, meets, unclear } from "./facts.ts";

const NARROWINGS = [
  /\b(?:in|for) the (?!(?:general|same|present) )(?:[a-z-]+ ){1,2}cases?\b(?! (?:\w+ )?@S)/,
  /\b(?:suffices|enough|need only|only need) (?:to )?(?:treat|consider|check|handle)\b(?! (?:\w+ ){0,2}@)/,
  /\brestrict(?:ing)? (?:\w+ ){0,2}to\b(?! (?:\w+ ){0,2}@)/,
  /\b(?:work|working|compute|computing) (?:in|over)\b|\bin characteristic\b/,
  /\b(?:work|compute|are|taken) modulo\b(?!.*@R)/,
  /^(?:\w+ )?for (?:such|these|those|primes|odd|even)\b(?! (?:\w+ )?@S)/,
  /\bequality (?:forces|implies|gives|requires)\b/,
];
const SETTLED =
  /\b(?:(?:is|are) (?:\w+ )?(?:trivial|clear|obvious|immediate|easy|checked|verified|done)|nothing to (?:prove|show)|by hand)\b/;
const ALL_CASES =
  /\b(?:in general|in (?:either|each|every|any|all|both) cases?|(?:combining|together) (?:\w+ ){0,2}cases)\b|^for (?:odd|even) (?!(?:\w+ )?@)/;

/** The words that restrict what follows and give no condition, as "in the diagonal case". */
export function narrowingIn(text: string): string | undefined {
  return NARROWINGS.map((pattern) => pattern.exec(text)?.[0]).find(Boolean);
}

/** "This is clear for odd n": what follows may be about the other values. */
export function settlesCase(text: string): boolean {
  return SETTLED.test(text) && /\b(?:if|when|for|cases?)\b/.test(text);
}

/** After "in either case" or "for all n", a case's condition is no longer sure to hold. */
export function withCasesClosed(facts: Fact[], text: string, quantified: string[]): Fact[] {
  const isOver = ALL_CASES.test(text);
  return facts.map((fact) => {
    const isEnded = fact.force === "if"
      ? isOver || fact.subjects.every((letter) => quantified.includes(letter))
      : isOver && fact.kind === "condition" && fact.force !== "standing";
    return isEnded && isCondition(fact) ? doubtOf(fact) : fact;
  });
}

/** In a proof, a second "if" may stand inside the first, unless they are plain alternatives. */
export function nestingDoubts(old: Fact[], now: Fact[]): Fact[] {
  const fresh = now.filter((fact) => !old.includes(fact));
  const isAlternative = (fact: Fact) =>
    (fact.kind === "equation" && /^-?\d+$/.test(fact.right)) ||
    fresh.some((other) =>
      (fact.topic && other.topic === fact.topic) ||
      (other.kind === "given" && meets(other.subjects, fact.subjects))
    );
  return old.filter((fact) =>
    isCondition(fact) &&
    (fact.force === "if" || (fact.force === "for" && fact.kind === "condition")) &&
    !now.includes(fact) && !isAlternative(fact)
  ).map(doubtOf);
}

function isCondition({ kind }: Fact): boolean {
  return kind === "condition" || kind === "bound" || kind === "equation";
}

function doubtOf({ subjects, topic, from }: Fact): Fact {
  const text = `whether the condition on line ${from.line} still holds`;
  return { ...unclear(text, subjects), topic, force: "let", from };
}
