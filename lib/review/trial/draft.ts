/** Builds a conjecture file from some claims and the givens that they need. */
import {
  type Conjecture,
  ConjectureError,
  readConjecture,
} from "../../search/conjecture/conjecture.ts";
import type { Given } from "../reading.ts";
import { freeLettersIn, lettersIn, stemOf } from "./letters.ts";

export interface Premise extends Omit<Given, "from"> {
  /** Whether it stands in the display itself, and so is always needed. */
  isOwn?: boolean;
}

export interface Draft {
  /** The lines above the claims. */
  head: string[];
  conjecture: Conjecture;
  /** The letters that nothing declares, with what each was taken for. */
  guessed: Map<string, Kind>;
  /** The letters whose range the prose left in doubt. */
  loose: Map<string, Kind>;
  /** Whatever else was guessed or left out, in words. */
  doubts: string[];
  /** Whether integers stand in for a real or complex variable. */
  isSample: boolean;
  /** All that the claims and their premises use. */
  letters: Set<string>;
}

export interface Unread {
  reason: string;
  hint?: string;
}

type Kind = "integer" | "prime" | "indeterminate";

const MOST_ATTEMPTS = 30;
const UNKNOWN =
  /^(?:Unknown (?:name|function) (\S+?)\.(?: |$)|(\S+) has no value outside|(\p{L}) (?:is a function|needs))/u;

/**
 * With `isWhole`, every hypothesis that is tied to the claims' letters is taken. Without it, only
 * those that bring in no further letter, which is a stronger statement and a shorter search.
 */
export function draftOf(
  claims: readonly string[],
  premises: readonly Premise[],
  isWhole: boolean,
): Draft | Unread {
  const wanted = new Set(claims.flatMap((claim) => [...freeLettersIn(claim)]));
  const guessed = new Map<string, Kind>();
  const dropped = new Set<Premise>();
  const isDeclared = premises.some(({ declares }) => declares.includes("i"));
  if (wanted.has("i") && !isDeclared && hasIndexI(claims.join(" "))) guessed.set("i", "integer");
  const mentioned = lettersIn(claims.join(" "));
  let refusal: Unread | undefined;
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const kept = premises.filter((premise) => !dropped.has(premise));
    const { used, letters } = needed(
      wanted,
      kept,
      isWhole,
      [...mentioned].filter((letter) => !wanted.has(letter)),
    );
    const guesses = [...guessed].map(([name, kind]) =>
      kind === "integer" ? `for ${name} >= 0` : `for ${kind} ${name}`
    );
    const head = [...guesses, ...used.flatMap(linesOf)];
    const lines = [...head, ...claims];
    try {
      const conjecture = readConjecture(lines.join("\n"));
      const doubts = [
        ...used.flatMap(({ guess }) => guess ?? []),
        ...[...dropped].map(({ line }) => `“${line}” could not be read`),
      ];
      const loose = new Map(
        used.filter(({ line, guess }) => guess && /^for (?:integer|prime|\S+ >)/.test(line))
          .flatMap(({ line, declares }) =>
            declares.map((name): [string, Kind] => [name, /prime/.test(line) ? "prime" : "integer"])
          ),
      );
      const isSample = used.some(({ isSample }) => isSample);
      return { head, conjecture, guessed, loose, doubts, isSample, letters };
    } catch (error) {
      if (!(error instanceof ConjectureError)) throw error;
      const line = lines[error.line - 1] ?? "";
      const premise = used.find((one) => linesOf(one).includes(line));
      const word = UNKNOWN.exec(error.reason)?.slice(1).find(Boolean);
      const names = word === undefined ? [] : namesIn(word);
      const declared = new Set(kept.flatMap(({ declares }) => declares.map(stemOf)));
      const forgotten = names.map(stemOf).find((one) => declared.has(one) && !letters.has(one));
      const fresh = names.find((name) =>
        !guessed.has(name) && !declared.has(stemOf(name)) && standsAlone(name, lines.join(" "))
      );
      const indeterminate = [...guessed].find(([name, kind]) =>
        kind === "indeterminate" && lettersIn(line).has(stemOf(name))
      );
      if (forgotten) wanted.add(forgotten);
      else if (fresh) {
        guessed.set(fresh, kindOf(fresh, kept));
        wanted.add(stemOf(fresh));
      } else if (!word && indeterminate) {
        refusal ??= { reason: error.reason };
        guessed.set(indeterminate[0], "integer");
      } else if (premise && !premise.line.startsWith("let")) dropped.add(premise);
      else if (word) return undefinedName(word);
      else if (!premise) return refusal ?? { reason: error.reason };
      else {
        const [name] = premise.declares;
        const reason = `The definition of ${name} was not read. ${error.reason}`;
        return { reason, hint: `% qproof: let ${name} = …` };
      }
    }
  }
  return { reason: "It has too many letters that nothing declares." };
}

