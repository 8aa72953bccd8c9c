/** Walks a manuscript, and says of each formula whether it is asserted and under which hypotheses. */
import type { Begin, Formula, Manuscript, Part, Run, Span } from "../../paper/tex/manuscript.ts";
import { definitionsIn } from "../definitions/mod.ts";
import type { FormulaInContext } from "../reading.ts";
import { type Claim, clausesOf, type Hypothesis } from "./clauses.ts";
import { type Fact, type Force, meets, type Said, unclear } from "./facts.ts";
import { factOfHint, namesInLine } from "./hints.ts";
import { linesOf } from "./lines.ts";
import { withFacts } from "./scope.ts";
import { sentencesOf } from "./sentences.ts";

interface Scope {
  begin?: Begin;
  index: number;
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

const CASE =
  /^\s*(?:(Sub)case|Case)\s*(?:\(?(?:\d+|[IVX]+|[A-Za-z])(\.?\d|[a-z])?\b|$)|^\s*\((?:[ivx]+|[a-h])\)\s+[A-Z]/;
const ITEM = /^\(?\s*(?:\\[a-z]+\s*\{?\s*)+\(?(?:[ivx]+|[a-h])\)?\s*\}*\s*\)?$/;
const CONTRADICTION =
  /\b(?:suppose|assume)\b.*\b(?:contrary|contradiction|otherwise|not(?: ,|$))|\b(?:contrary|contradiction) (?:, )?(?:suppose|assume)\b|^if not\b/;

export function formulasInContext({ parts }: Manuscript): FormulaInContext[] {
  const found: FormulaInContext[] = [];
  const scopes: Scope[] = [{ index: -1, facts: [], beforeCase: [], said: [], named: new Set() }];
  const statements = new Map<number, Fact[]>();
  let isSkipping = false;

  parts.forEach((part, index) => {
    const scope = scopes.at(-1)!;
    if (part.kind === "begin") {
      // A statement stands on its own, and takes no passing condition from the prose before it.
      const isOwn = part.role !== "item" && part.role !== "other";
      let facts = isOwn && scopes.length === 1 ? scope.facts.filter(isLasting) : scope.facts;
      const inherited = statements.get(part.proves ?? -1);
      if (inherited) {
        const names = inherited.flatMap((fact) => fact.subjects);
        const isHint = (fact: Fact) => fact.kind === "given" && fact.force === "standing";
        const since = facts.filter((fact) => !inherited.includes(fact));
        facts = withFacts(
          [...since.filter((fact) => !meets(fact.subjects, names)), ...inherited],
          since.filter((fact) => isHint(fact) && meets(fact.subjects, names)),
        );
      } else if (part.role === "proof" && /\d|[A-Z]$/.test(part.name)) {
        facts = [...facts, {
          ...unclear(`the hypotheses of the ${part.name}`, []),
          force: "standing",
          from: spanOf(part),
        }];
      }
      scopes.push({ begin: part, index, facts, beforeCase: [], said: [], named: scope.named });
    } else if (part.kind === "end") {
      if (scopes.length === 1) return;
      scopes.pop();
      if (scope.begin?.role === "statement") statements.set(scope.index, factsForProof(scope));
      leave(scope, scopes.at(-1)!);
    } else if (part.kind === "heading") {
      if (scopes.length > 1) return;
      scope.beforeCase = [];
      scope.facts = scope.facts.filter(isLasting).map((fact) =>
        fact.force === "let" && fact.kind !== "given"
          ? {
            ...fact,
            guess: `what line ${fact.from.line} says of ${fact.subjects.join(", ")} still holds`,
          }
          : fact
      ).filter((fact) =>
        fact.kind !== "unclear" || fact.letters.length > 0 || fact.force === "standing"
      );
    } else if (part.kind === "hint") {
      if (part.text.trim() === "skip") isSkipping = true;
      else scope.facts = withHint(scope.facts, factOfHint(part));
    } else {
      const named = scopes.findLast(({ begin }) =>
        begin && begin.role !== "item" && begin.role !== "other"
      )?.begin;
      const isArgument = scopes.some(({ begin }) =>
        begin?.role === "statement" || begin?.role === "proof"
      );
      for (const sentence of sentencesOf(part.runs)) {
        for (const entry of readSentence(sentence, scope)) {
          if (!entry.formula.isDisplay && !(isArgument && entry.role === "asserted")) continue;
          if (named) entry.within = named.name;
          found.push(
            isSkipping ? { ...entry, role: "other", reason: "a hint says to skip it" } : entry,
          );
          isSkipping = false;
        }
      }
      if (scopes.length === 1 && !isIntroduction(parts[index + 1])) {
        scope.facts = scope.facts.filter((fact) =>
          isLasting(fact) && (fact.letters.length > 0 || fact.force === "standing")
        );
      }
    }
  });
  return found;
}

function spanOf({ file, line, endLine }: Span): Span {
  return { file, line, endLine };
}

/** Whether the paragraph before this part leads into it, as into a list, or is only split by it. */
function isIntroduction(next?: Part): boolean {
  return next?.kind === "hint" ||
    (next?.kind === "begin" && (next.role === "item" || next.role === "other"));
}

function isLasting(fact: Fact): boolean {
  return fact.force === "let" || fact.force === "standing";
}

/** A hint answers what was unclear about its letters, and further starting values join their `let`. */
function withHint(facts: Fact[], hint: Fact): Fact[] {
  if (hint.kind !== "given") return [...facts, hint];
  const last = facts.at(-1);
  const isStart = (line: string) => /^let\s+[^=(]+\(\d+\)/.test(line);
  if (
    last?.kind === "given" && last.force === "standing" && meets(last.subjects, hint.subjects) &&
    (isStart(last.given.line) || isStart(hint.given.line))
  ) {
    const given = { ...last.given, line: `${last.given.line}\n${hint.given.line}` };
    return [...facts.slice(0, -1), { ...last, given, letters: [...last.letters, ...hint.letters] }];
  }
  const isAnswered = (fact: Fact) =>
    fact.kind === "unclear" && hint.subjects.length === 0 &&
    fact.letters.every((letter) => hint.letters.includes(letter));
  return withFacts(facts.filter((fact) => !isAnswered(fact)), [hint]);
}

/** A proof has its statement's hypotheses. Those of one part among several are only `unclear`. */
function factsForProof({ facts, said, beforeCase }: Scope): Fact[] {
  const isHypothesis = (fact: Fact) => fact.kind !== "given" || fact.given.declares.length > 0;
  const hasParts = said.some((fact) => !facts.includes(fact));
  const common = (beforeCase[0] ?? facts).filter((fact) => !hasParts || fact.force !== "if");
  const partial = said.filter((fact) => !common.includes(fact) && isHypothesis(fact));
  return [
    ...common.map((fact): Fact =>
      said.includes(fact) && fact.kind !== "given" ? { ...fact, force: "standing" } : fact
    ),
    ...partial.map((fact): Fact => ({
      ...unclear(
        `what one part of the statement says of ${fact.subjects.join(", ")}`,
        fact.subjects,
      ),
      force: "let",
      from: fact.from,
    })),
  ];
}

/** Functions outlive the environment that defines them, and so does all of a definition. */
function leave(inner: Scope, outer: Scope): void {
  const role = inner.begin?.role;
  if (role === "item" || role === "other") outer.said.push(...inner.said);
  if (role === "other") {
    outer.facts = inner.facts.filter((fact) =>
      outer.facts.includes(fact) || inner.said.includes(fact)
    );
    return;
  }
  const taken = outer.facts.flatMap((fact) => fact.kind === "given" ? fact.subjects : []);
  const lasting = inner.facts.filter((fact) => inner.said.includes(fact)).filter((fact) => {
    if (fact.force === "standing") return role !== "proof" && role !== "statement";
    if (fact.kind !== "given") return false;
    return role === "definition" ||
      (/^let [^=]*[(_]/.test(fact.given.line) && !meets(fact.subjects, taken));
  }).map((fact) =>
    role === "proof"
      ? { ...fact, guess: `${fact.subjects.join(", ")} is as in the ${inner.begin!.name}` }
      : fact
  );
  outer.facts = withFacts(outer.facts, lasting);
  if (role === "item") outer.said.push(...lasting);
}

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
  return isItem ? rest : sentence;
}

/** Brings the scope up to date, and returns the sentence's formulas. */
function readSentence(whole: Run[], scope: Scope): FormulaInContext[] {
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
    said.map((one): Fact => ({ ...one, force, from }));

  const known = new Set(
    scope.facts.flatMap((fact) =>
      fact.kind === "unclear" || fact.kind === "condition" ? [] : fact.subjects
    ),
  );
  const defined = definitionsIn(sentence, known.union(scope.named));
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
  if (/^(?:otherwise|in the (?:other|remaining|opposite) case)\b/.test(text)) {
    const last = facts.filter((fact) =>
      fact.kind !== "given" && fact.kind !== "domain" && fact.force !== "standing" &&
      fact.from === follows?.from
    );
    facts = [
      ...facts.filter((fact) => !last.includes(fact)),
      ...asFacts([unclear("otherwise", last.flatMap((fact) => fact.subjects))], "if"),
    ];
  }
  if (CONTRADICTION.test(text)) {
    facts = [...facts, ...asFacts([unclear("a supposition that is to be refuted", [])], "let")];
  }

  const isFurther =
    /\b(?:moreover|further|furthermore|also|in addition|additionally|in this case|in particular)\b/
      .test(text);
  const names = definitions.filter((fact) => fact.kind === "given").flatMap((fact) =>
    fact.subjects
  );
  const hypotheses = new Map(
    clauses.filter((clause) => clause.kind === "hypothesis").map((
      clause,
    ) => [clause, asFacts(clause.said, clause.force)]),
  );
  const under = (chosen: Hypothesis[]) => {
    const said = chosen.flatMap((clause) => hypotheses.get(clause)!);
    const own = definitions.filter((fact) =>
      !hinted.some((hint) => meets(hint.subjects, fact.subjects))
    );
    return withFacts([...facts, ...hinted], [
      ...own,
      ...said.filter((fact) =>
        fact.kind !== "unclear" || !fact.letters.every((letter) => names.includes(letter)) ||
        fact.letters.length === 0
      ),
    ], isFurther);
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
    if (
      /\b(?:equivalent(?:ly)?|becomes|reduces to|amounts to|respectively|otherwise)\b/.test(text) &&
      !/\(/.test(text)
    ) {
      doubts.push({ text: "whether the sentence asserts it as it stands", letters: [], from });
    }
    return {
      formula,
      role,
      ...role === "other" && { reason: claim?.denial ?? "it is supposed" },
      given: linesOf(inForce),
      unclear: doubts,
      named: [...scope.named],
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
      (!isDenied &&
        (hasDisplay || !clause.said.some(({ kind }) => kind === "equation") ||
          entries.some(({ role }) => role === "asserted"))))
  );
  scope.facts = under(lasting);
  scope.said.push(...definitions, ...[...hypotheses.values()].flat());
  return entries;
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
  return chosen;
}
