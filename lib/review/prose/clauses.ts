/** Cuts a sentence into what it supposes and what it asserts. */
import type { Formula, Run } from "../../paper/tex/manuscript.ts";
import { lettersOf } from "../definitions/mod.ts";
import { type Force, type Said, unclear } from "./facts.ts";
import { NOUN_PHRASE, saidIn } from "./phrases.ts";
import { hasRelation, namesIn, subjectsOf, texOf } from "./relations.ts";
import { lastMark } from "./split.ts";

export interface Hypothesis {
  kind: "hypothesis";
  said: Said[];
  formulas: Formula[];
  force: Force;
  /** It follows the formula that it governs. */
  isTrailing: boolean;
  /** It begins with "where" or "with", and so may mean "for some". */
  isGloss?: boolean;
  /** It only picks a value to put in, as "taking n = 1" does, and ends with its sentence. */
  isPassing: boolean;
}

export interface Claim {
  kind: "claim";
  formula: Formula;
  /** Why it is not asserted after all. */
  denial?: string;
  /** Words beside it that may restrict it. */
  doubt?: string;
  modulus?: string;
}

const OPENERS: [RegExp, Force][] = [
  [
    /^(?:let|suppose|supposing|assume|assuming|fix|set|put|write|choose|take|pick|(?:sub)?case|where|with|throughout)$/,
    "let",
  ],
  [
    /^(?:if|when|whenever|provided|unless|except|taking|setting|putting|letting|choosing|substituting|choice|consider|treat|at|restricting)$/,
    "if",
  ],
  [/^(?:for|given|writing)$/, "for"],
];
/** These also have senses in which they open no hypothesis. */
const WEAK =
  /^(?:for|with|given|set|case|take|taking|write|writing|choice|where|when|put|putting|setting|choose|substituting|consider|treat|at|restricting)$/;
const PROVISO =
  /\b(?:[as][so] long as|subject to|(?:under|on) the (?:\w+ )?(?:assumption|condition|hypothesis|restriction)(?! of| in)|in the range)\b/g;
/** Words that may restrict a claim although they open no hypothesis. */
const RESTRICTION =
  /\b(?:(?:odd|even|other|contrary|opposite|first|second|former|latter|remaining|special) case|@[SE]\d+ (?:odd|even)|(?:odd|even) @S|(?:assumptions?|conditions?|hypothes[ie]s|notations?) (?:of|in|as in) (?:theorem|lemma|corollary|proposition)|same (?:assumptions|conditions|hypotheses)|might|tempting|naive(?:ly)?|claimed (?:in|by|that)|respectively|otherwise|up to|apart from)\b/;