/** “p ≠ a, b” excludes each. */
function linesOf({ line }: Premise): string[] {
  const list = /^assume \$(\w\s*(?:\\not\s*=|\\neq?(?![a-z])))([^$()[\]{}=\\]*,[^$()[\]{}=\\]*)\$$/
    .exec(line);
  return list ? list[2].split(",").map((item) => `assume $${list[1]} ${item}$`) : line.split("\n");
}

function undefinedName(word: string): Unread {
  const name = word.replace(/^\\/, "").replace(/_.*/, "");
  return {
    reason: `No definition of ${word} was found.`,
    hint: `% qproof: let ${name}(n) = …`,
  };
}

/** A word that the reader does not know may be a product of letters. */
function namesIn(word: string): string[] {
  if (word.startsWith("\\")) return stemOf(word).length === 1 ? [stemOf(word)] : [];
  if (stemOf(word).length === 1 && /^\p{L}+(?:_?\d+)?ʹ*$/u.test(word)) return [word];
  return word.match(/\p{L}(?:_\d+)?/gu) ?? [];
}

/** Whether it is used somewhere as a number, and nowhere as a sequence. */
function standsAlone(name: string, text: string): boolean {
  if (name.length > 1 || !/[a-zA-Z]/.test(name)) return true;
  const bare = text.replace(/\\(?:left|[bB]igg?l?)\b/g, "")
    .replace(/\\(?:text\w*|operatorname|mathrm|begin|end)\s*\{[^{}]*\}/g, " ")
    .replace(/\\[a-zA-Z]+|[a-z]{5,}|\b(?:for|let)\b/g, " # ");
  return new RegExp(`${name}(?!\\s*[(_])`).test(bare) && !new RegExp(`${name}_\\D`).test(bare);
}

function kindOf(name: string, premises: readonly Premise[]): Kind {
  if (name === "p") return "prime";
  const isRestricted = premises.some(({ line }) =>
    line.startsWith("assume") && lettersIn(line).has(stemOf(name))
  );
  return /^[xyztwαβγ]/.test(name) && !isRestricted ? "indeterminate" : "integer";
}

/** It is √−1 only beside π or a root, or in a base, as in (1 + i)^n. */
function hasIndexI(tex: string): boolean {
  return !/\\(?:pi|sqrt)(?![a-z])|(?<![a-z])i\s*(?:\\right)?\)?\^\{?[a-z]/.test(tex);
}

/** The premises for these letters. What the text says of a `bound` one is about another use of it. */
function needed(
  wanted: ReadonlySet<string>,
  premises: readonly Premise[],
  isWhole: boolean,
  bound: readonly string[],
): { used: Premise[]; letters: Set<string> } {
  const latest = new Map(premises.flatMap((one) => one.declares.map((name) => [name, one])));
  const current = premises.filter((one) =>
    one.declares.length === 0 || one.declares.some((name) => latest.get(name) === one)
  );
  const [letters, seen, used] = [new Set<string>(), new Set<Premise>(), [] as Premise[]];
  const take = (premise: Premise): void => {
    if (seen.has(premise)) return;
    seen.add(premise);
    for (const letter of freeLettersIn(premise.line)) want(letter);
    used.push(premise);
  };
  const want = (letter: string): void => {
    letters.add(letter);
    current.filter(({ declares }) => declares.map(stemOf).includes(letter)).forEach(take);
  };
  wanted.forEach(want);
  for (let before = -1; before < used.length;) {
    before = used.length;
    for (const premise of current) {
      const own = [...freeLettersIn(premise.line)].filter((letter) => letter.length === 1);
      const isTied = isWhole
        ? own.some((letter) => letters.has(letter)) && !isFunction(premise)
        : premise.declares.length === 0 && own.every((letter) => letters.has(letter));
      const isApart = own.some((letter) => bound.includes(letter) && !letters.has(letter));
      if ((isTied || premise.isOwn) && !isApart) take(premise);
    }
  }
  return { used: inTextOrder(used, current), letters };
}

function isFunction({ line }: Premise): boolean {
  return /^let[^=]*[(_]/.test(line) && !/^let\s+\$?\w+_\{?\d/.test(line);
}

/** As the text has them, so that a hypothesis cuts the search short, but none before its letters. */
function inTextOrder(used: readonly Premise[], all: readonly Premise[]): Premise[] {
  const ordered: Premise[] = [];
  const seen = new Set<Premise>();
  const place = (premise: Premise): void => {
    if (seen.has(premise)) return;
    seen.add(premise);
    const letters = freeLettersIn(premise.line);
    used.filter(({ declares }) => declares.some((name) => letters.has(stemOf(name)))).forEach(
      place,
    );
    ordered.push(premise);
  };
  // Functions come first, so that their parameters meet no variable of the same name.
  const inText = all.filter((premise) => used.includes(premise));
  [...inText.filter(isFunction), ...inText].forEach(place);
  return ordered;
}
