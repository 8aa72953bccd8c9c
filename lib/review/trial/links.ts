/** What becomes of some links under their premises. */
import { inWords } from "../../base/english.ts";
import type { CheckResult } from "../../search/conjecture/check.ts";
import { valuesFromJson } from "../../search/runner/position.ts";
import { areEqual, valuesJson, valueText } from "../../syntax/values.ts";
import { type Link, linkTex } from "../display/chains.ts";
import type { Finding, FormulaInContext } from "../reading.ts";
import { type Draft, draftOf, type Premise } from "./draft.ts";
import { freeLettersIn, stemOf } from "./letters.ts";
import { claimOf, mendOf } from "./mend.ts";
import { hasHeld, type Sweep, sweep, sweepOf, verdictOf } from "./sweep.ts";

export type Outcome = Pick<
  Finding,
  "status" | "reason" | "text" | "link" | "counterexample" | "mend" | "hint"
>;

export interface Setting {
  context: FormulaInContext;
  premises: Premise[];
  /** Words in the display that were not understood. */
  unread: string[];
}

const KINDS = { integer: "an integer", prime: "a prime", indeterminate: "an indeterminate" };
const MOST_EXCLUSIONS = 3;
const MOST_DOUBTS = 2;
/** Further from its declaration, a letter may have been narrowed unnoticed. */
const NEAR_LINES = 30;

/** The quick way for links that are true: one file and one sweep for all. */
export function heldTogether(links: readonly Link[], setting: Setting): Outcome | undefined {
  const draft = draftOf(links.map(claimOf), setting.premises, false);
  if ("reason" in draft) return undefined;
  const swept = sweep(draft.conjecture);
  return hasHeld(swept) ? held(setting, swept, draft) : undefined;
}

export function outcomeOf(link: Link, next: Link | undefined, setting: Setting): Outcome {
  const claim = claimOf(link);
  let draft = draftOf([claim], setting.premises, false);
  if ("reason" in draft) return { status: "unread", ...draft };
  let [swept, head] = whereDefined(draft, claim);
  if (hasHeld(swept)) return held(setting, swept, draft, head);
  if (swept.found.ending?.cause === "limit") return uncomputed(swept);

  const whole = draftOf([claim], setting.premises, true);
  const doubts: string[] = [];
  if ("reason" in whole) doubts.push("a hypothesis or a definition near it could not be read");
  else if (whole.conjecture.text !== draft.conjecture.text) {
    const [again, wholeHead] = whereDefined(whole, claim);
    if (hasHeld(again)) return held(setting, again, whole, wholeHead);
    [draft, swept, head] = [whole, again, wholeHead];
    if (!swept.found.ending || swept.found.ending.cause === "limit") return uncomputed(swept);
  }
  for (const lines of edgesOf(draft)) {
    const inner = sweepOf([...head, ...lines, claim]);
    if (inner && hasHeld(inner)) return held(setting, inner, draft, [...head, ...lines]);
  }
  const { ending } = swept.found;
  if (ending?.cause === "undefined" && draft.letters.has("k") && draft.letters.has("n")) {
    const inner = sweepOf([...draft.head, "assume k <= n", claim]);
    if (inner && hasHeld(inner)) {
      return held(setting, inner, draft, [...draft.head, "assume k <= n"]);
    }
  }
  if (ending?.cause !== "false") return uncomputed(swept);
  return failed(
    link,
    next,
    setting,
    { ...draft, head, doubts: [...draft.doubts, ...doubts] },
    swept,
  );
}

function uncomputed({ found: { ending } }: Sweep): Outcome {
  const reason = ending
    ? `It could not be computed. ${ending.reason}`
    : "No small values meet its hypotheses.";
  return { status: "unread", reason };
}