const PASSING = /^(?:at|taking|setting|putting|letting|choosing|substituting|choice)$/;
const MAIN_CLAUSE =
  /^(?:then\b|we (?!(?:may |can |shall |will |now |also |always |further )*(?:let|assume|suppose|fix))|one (?:has|gets|finds|obtains|sees|checks|can)|it\b|there\b|this\b|these\b|hence\b|thus\b|therefore\b|so that\b|and so\b|since\b|because\b|gives?\b|yields?\b|shows?\b|leads\b|implies\b|the following\b|defined?\b|by\b(?! @[SE])|in \(|in @|from \(|;|the (?:congruence|identity|formula|sum|relation|inequality)\b|and (?:sum|recall|note|observe|use|apply|consider|define|multiply|add)\b|, (?:so|only|both|all|each|every|after|from|upon|to|note|observe|recall|consider|apply|use|the|as|which (?!is|are)|but (?!not)|while|whereas|and (?:the|in|by)|using|applying|equation|[a-z]+ing\b(?<!satisfying|dividing|being)))/;
const LEADS_TO_CONDITION =
  /\b(?:(?:such|suppose|assume|assuming|provided|contrary ,|contradiction ,?) ?that|if|let|suppose|assume|where|satisfying|satisfies|satisfy|write|set|put|when|whenever|provided|with|and)$/;
const STANDING =
  /\b(?:throughout|in (?:the rest|the remainder|what follows|the sequel)|from (?:now|here) on|henceforth|always denotes?)\b/;
const EXISTENCE =
  /\bthere (?:exists?|is|are) (?!no\b)|\bfor (?:some|a suitable|suitable|certain|a certain|infinitely many|almost all)\b/;

const DENIALS: [RegExp, string][] = [
  [
    /\b(?:(?:need|does|do|may|did|will) not (?:always |necessarily |in general )?(?:hold|have|follow|extend)|cannot (?:hold|have)|fails?|(?:is|are|be) (?:false|wrong|incorrect|impossible)|not (?:always |generally )?(?:true|valid|correct)|no longer|counterexamples?|erroneous(?:ly)?|incorrectly|misprint(?:ed)?|would|absurd|contradiction|never|no (?:[a-z-]+ ){0,3}@S\d+)\b/,
    "the text does not say that it is true",
  ],
  [/\?|\b(?:whether|for which (?:[a-z-]+ )*@\w+ (?:is|does|do))\b/, "it is a question"],
  [
    /\b(?:solutions?|solv(?:e|es|able|ability)|diophantine|consider the (?:equation|congruence|system|curve)|(?:roots?|zeros) of|characteristic equation|find all|determine all|number of [^@]*(?:@\w+ )?(?:such that|satisfying|with))\b/,
    "it is an equation to solve",
  ],
  [
    /\b(?:if and only if|iff|(?:exactly|precisely|only) (?:when|if)|(?:is|are) (?:called|said to)|we (?:say|call))\b/,
    "it is a condition",
  ],
  [
    /\b(?:large(?: enough)? @S|sufficiently (?:large|small)|@S\d+ (?:is )?large|heuristic)/,
    "it is an estimate",
  ],
];

/** `defined` holds the formulas that are definitions. */
export function clausesOf(
  sentence: readonly Run[],
  defined: ReadonlySet<Formula>,
): { clauses: (Hypothesis | Claim)[]; text: string } {
  const formulas = sentence.filter((run) => run.kind === "formula");
  const texs = formulas.map(texOf);
  const words = sentence.flatMap((run) => {
    if (run.kind === "words") {
      return run.text.toLowerCase().replace(PROVISO, "provided").replace(
        /without (?:any )?loss of generality|\bwlog\b/,
        "assume",
      ).match(
        /i\.e|[\p{L}\d'’-]+|[,;:?()]/gu,
      ) ?? [];
    }
    const i = formulas.indexOf(run);
    const shape = defined.has(run)
      ? "D"
      : !run.isDisplay && subjectsOf(texs[i]).length > 0
      ? "S"
      : hasRelation(texs[i])
      ? "R"
      : "E";
    return [`@${shape}${i}`, ...lastMark(run).match(/[,?]/) ?? []];
  });
  const text = words.join(" ");
  const formulaAt = (i: number) => words[i]?.[0] === "@" ? formulas[+words[i].slice(2)] : undefined;
  const isRelation = (i: number) =>
    /^@[SR]/.test(words[i] ?? "") && hasRelation(texs[+words[i].slice(2)]);
  const ahead = (i: number) => words.slice(i, i + 8).join(" ");
  const isStanding = STANDING.test(text);

  const clauses: (Hypothesis | Claim)[] = [];
  /** The words outside all hypotheses. */
  const plain: string[] = [];
  let lastClaim = -1;

  function endOfHypothesis(start: number, force: Force): number {
    let end = start + 1;
    for (; end < words.length; end++) {
      const isDisplay = formulaAt(end)?.isDisplay;
      if (isDisplay && !LEADS_TO_CONDITION.test(words.slice(start, end).join(" "))) return end;
      if (isDisplay && words[end - 1] === "and" && lastClaim >= 0) return end - 1;
      if (
        MAIN_CLAUSE.test(ahead(end)) &&
        !(words[end - 1] === "that" && /^(?:this|it)$/.test(words[end]))
      ) {
        if (
          force !== "let" || !/^(?:and so|so that) @/.test(ahead(end)) ||
          !/ with | for some /.test(text)
        ) break;
      }
      if (lastClaim >= 0 && /^(?:, )?(?:and|while|but) (?:if|for|when)\b/.test(ahead(end))) break;
      // "A if n is odd, and B if n is even"
      if (
        lastClaim >= 0 && words[end] === "and" && isRelation(end + 1) &&
        /^(?:if|for|when|otherwise)$/.test(words[end + 2] ?? "")
      ) break;
    }
    // "For n ≥ 1, A." has no word to begin its main clause.
    if (end === words.length && force !== "let" && lastClaim < 0 && !isStanding) {
      const comma = words.findLastIndex((word, i) =>
        i > start && word === "," && isRelation(i + 1)
      );
      if (comma > 0) return comma;
    }
    return end;
  }

  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    let force = OPENERS.find(([pattern]) => pattern.test(word))?.[1];
    // "In what follows p is a prime", and a trailing "(n odd)".
    const isDeclaration =
      /^@S\d+ (?:(?:and|,) @S\d+ )*(?:will |always )*(?:is|are|be|denotes?|stands?) /.test(
        ahead(i),
      ) &&
      (isStanding || /denote|stand/.test(ahead(i)));
    const isAside = word === "(" && lastClaim === i - 1 && /^@[SR]/.test(words[i + 1] ?? "");
    if (isDeclaration) force = "let";
    if (isAside) force = "for";
    if (isRelation(i) && !formulaAt(i)!.isDisplay && /^\S+ (?:implies|forces)\b/.test(ahead(i))) {
      force = "if";
    }
    if (force && !/^if and only|^(?:given|set) by|^with respect/.test(ahead(i))) {
      const end = endOfHypothesis(i, force);
      const first = words.slice(i, end).findIndex((other) => other[0] === "@");
      const isObject = /^@E\d+(?! (?:is|be|odd|even|an?|not|prime)\b)(?: |$)/.test(
        ahead(i + first),
      );
      const isIdle = WEAK.test(word) &&
        (first < 0 || first > 7 || isObject ||
          /^\w+ (?:\(|example|instance|the (?!case|prime|integer))/.test(ahead(i)) &&
            word !== "case");
      if (!isIdle) {
        const clause = words.slice(i, end).join(" ").replace(
          /^(?:sub)?case (?:\( )?\w{1,4}(?: \d\w?)?(?: \))?(?= )/,
          "case",
        );
        const said = saidIn(
          clause.replace(STANDING, "").replace(
            /\b(?:this|the) (?:paper|section|note|article|proof)\b/,
            "",
          ),
          texs,
        );
        if (
          first < 0 && /^(?:suppose|assume|if|provided|unless)$/.test(word) &&
          !/\b(?:holds?|true|induct\w+|proved|valid|necessary)\b/.test(clause) && end > i + 1
        ) {
          said.push(unclear(clause, []));
        }
        // "The sum vanishes for n < m" says nothing of what follows.
        const isOfWords = (force !== "let" || word === "with") && lastClaim < 0 &&
          end === words.length && i > 2 && !isStanding && clauses.length === 0 &&
          !/following|as follows|consider|treat/.test(text);
        const joint = words.slice(lastClaim + 1, i).join(" ");
        const isTrailing = lastClaim >= 0 &&
          !/(?:\b(?:and|while|whereas|but|so|hence|thus)|;)(?: ,)?$/.test(joint) &&
          words[end] !== "then";
        clauses.push({
          kind: "hypothesis",
          said,
          formulas: words.slice(i, end).flatMap((_, j) => formulaAt(i + j) ?? []),
          force: isStanding
            ? "standing"
            : /^(?:where|with)$/.test(word) && isTrailing
            ? "for"
            : force,
          isTrailing,
          isGloss: isTrailing && /^(?:where|with)$/.test(word) &&
            !/\b(?:any|arbitrary)\b/.test(clause),
          isPassing: PASSING.test(word) || isOfWords || (word === "case" && i > 0) ||
            (/^(?:take|put|set|let|with)$/.test(word) && /^in [(@]/.test(ahead(end))),
        });
        i = end - 1;
        continue;
      }
    }
    const phrase = NOUN_PHRASE.exec(ahead(i))?.[0];
    if (phrase && !EXISTENCE.test(text) && !/^(?:is|be|are)$/.test(words[i - 1] ?? "")) {
      const said = saidIn(phrase, texs);
      clauses.push({
        kind: "hypothesis",
        said,
        formulas: [],
        force: "for",
        isTrailing: lastClaim >= 0,
        isPassing: false,
      });
      i += phrase.split(" ").length - 1;
      continue;
    }
    plain.push(word);
    const formula = formulaAt(i);
    if (!formula || word[1] === "D" || !(formula.isDisplay || isRelation(i))) continue;
    const before = words.slice(0, i).join(" ");
    const denial = DENIALS.find(([pattern]) => pattern.test(clauseAround(words, i)))?.[1];
    const isChoice = /\bor(?: ,)?$|\beither$/.test(before) ||
      /^(?:, )?or (?!equivalently|, equivalently)/.test(ahead(i + 1));
    const isCondition =
      /\b(?:such that|satisfying|for which|(?:condition|property|assumption|hypothesis)s?(?: that)?)$/
        .test(before);
    const isMention = !formula.isDisplay &&
      (/\b(?:cases|possibilities|according)\b/.test(before) ||
        !isAssertedAfter(words[i - 1], texs[+word.slice(2)]));
    clauses.push({
      kind: "claim",
      formula,
      denial: denial ??
        (isChoice && !/equivalently(?: ,)?$/.test(before)
          ? "it is one of several possibilities"
          : isCondition
          ? "it is a condition"
          : isMention
          ? "it is only mentioned"
          : undefined),
    });
    lastClaim = i;
  }

  const restriction = RESTRICTION.exec(plain.join(" "))?.[0].replace(/ ?@\w\d* ?/, "");
  const modulus = /\bmod(?:ulo)? @[SE](\d+)/.exec(text);
  for (const clause of clauses) {
    if (clause.kind !== "claim") continue;
    const tex = texOf(clause.formula);
    clause.doubt = restriction && `the words “${restriction}”`;
    if (!modulus || /mod/.test(tex)) continue;
    if (/\\equiv/.test(tex)) clause.modulus = texs[+modulus[1]];
    else clause.doubt ??= `modulo $${texs[+modulus[1]]}$`;
  }

  const existence = EXISTENCE.exec(text);
  const isSupposed = clauses[0]?.kind === "hypothesis" &&
    clauses.every(({ kind }) => kind === "hypothesis");
  const witnesses = existence &&
    /^[^@]{0,60}((?:@S\d+(?: ,| and)? ?)+)/.exec(text.slice(existence.index))?.[1];
  const isInHypothesis = existence &&
    clauses.some((clause) =>
      clause.kind === "hypothesis" && !clause.isTrailing &&
      clause.formulas.includes(formulas[Number(/\d+/.exec(witnesses ?? ""))])
    );
  if (witnesses && !isSupposed && !isInHypothesis) {
    const letters = witnesses.match(/\d+/g)!.flatMap((i) => subjectsOf(texs[+i]));
    for (const clause of clauses) {
      if (
        clause.kind === "claim" &&
        lettersOf(texOf(clause.formula)).some((letter) => letters.includes(letter))
      ) {
        clause.denial ??= `it holds only for some ${letters.join(", ")}`;
      }
    }
    const said = [unclear(`for some ${letters.join(", ")}`, letters)];
    clauses.push({
      kind: "hypothesis",
      said,
      formulas: [],
      force: "for",
      isTrailing: true,
      isPassing: false,
    });
  }
  return { clauses, text };
}

/** What "This is false." or "It holds only for even n." does to the formula before it. */
export function afterthoughtIn(sentence: readonly Run[]): "denial" | "doubt" | undefined {
  const text = sentence.map((run) => run.kind === "words" ? run.text.toLowerCase() : "@").join(" ")
    .trim();
  const subject =
    /^(?:(?:but|however|unfortunately|alas|in fact|of course),? )*(?:this|that|it|the (?:last|latter|above))\b[^@]{0,40}?/
      .source;
  if (
    new RegExp(
      `${subject}\\b(?:false|wrong|incorrect|fails|not (?:true|hold|correct|valid|so|the case))\\b`,
    ).test(text)
  ) return "denial";
  return new RegExp(
      `${subject}\\b(?:holds|valid|true) (?:only|for|when|if|provided|whenever|as long)\\b`,
    ).test(text)
    ? "doubt"
    : undefined;
}

/** The words about a formula, which end where the sentence draws a conclusion or gives a reason. */
function clauseAround(words: readonly string[], at: number): string {
  const isJoint = (word: string, i: number) =>
    /^(?:;|since|because|hence|thus|therefore|whereas)$/.test(word) ||
    (/^(?:so|but)$/.test(word) && words[i - 1] === "," && words[i + 1]?.[0] === "@");
  const start = words.findLastIndex((word, i) => i < at && isJoint(word, i));
  const end = words.findIndex((word, i) => i > at && isJoint(word, i));
  return words.slice(start + 1, end < 0 ? undefined : end).join(" ");
}

/** Whether an inline formula stands where a clause would, and is not the object of other words. */
function isAssertedAfter(word: string | undefined, tex: string): boolean {
  if (/\\in\b|\\to\b|\\subset/.test(tex) || /^[<>=]|^\\(?:[lgn]e|equiv)/.test(tex)) return false;
  if (namesIn(tex.split("=")[0]).length > 0 && /dots/.test(tex)) return false;
  return word === undefined ||
    /^(?:[,;:]|then|have|has|that|so|hence|thus|therefore|since|as|because|and|but|gets?|obtains?|gives?|yields?|implies|clearly|also|now|finally|whence|consequently|identity|while|whereas|i\.e|find|see|deduce)$/
      .test(word);
}
