/** A statement as the few sentences that a paper would print, made from its checked trees. */
import { type Expr, isApply, variable } from "../../syntax/tree.ts";
import { type Definition, definitionsIn, isIndeterminate } from "../../statements/clauses.ts";
import type { CompiledStatement, CompiledStep, Hypothesis } from "../../statements/compiled.ts";
import { isDeclared, kindOf, withArticle } from "./kinds.ts";
import { definitionTex, eachTex, tex, widthOf } from "./tex.ts";

/** Words, a formula, or a stretch that says some of the hypotheses, given by their indices. */
export type Words =
  | string
  | { tex: string; isDisplayed?: boolean }
  | { words: Words[]; hypotheses: number[]; erratum?: string };

export interface Sentences {
  /** "Let …. Suppose that …. Put …." */
  given: Words[];
  /** A paragraph for each case. Its label is the paper's text, and there if it is a name. */
  claims: { label?: string; isCase: boolean; words: Words[] }[];
  /** The names that they bring in. */
  definitions: Definition[];
}

const TALL = /\\(sum|prod|begin)/;
/** In characters. */
export const LINE = 85;
const LONGEST_INLINE = 44;
/** Up to so many claims outside any case each get a line of their own. */
const MOST_DISPLAYED = 3;

export function sentencesOf(statement: CompiledStatement): Sentences {
  const above = statement.definitions.filter(({ isInProof }) => !isInProof);
  const definitions: Definition[] = above.filter(({ body }) => isIndeterminate(body));
  const put = (formulas: Expr[]): Words[] => {
    const fresh = definitionsIn(formulas, above).filter((one) => !definitions.includes(one));
    definitions.push(...fresh);
    return sentence("Put ", listed(fresh.map((one) => [formula(definitionTex(one))])));
  };
  const given = declarations(statement);
  if (definitions.length > 0) {
    const letters = definitions.map(({ name }) => tex(variable(name))).join(", ");
    given.push(
      ...sentence("Let ", [
        { tex: letters },
        definitions.length > 1 ? " be indeterminates" : " be an indeterminate",
      ]),
    );
  }
  let supposed: Hypothesis[] = [];
  for (const hypothesis of statement.hypotheses) {
    if (isDeclared(hypothesis)) continue;
    const names = put([hypothesis.claim]);
    if (names.length > 0) {
      given.push(...supposition(statement, supposed), ...names);
      supposed = [];
    }
    supposed.push(hypothesis);
  }
  given.push(...supposition(statement, supposed));

  const conclusions = statement.source.conclusions
    .map(({ id }) => statement.steps.find((step) => step.id === id)!);
  const groups = runsOf(conclusions, (step) => step.case);
  const needs = groups.map((steps) =>
    steps.flatMap(({ claim, case: split }) => split ? [split.condition, claim] : [claim])
  );
  // A name that one case alone needs may have no value outside it, as the root of a square.
  const isShared = (one: Definition): boolean =>
    groups.some(([{ case: split }], i) =>
      definitionsIn(split ? [split.condition] : needs[i], above).includes(one)
    ) || needs.filter((formulas) => definitionsIn(formulas, above).includes(one)).length > 1;
  given.push(...put(above.filter(isShared).map(({ name }) => variable(name))));
  const claims = groups.map((steps, i) => {
    const split = steps[0].case;
    const own = definitionsIn(needs[i], above).filter((one) => !definitions.includes(one));
    definitions.push(...own);
    const lead: Words[] = split
      ? ["If ", formula(tex(split.condition)), ", then "]
      : [i > 0 ? "In every case " : given.length > 0 ? "Then " : "We have "];
    const where = listed(own.map((one) => [formula(definitionTex(one))]));
    const words = [
      ...lead,
      ...claimed(steps),
      ...own.length > 0 ? [", where ", ...where] : [],
      ".",
    ];
    const isName = split && /^(part|case)\b|^\(?\w{1,4}\)$/i.test(split.label);
    return { label: isName ? split.label : undefined, isCase: !!split, words: punctuated(words) };
  });
  return { given: punctuated(given), claims, definitions };
}

/** Roughly how many lines they take. */
export function heightOf({ given, claims }: Sentences): number {
  const lines = (words: Words): number => {
    if (typeof words === "string") return words.length / LINE;
    if ("words" in words) return words.words.reduce((sum, part) => sum + lines(part), 0);
    return TALL.test(words.tex) ? 3.5 : words.isDisplayed ? 2 : 1.6 * widthOf(words.tex) / LINE;
  };
  return [given, ...claims.map(({ words }) => words)]
    .reduce((sum, words) => sum + Math.ceil(lines({ words, hypotheses: [] })), 0);
}