function held(
  setting: Setting,
  swept: Sweep,
  draft: Draft,
  head: readonly string[] = draft.head,
): Outcome {
  const added = head.slice(draft.head.length).map((line) => line.replace("assume ", ""));
  const notes = [
    ...guessesIn(draft),
    ...added.length ? [`it was tried for ${inWords(added)}`] : [],
  ];
  const isProved = notes.length === 0 && !draft.isSample && draft.doubts.length === 0 &&
    unclearIn(setting, draft).length === 0 && verdictOf(swept)?.verdict === "proved";
  return {
    status: isProved ? "proved" : "holds",
    ...notes.length > 0 && { reason: sentence(notes) },
    text: swept.conjecture.text,
  };
}

/** The words that were not understood and may bear on its letters. */
function unclearIn({ context, unread }: Setting, draft: Draft): string[] {
  const near = context.unclear.filter(({ letters }) =>
    letters.length === 0 || letters.some((name) => draft.letters.has(stemOf(name)))
  );
  return [...unread, ...near.map(({ text }) => text)];
}

function guessesIn({ guessed }: Draft): string[] {
  return [...guessed].map(([name, kind]) => `${name} was taken for ${KINDS[kind]}`);
}

function sentence(clauses: readonly string[]): string {
  return `${[...new Set(clauses)].map((one) => one.replace(/\.$/, "")).join("; ")}.`
    .replace(/^\p{L}(?=\p{L}| hypothesis)/u, (letter) => letter.toUpperCase());
}

/** Leaves out the few values at which a side has none, as 1/n at n = 0. */
function whereDefined(draft: Draft, claim: string): [Sweep, string[]] {
  let [swept, head] = [sweep(draft.conjecture), draft.head];
  for (let i = 0; i < MOST_EXCLUSIONS && swept.found.ending?.cause === "undefined"; i++) {
    const trials = integersAt(swept).flatMap(([name, value]) => {
      const lines = [...head, `assume ${name} != ${value}`];
      const again = sweepOf([...lines, claim]);
      return again ? [[again, lines] as [Sweep, string[]]] : [];
    }).sort(([u], [v]) => v.found.instances - u.found.instances);
    if (trials.length === 0 || (i > 0 && trials[0][0].found.instances === 0)) break;
    [swept, head] = trials[0];
  }
  return [swept, head];
}

function valuesAt({ found, conjecture }: Sweep): ReturnType<typeof valuesFromJson> {
  return valuesFromJson(found.ending!.values, conjecture.scope);
}

function integersAt(swept: Sweep): [string, bigint][] {
  return Object.entries(valuesAt(swept))
    .filter((entry): entry is [string, bigint] => typeof entry[1] === "bigint");
}

/** Narrower guesses. To fail only outside one of them is no alarm. */
function edgesOf({ guessed, loose, letters }: Draft): string[][] {
  const numbers = [...guessed, ...loose].filter(([, kind]) => kind !== "indeterminate");
  if (numbers.length === 0) return [];
  const raised = [...loose.size > 0 ? [0] : [], 1, 2, 3].map((least) =>
    numbers.map(([name, kind]) => `assume ${name} >= ${kind === "prime" ? 2 * least + 1 : least}`)
  );
  const top = ["n", "p"].find((letter) => letters.has(letter));
  const below = numbers.filter(([name]) => top && /^[ijkmr]$/.test(name))
    .map(([name]) => `assume ${name} < ${top}`);
  return below.length > 0 ? [...raised, below, [...raised[0], ...below]] : raised;
}

