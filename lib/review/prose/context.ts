/** Walks a manuscript, and says of each formula whether it is asserted and under which hypotheses. */
import type { Begin, Manuscript, Part, Run, Span } from "../../paper/tex/manuscript.ts";
import { withPlainNotation } from "../definitions/mod.ts";
import type { FormulaInContext } from "../reading.ts";
import { afterthoughtIn } from "./clauses.ts";
import { type Fact, meets, spanOf, unclear } from "./facts.ts";
import { factOfHint } from "./hints.ts";
import { inItem, type Scope, withFacts } from "./scope.ts";
import { readSentence } from "./sentence.ts";
import { sentencesOf } from "./split.ts";

export function formulasInContext(manuscript: Manuscript): FormulaInContext[] {
  const { parts } = withPlainNotation(manuscript);
  const found: FormulaInContext[] = [];
  const scopes: Scope[] = [{ index: -1, facts: [], beforeCase: [], said: [], named: new Set() }];
  const statements = new Map<number, Fact[]>();
  let lastClosed = -1;
  let isSkipping = false;
  /** What the sentence before asserted. */
  let latest: FormulaInContext[] = [];
  let previous: Run[] = [];

  parts.forEach((part, index) => {
    const scope = scopes.at(-1)!;
    if (part.kind !== "paragraph") latest = [];
    if (part.kind === "begin") {
      // A statement stands on its own, and takes no passing condition from the prose before it.
      const isOwn = !isLayout(part);
      let facts = isOwn && scopes.length === 1 ? scope.facts.filter(isLasting) : scope.facts;
      const isSolution = part.role === "proof" && parts[index - 1]?.kind === "end" &&
        !/ of /.test(part.name);
      const inherited = statements.get(part.proves ?? (isSolution ? lastClosed : -1));
      if (inherited) {
        const names = inherited.flatMap((fact) => fact.subjects);
        const isHint = (fact: Fact) => fact.kind === "given" && fact.force === "standing";
        const since = facts.filter((fact) => !inherited.includes(fact));
        facts = withFacts(
          [...since.filter((fact) => !meets(fact.subjects, names)), ...inherited],
          since.filter((fact) => isHint(fact) && meets(fact.subjects, names)),
        );
      } else if (part.role === "proof") {
        facts = [...facts, {
          ...unclear(`the hypotheses of the ${part.name}`, []),
          force: "standing",
          from: spanOf(part),
        }];
      }
      const item = part.role === "item" ? part.name.replace(/\W/g, "") : undefined;
      if (item) facts = inItem(facts, item);
      scopes.push({
        begin: part,
        index,
        isInProof: part.role === "proof" || (scope.isInProof && !isOwn),
        item,
        listsConditions: part.role === "item" && scope.listsConditions,
        facts,
        beforeCase: [],
        said: [],
        named: scope.named,
      });
    } else if (part.kind === "end") {
      if (scopes.length === 1) return;
      scopes.pop();
      if (!isLayout(scope.begin!)) statements.set(scope.index, factsForProof(scope));
      lastClosed = scope.index;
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
      ).filter(outlastsSection);
    } else if (part.kind === "hint") {
      if (part.text.trim() === "skip") isSkipping = true;
      else scope.facts = withHint(scope.facts, factOfHint(part));
    } else {
      const named = scopes.findLast(({ begin }) => begin && !isLayout(begin))?.begin;
      const isArgument = scopes.some(({ begin }) =>
        begin?.role === "statement" || begin?.role === "proof"
      );
      for (const sentence of sentencesOf(part.runs)) {
        const entries = readSentence(sentence, previous, scope);
        previous = sentence;
        const afterthought = afterthoughtIn(sentence);
        for (const entry of afterthought ? latest : []) {
          if (afterthought === "denial") {
            Object.assign(entry, { role: "other", reason: "the text goes on to deny it" });
          } else {entry.unclear.push({
              text: "the sentence after it",
              letters: [],
              from: spanOf(entry.formula),
            });}
        }
        latest = entries.filter(({ role }) => role === "asserted");
        for (const entry of entries) {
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
  doubtAfterGaps(found, manuscript.problems);
  return found;
}

/** A missing file or a guessed branch may have held a hypothesis or a definition. */
function doubtAfterGaps(found: FormulaInContext[], problems: Manuscript["problems"]): void {
  const gaps = problems.filter(({ message }) => /^The (?:file|condition) /.test(message));
  let first = found.length;
  let from: Span | undefined;
  for (const gap of gaps) {
    const after = found.findLastIndex(({ formula }) =>
      formula.file === gap.file && formula.endLine < gap.line
    ) + 1;
    if (after < first) {
      [first, from] = [after, spanOf(gap)];
    }
  }
  if (!from) return;
  const doubt = { text: `the TeX at ${from.file}:${from.line}`, letters: [], from };
  for (const entry of found.slice(first)) entry.unclear.push(doubt);
}

/** Whether the paragraph before this part leads into it, as into a list, or is only split by it. */
function isIntroduction(next?: Part): boolean {
  return next?.kind === "hint" ||
    (next?.kind === "begin" && isLayout(next));
}

/** Definitions do, and what a letter is. An equation between letters served its own section. */
function outlastsSection(fact: Fact): boolean {
  return fact.force === "standing" || fact.kind === "given" || fact.letters.length === 1 ||
    (fact.kind === "unclear" && fact.letters.length > 0);
}

/** A list or its item. An environment with a printed name, such as a Problem, has its own hypotheses. */
function isLayout({ role, name }: Begin): boolean {
  return role === "item" || (role === "other" && !/^\p{Lu}/u.test(name));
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
  const common = (beforeCase[0] ?? facts).filter((fact) =>
    !hasParts || !(fact.force === "if" || (fact.force === "for" && fact.topic))
  );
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
      force: fact.force === "for" ? "for" : "let",
      from: fact.from,
      partial: fact,
    })),
  ];
}

/** Functions outlive the environment that defines them, and so does all of a definition. */
function leave(inner: Scope, outer: Scope): void {
  const role = inner.begin?.role;
  const isPlain = isLayout(inner.begin!);
  if (isPlain) outer.said.push(...inner.said);
  if (isPlain && role === "other") {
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
}