function declarations(statement: CompiledStatement): Words[] {
  const kinds = statement.chosen.map(({ name }) => kindOf(statement, name));
  const phrases = runsOf(kinds, ({ noun, bound }) => noun + bound).map((alike, i): Words[] => {
    const [{ noun, bound }] = alike;
    const letters = alike.map(({ name }) => tex(variable(name))).join(", ");
    const kind = alike.length > 1 ? `${noun}s` : withArticle(noun);
    const words = [{ tex: letters + bound }, `${i === 0 ? " be" : ""} ${kind}`];
    return [stretch(statement, alike.flatMap(({ hypotheses }) => hypotheses), words)];
  });
  return sentence("Let ", listed(phrases));
}

function supposition(statement: CompiledStatement, hypotheses: Hypothesis[]): Words[] {
  const partsOf = (claim: Expr): Expr[] =>
    isApply(claim, "and") ? claim.args.flatMap(partsOf) : [claim];
  const phrases = hypotheses.map((hypothesis): Words[] => {
    const { claim, clause } = hypothesis;
    const parts = partsOf(claim).some(isLoose) ? [claim] : partsOf(claim);
    const words = listed(parts.map((part) => [formula(tex(part))]));
    if (clause.kind === "for" && claim.kind === "compare") {
      const letters = clause.names.map((name) => tex(variable(name)));
      words.push(" with integers ", { tex: letters.join() });
    }
    return [stretch(statement, [hypothesis], words)];
  });
  // "that" keeps a hypothesis with an "and" or an "or" of its own apart from its neighbours.
  const isCompound = hypotheses.some(({ claim, clause }, i) =>
    isLoose(claim) || (clause.kind === "for" && i < hypotheses.length - 1)
  );
  const items = phrases.map((words, i) => i > 0 && isCompound ? ["that ", ...words] : words);
  return sentence("Suppose that ", listed(items, isCompound));
}

function stretch(statement: CompiledStatement, said: Hypothesis[], words: Words[]): Words {
  const hypotheses = said.map((one) => statement.hypotheses.indexOf(one));
  return { words, hypotheses, erratum: said.find(({ erratum }) => erratum)?.erratum };
}

function claimed(steps: CompiledStep[]): Words[] {
  const runs = runsOf(steps, ({ source }) => source.forEach).map((alike): Words[] => {
    const { forEach } = alike[0];
    const claims = alike.map(({ body }) => [
      formula(
        tex(body, { bound: forEach?.names }),
        !steps[0].case && steps.length <= MOST_DISPLAYED,
      ),
    ]);
    const list = listed(claims, alike.some(({ body }) => isLoose(body)));
    return forEach ? ["for each ", { tex: eachTex(forEach) }, " we have ", ...list] : list;
  });
  return runs.flatMap((words, i) => i > 0 ? ["; and ", ...words] : words);
}

function isLoose(claim: Expr): boolean {
  return isApply(claim, "and", "or", "implies", "not") || claim.kind === "bind" ||
    claim.args[0]?.type === "truth";
}

function formula(tex: string, isMain = false): Words {
  return { tex, isDisplayed: isMain || TALL.test(tex) || widthOf(tex) > LONGEST_INLINE };
}

function sentence(lead: string, words: Words[]): Words[] {
  return words.length > 0 ? [lead, ...words, ". "] : [];
}

function listed(items: Words[][], hasLastComma = false): Words[] {
  const last = hasLastComma ? ", and " : " and ";
  const isDisplayed = ([first]: Words[]): boolean =>
    typeof first === "object" && "tex" in first && first.isDisplayed === true;
  return items.flatMap((item, i) => {
    if (i === 0) return item;
    // An "and" between two displayed formulas would have a line to itself.
    const isBare = i < items.length - 1 || (isDisplayed(item) && isDisplayed(items[i - 1]));
    return [isBare ? ", " : last, ...item];
  });
}

/** Moves each stop and comma into the formula before it, so that none begins a line. */
function punctuated(all: Words[]): Words[] {
  const lastOf = (words: Words | undefined): Words | undefined =>
    typeof words === "object" && "words" in words && !words.erratum ? words.words.at(-1) : words;
  return all.map((words, i) => {
    const before = lastOf(all[i - 1]);
    if (typeof words !== "string" || !/^[.,;]/.test(words)) return words;
    if (typeof before !== "object" || !("tex" in before)) return words;
    before.tex += `\\text{${words[0]}}`;
    return words.slice(1);
  });
}

/** Neighbours with the same key, together. */
export function runsOf<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const runs: T[][] = [];
  items.forEach((item, i) => {
    if (i > 0 && keyOf(item) === keyOf(items[i - 1])) runs.at(-1)!.push(item);
    else runs.push([item]);
  });
  return runs;
}