function failed(
  link: Link,
  next: Link | undefined,
  setting: Setting,
  draft: Draft,
  swept: Sweep,
): Outcome {
  const { context: { formula, named = [] }, premises } = setting;
  const strange = [...draft.guessed.keys()].find((name) => /^[^a-zNMK]/.test(name));
  const defined = [link.left, link.right].map(stemOf).find((side) => draft.guessed.has(side));
  if (strange ?? defined) {
    const name = strange ?? defined;
    return {
      status: "unread",
      reason: `No definition of ${name} was found.`,
      hint: `% qproof: let ${name} = …`,
    };
  }
  if (!formula.isDisplay && [link.left, link.right].some((side) => stemOf(side).length === 1)) {
    return { status: "other", reason: "It seems to choose or restrict a value." };
  }
  const result = verdictOf(swept);

  const doubts = [
    ...guessesIn(draft),
    ...draft.doubts,
    ...unclearIn(setting, draft).map((words) => `“${words}” was not understood`),
    ...result?.warnings.map(({ message }) => message) ?? ["its other readings were not tried"],
  ];
  // Under many doubts, a misprint is the least likely cause.
  const mend = doubts.length > 2 * MOST_DOUBTS ? undefined : leastValue(draft.head, link, swept) ??
    mendOf(draft.head, link, next, formula.source);
  if (!mend && doubts.length > (formula.isDisplay ? MOST_DOUBTS : 0)) {
    const reason = `It fails as read, but too much of what governs it is unknown. ${
      sentence(doubts)
    }`;
    return { status: "unread", reason, hint: "% qproof: assume …" };
  }
  if (!mend) {
    const known = new Set([...named, ...premises.flatMap(({ declares }) => declares)].map(stemOf));
    const usual = [...freeLettersIn(claimOf(link))].filter((letter) =>
      letter.length === 1 && letter !== "q" && letter !== "π" && !known.has(letter) &&
      !draft.guessed.has(letter)
    );
    if (usual.length > 0) doubts.push(`${inWords(usual)} had qproof’s usual meaning`);
    const lone = integersAt(swept).map(([name]) => name).find((name) => isLone(name, link));
    if (lone) doubts.push(`${lone} occurs only once, and may stand for one particular value`);
    if (/\(q\^[^;()]*\)_/.test(linkTex(link))) doubts.push("the base of a q-product is not given");
    if (!formula.isDisplay) doubts.push("the words around it may restrict it");
  }
  const far = setting.context.given.find(({ declares, from }) =>
    declares.some((name) => mend?.startsWith(`require ${name}>`)) &&
    (from.file !== formula.file || formula.line - from.line > NEAR_LINES)
  );
  if (far) {
    doubts.push(`the range of ${far.declares[0]} comes from as far as line ${far.from.line}`);
  }
  if (link.sign === "=" && link.nearModulus) {
    const modular = sweepOf([...draft.head, claimOf({ ...link, modulus: link.nearModulus })]);
    if (modular && hasHeld(modular)) doubts.push("it holds if = stands for ≡");
  }
  return {
    status: doubts.length > 0 ? "doubtful" : "false",
    reason: [sidesOf(result), doubts.length > 0 ? sentence(doubts) : ""].join(" ").trim() ||
      "It is false.",
    text: swept.conjecture.text,
    link: linkTex(link),
    counterexample: valuesJson(valuesAt(swept)),
    ...mend && { mend },
  };
}

/** As the x of “a = b + px”, which says that there is such an x. */
function isLone(name: string, link: Link): boolean {
  return linkTex(link).replace(/\\[a-zA-Z]+/g, " ").split(name).length === 2;
}

function leastValue(head: readonly string[], link: Link, swept: Sweep): string | undefined {
  if (swept.found.instances > 3) return undefined;
  for (const [name, value] of integersAt(swept)) {
    const inner = sweepOf([...head, `assume ${name} > ${value}`, claimOf(link)]);
    if (inner && hasHeld(inner) && inner.found.instances > 5) return `require ${name}>${value}`;
  }
}

function sidesOf(result: CheckResult | undefined): string {
  const { sides = [], differences } = result?.failure ?? {};
  const row = differences?.rows.find(({ left, right }) => !areEqual(left, right));
  if (row) {
    return `The first coefficients to differ are ${valueText(row.left)} and ${
      valueText(row.right)
    }.`;
  }
  const values = sides.map(({ value, residue }) =>
    residue ? String(residue.value) : value === undefined ? "" : valueText(value)
  );
  if (values.length !== 2 || values.some((text) => text === "" || text.length > 60)) return "";
  const modulus = sides[0].residue ? ` modulo ${sides[0].residue.modulus}` : "";
  return `The sides are ${values[0]} and ${values[1]}${modulus}.`;
}
