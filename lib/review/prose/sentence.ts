/** Reads one sentence in its scope: its definitions, its hypotheses and the roles of its formulas. */
import type { Formula, Run } from "../../paper/tex/manuscript.ts";
import { definitionsIn, lettersOf } from "../definitions/mod.ts";
import type { FormulaInContext } from "../reading.ts";
import { type Claim, clausesOf, type Hypothesis } from "./clauses.ts";
import { type Fact, type Force, meets, type Said, spanOf, unclear } from "./facts.ts";
import { namesInLine } from "./hints.ts";
import { linesOf } from "./lines.ts";
import { subjectsOf, texOf } from "./relations.ts";
import { inItem, type Scope, withFacts } from "./scope.ts";
import { narrowingIn, nestingDoubts, settlesCase, withCasesClosed } from "./turns.ts";

const CASE =
  /^\s*(?:(Sub)case|Case)\s*(?:\(?(?:\d+|[IVX]+|[A-Za-z])(\.?\d|[a-z])?\b|$)|^\s*\((?:[ivx]+|[a-h])\)\s+[A-Z]/;
const ITEM = /^\(?\s*(?:\\[a-z]+\s*\{?\s*)+\(?(?:[ivx]+|[a-h])\)?\s*\}*\s*\)?$/;
const CONDITIONS =
  /\b(?:are equivalent|(?:one|any|some|none) of the following|following (?:\w+ )?(?:conditions|cases|possibilities|alternatives|assumptions|hypotheses)|(?:two|three|four|several) (?:cases|possibilities))\b|\b(?:either|if|such that|satisfying|(?:suppose|assume)(?: that)?)(?: :)?$/;
/** It narrows what follows, in words alone. */
const TURN =
  /\b(?:turn to|treat|consider|remains|deal with|restrict\w*|in the)\b[^@,]{0,30}\b(?:odd|even|(?:other|contrary|opposite|remaining) case)\b(?! (?:\w+ )?@)/;
const OTHERWISE =
  /^(?:otherwise|else|(?:if|suppose) (?:(?:it|this) (?:does|is) )?not(?= ,| then|$)|in the (?:other|remaining|opposite|contrary) cases?)\b/;
const CONTRADICTION =
  /\b(?:suppose|assume)\b.*\b(?:contrary|contradiction|otherwise|not(?: ,|$))|\b(?:contrary|contradiction) (?:, )?(?:suppose|assume)\b|^if not\b/;

/** Starts a case afresh, and returns the sentence without an item's number. */
function withCaseOpened(sentence: Run[], scope: Scope): Run[] {
  const [first, ...rest] = sentence;
  const isItem = first.kind === "formula" && ITEM.test(first.rows[0]?.tex ?? "") &&
    /\(/.test(first.source) && /rm|text/.test(first.rows[0].tex);
  const match = first.kind === "words" ? CASE.exec(first.text) : null;
  if (!isItem && !match) return sentence;
  const level = scope.beforeCase.length > 0 && (match?.[1] || match?.[2]) ? 1 : 0;
  scope.facts = scope.beforeCase[level] ?? scope.facts;
  scope.beforeCase = [...scope.beforeCase.slice(0, level), scope.facts];
  const label = first.kind === "words"
    ? /^\s*\((\w+)\)/.exec(first.text)?.[1]
    : first.rows[0].tex.replace(/\\[a-z]+|\W/g, "");
  if (!label) return sentence;
  scope.item = label;
  scope.facts = inItem(scope.facts, label);
  return first.kind === "words"
    ? [{ kind: "words", text: first.text.replace(/^\s*\(\w+\)/, "") }, ...rest]
    : rest;
}

/** Brings the scope up to date, and returns the sentence's formulas. */
export function readSentence(whole: Run[], previous: Run[], scope: Scope): FormulaInContext[] {
  const follows = scope.said.length === 0 ? undefined : scope.said.at(-1);
  const opened = withCaseOpened(whole, scope);
  const sentence: Run[] = scope.isAfterLabel
    ? [{ kind: "words", text: "suppose " }, ...opened]
    : opened;
  scope.isAfterLabel = false;
  const formulas = sentence.filter((run) => run.kind === "formula");
  if (
    whole.length === 1 && whole[0].kind === "words" &&
    /^\s*(?:Sub)?case\s*[\w.()]{1,6}\s*$/i.test(whole[0].text)
  ) scope.isAfterLabel = true;
  const from = spanOf(
    formulas[0] ?? scope.begin ?? follows?.from ?? { file: "", line: 1, endLine: 1 },
  );
  const asFacts = (said: Said[], force: Force) =>
    said.map((one): Fact => ({ ...one, force, from, item: scope.item }));

  const known = new Set(
    scope.facts.flatMap((fact) =>
      fact.kind === "unclear" || fact.kind === "condition" ? [] : fact.subjects
    ),
  );
  const defined = definitionsIn(sentence, known.union(scope.named), previous);
  for (const name of defined.builtIn) scope.named.add(name);
  const { clauses, text } = clausesOf(sentence, defined.formulas);
  const undefinedNow = [...defined.builtIn, ...defined.unclear.flatMap(({ letters }) => letters)];
  const definitions = asFacts([
    ...defined.given.map((given): Said => ({
      kind: "given",
      given,
      subjects: given.declares,
      letters: namesInLine(given.line),
    })),
    ...defined.unclear.map(({ text, letters }) => unclear(text, letters)),
  ], "let");
  let facts = scope.facts.filter((fact) =>
    !((fact.kind === "given" || fact.kind === "unclear") && meets(fact.subjects, undefinedNow))
  );
  // A hint's definition stands, since it was written for want of the text's.
  const hinted = scope.facts.filter((fact) =>
    fact.kind === "given" && fact.force === "standing" && meets(fact.subjects, undefinedNow)
  );
  if (OTHERWISE.test(text)) {
    const last = facts.filter((fact) =>
      fact.kind !== "given" && fact.kind !== "domain" && fact.force !== "standing" &&
      fact.from === follows?.from
    );
    facts = [
      ...facts.filter((fact) => !last.includes(fact)),
      ...asFacts([unclear("otherwise", last.flatMap((fact) => fact.subjects))], "if"),
    ];
  }
  // The first step of an induction is over.
  if (/\b(?:suppose|assume|induct\w+|now|next|general)\b/.test(text)) {
    facts = facts.filter((fact) =>
      fact.kind !== "equation" || !/^\d+$/.test(fact.right) ||
      (fact.force !== "for" && fact.force !== "if")
    );
  }
  const quantified = [...text.matchAll(/\bfor (?:all|every|any) @S(\d+)/g)]
    .flatMap(([, i]) => subjectsOf(texOf(formulas[+i])));
  facts = withCasesClosed(facts, text, quantified);
  const isProof = scope.isInProof;
  const isSettled = isProof && settlesCase(text) && !formulas.some(({ isDisplay }) => isDisplay);
  const turn = (isProof && TURN.exec(text)?.[0]) || narrowingIn(text);
  if (turn) facts = [...facts, ...asFacts([unclear(turn, [])], "if")];
  const isInItem = scope.begin?.role === "item" || opened !== whole;
  if (!isInItem) scope.listsConditions = CONDITIONS.test(text);
  else if (scope.listsConditions) {
    const claims = clauses.filter((clause) => clause.kind === "claim");
    for (const claim of claims) claim.denial ??= "it is a condition";
    const letters = claims.flatMap(({ formula }) => lettersOf(texOf(formula)));
    if (claims.length > 0) {
      facts = [...facts, ...asFacts([unclear("a condition in a list", letters)], "let")];
    }
    // The rest of the item argues under its condition.
    if (scope.begin?.role === "item") scope.listsConditions = false;
  }
  if (CONTRADICTION.test(text)) {
    facts = [...facts, ...asFacts([unclear("a supposition that is to be refuted", [])], "let")];
  }

  const isFurther =
    /\b(?:moreover|further|furthermore|also|in addition|additionally|in this case|in particular)\b/
      .test(text);
  for (const clause of clauses) {
    if (clause.kind === "hypothesis" && clause.isGloss) {
      clause.said.push(...witnessesIn(clause, text, scope));
    }
  }
  const names = definitions.filter((fact) => fact.kind === "given").flatMap((fact) =>
    fact.subjects
  );
  const hypotheses = new Map(
    clauses.filter((clause) => clause.kind === "hypothesis").map((
      clause,
    ) => [clause, asFacts(clause.said, clause.force)]),
  );
  const under = (chosen: Hypothesis[]) => {
    const said = chosen.flatMap((clause) =>
      hypotheses.get(clause) ?? asFacts(clause.said, clause.force)
    );
    const own = definitions.filter((fact) =>
      !hinted.some((hint) => meets(hint.subjects, fact.subjects))
    );
    const now = withFacts([...facts, ...hinted], [
      ...own,
      ...said.filter((fact) =>
        fact.kind !== "unclear" || !fact.letters.every((letter) => names.includes(letter)) ||
        fact.letters.length === 0
      ),
    ], isFurther);
    return isProof ? [...nestingDoubts(facts, now), ...now] : now;
  };
  const entry = (formula: Formula): FormulaInContext => {
    const claim = clauses.find((clause): clause is Claim =>
      clause.kind === "claim" && clause.formula === formula
    );
    const role = defined.formulas.has(formula)
      ? "definition"
      : claim && !claim.denial
      ? "asserted"
      : "other";
    const isWanted = formula.isDisplay || role === "asserted";
    const inForce = isWanted ? under(governing(clauses, claim)) : [];
    const doubts = inForce.flatMap((fact) =>
      fact.kind === "unclear" ? [{ text: fact.text, letters: fact.letters, from: fact.from }] : []
    );
    if (claim?.doubt) doubts.push({ text: claim.doubt, letters: [], from });
    return {
      formula,
      role,
      ...role === "other" && { reason: claim?.denial ?? "it is supposed" },
      given: linesOf(inForce),
      unclear: doubts,
      named: [...scope.named],
      modulus: claim?.modulus,
    };
  };
  const entries = formulas.map(entry);

  const hasDisplay = formulas.some((formula) => formula.isDisplay);
  const isDenied = clauses.some((clause) =>
    clause.kind === "claim" && clause.formula.isDisplay && clause.denial
  );
  const lasting = governing(clauses, clauses.findLast((clause) => clause.kind === "claim")).filter((
    clause,
  ) =>
    !clause.isPassing && (clause.force === "let" || clause.force === "standing" ||
      (!isDenied && !isSettled &&
        (hasDisplay || /\b(?:consider|treat|(?:begin|start) with)\b/.test(text) ||
          !clause.said.some(({ kind }) => kind === "equation") ||
          entries.some(({ role }) => role === "asserted"))))
  );
  // What follows an equation to solve may be true only of its solutions.
  const unsolved = entries.filter(({ formula, reason }) =>
    formula.isDisplay && /to solve|a condition|possibilities/.test(reason ?? "")
  )
    .map(({ formula }) =>
      unclear(`the equation on line ${formula.line}`, lettersOf(texOf(formula)))
    );
  if (isSettled) unsolved.push(unclear("a case that was set aside", []));
  scope.facts = [...under(lasting), ...asFacts(unsolved, "for")];
  scope.said.push(...definitions, ...[...hypotheses.values()].flat());
  return entries;
}

/** In "n = 4x + 1, where x is an integer" the x is not any integer. */
function witnessesIn({ said }: Hypothesis, text: string, { begin, facts }: Scope): Said[] {
  const isLikely = begin?.role === "proof" || /\b(?:some|suitable|certain|unique)\b/.test(text);
  const letters = said.flatMap((one) =>
    one.kind === "domain" && one.domain !== "prime" ? one.subjects : []
  )
    .filter((letter) =>
      !facts.some((fact) => fact.force === "standing" && fact.subjects.includes(letter))
    )
    .filter((letter) =>
      !said.some((one) => one.kind === "equation" && one.letters.includes(letter))
    )
    .filter((letter) =>
      isLikely ||
      (begin?.role !== "statement" &&
        !said.some((one) => one.kind === "bound" && one.subjects[0] === letter))
    );
  return letters.length === 0
    ? []
    : [unclear(`whether it holds for all ${letters.join(", ")} or for some`, letters)];
}

/** The hypotheses of a sentence that govern one of its claims, or all of them if there is none. */
function governing(clauses: (Hypothesis | Claim)[], claim?: Claim): Hypothesis[] {
  const at = claim ? clauses.indexOf(claim) : clauses.length;
  const groups: Hypothesis[][] = [[]];
  let own = 0;
  clauses.forEach((clause, i) => {
    if (clause.kind === "claim") groups.push([]);
    else if (i < at || clause.isTrailing) groups.at(-1)!.push(clause);
    if (i === at) own = groups.length - 1;
  });
  const lettersIn = (group: Hypothesis[]) =>
    group.flatMap(({ said }) =>
      said.filter(({ kind }) => kind !== "domain").flatMap((one) => one.subjects)
    );
  const after = groups.slice(claim ? own : groups.length).filter((group) => group.length > 0);
  const before = groups.slice(0, claim ? own : groups.length);
  // In "A if n is odd, and B if n is even" each has its own, and the nearest wins.
  const chosen = [...after[0] ?? []];
  for (const clause of after.slice(1).flat()) {
    if (!meets(lettersIn([clause]), lettersIn(after[0]))) chosen.push(clause);
  }
  for (const group of before.toReversed()) {
    const isNearest = group === before.at(-1);
    const taken = [...chosen];
    chosen.unshift(...group.filter((clause) => {
      const rivals = clause.isTrailing
        ? taken
        : taken.filter((other) =>
          !other.isTrailing && other.force === clause.force && clause.force !== "let"
        );
      return (isNearest || !clause.isPassing) && !meets(lettersIn([clause]), lettersIn(rivals));
    }));
  }
  // "If p ≡ 1 (mod 4) is a prime, then A, and if p ≡ 3 (mod 4), then B" keeps p a prime.
  const domains = before.flat().filter((clause) => !chosen.includes(clause))
    .map((clause) => ({ ...clause, said: clause.said.filter(({ kind }) => kind === "domain") }));
  return [...domains, ...chosen];
}
