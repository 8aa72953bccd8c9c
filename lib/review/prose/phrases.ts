/**
 * Reads the words of one hypothesis. In its text a formula stands as `@`, a letter for its shape and
 * its index: `S` is about some letters, `R` is another relation, `E` an expression and `D` a definition.
 */
import { lettersOf } from "../definitions/mod.ts";
import { type Said, unclear } from "./facts.ts";
import { bound, condition, domain, hasRelation, saidBy, subjectsOf } from "./relations.ts";

const ADJECTIVE =
  "(?:odd|even|positive|negative|non-?negative|non-?zero|square-?free|composite|prime|natural|" +
  "rational|real|complex|integral|whole|(?:pairwise )?(?:distinct|coprime|relatively prime)|" +
  "@\\w+ ?-adic|fixed|arbitrary|given|perfect)";
const NOUN = "(?:integers?|primes?|numbers?|reals|rationals|squares?|discriminants?|parameters?)";
const KIND = `(?:${ADJECTIVE}(?: ,| and)? )*(?:${NOUN}|${ADJECTIVE})(?![\\w-])(?! to\\b)`;
const MORE = "(?: ,| and| , and) @S\\d+\\b";
const LIST = `@S\\d+(?:${MORE})*`;
const ARTICLES = "(?:(?:an?|any|some|both|all|two|three|also|always) )*";
const VALUE = "(@[SE]\\d+|-?\\d+|zero|one|two|three)";
const NUMBERS: Record<string, string> = { zero: "0", one: "1", two: "2", three: "3" };

const KIND_FIRST = new RegExp(
  `(?<![\\w-])(${KIND}) (@S\\d+(?:${MORE}(?! (?:be|is|an?|any)\\b))*)`,
  "g",
);
/** "every odd prime p", wherever it stands. */
export const NOUN_PHRASE = new RegExp(`^(?:an?|any|every|each|all) ${KIND} ${LIST}`);
const KIND_AFTER = new RegExp(
  `(${LIST}|@[EU]\\d+) (?:(be|is|are|being|(?:will |always )*(?:be|denotes?|stands? for)) )?(not )?` +
    `${ARTICLES}(?:([a-z-]+) (?=primes?\\b|integers?\\b|numbers?\\b))??(${KIND})`,
  "g",
);
const COMPARISON = new RegExp(
  "(?:(not|no|does not|do not) )?(?:an? )?(?:positive )?(greater than or equal to|less than or equal to|" +
    "(?:greater|larger|bigger|less|smaller) than|at least|at most|exceeding|(?:co|relatively )?prime (?:to|with)|" +
    "divisible by|multiple of|divid(?:es?|ing)|(?:divisor|factor) of|other than|different from|equal to|" +
    `of the form|congruent to) ${VALUE}(?: mod(?:ulo)? ${VALUE})?`,
  "g",
);
const FILLER = new Set(
  ("let for all any every each a an the and be is are that such with where if when whenever suppose " +
    "supposing assume assuming provided given fix fixed now again also further furthermore moreover " +
    "first next finally here case so satisfying satisfies satisfy which both arbitrary set put write " +
    "take taking setting putting letting writing choose choosing choice in addition as above before " +
    "usual i.e say some we us still holds hold have has value values of on always throughout only " +
    "through claim result statement assertion theorem lemma formula identity true valid induction inductively hypothesis this it may can shall will indeed then but either hand other consider treat at restricting to conversely instead now second secondly similarly")
    .split(" "),
);

/** `texs` holds the TeX of the sentence's formulas. */
export function saidIn(clause: string, texs: readonly string[]): Said[] {
  const said: Said[] = [];
  const texAt = (token: string) =>
    token[0] === "@" ? texs[+token.slice(2)] : NUMBERS[token] ?? token;
  const tokensIn = (text: string): string[] => text.match(/@[SREU]\d+/g) ?? [];
  const about = (token: string) => {
    const subjects = subjectsOf(texAt(token));
    return subjects.length > 0 ? subjects : lettersOf(texAt(token));
  };
  const inWords = clause.replace(/@\w\d+/g, (token) => `$${texAt(token)}$`).replace(
    / ([,.:;])/g,
    "$1",
  );
  const relations = tokensIn(clause).filter((token) => hasRelation(texAt(token)));

  const exception = /\b(?:unless|except(?: for| when| if)?) (@[SR]\d+)(?: ,)?$/.exec(clause);
  if (exception && relations.includes(exception[1]) && !/,|dots/.test(texAt(exception[1]))) {
    const tex = texAt(exception[1]);
    return [
      ...saidIn(clause.slice(0, exception.index), texs),
      condition(`not ($${tex}$)`, lettersOf(tex)),
    ];
  }
  if (/\b(?:or|nor|either|neither|unless|except)\b(?! equal)/.test(clause)) {
    const choice = /@[SR]\d+(?: ,)? or @[SR]\d+(?: or @[SR]\d+)*/.exec(clause)?.[0] ?? "";
    const choices = tokensIn(choice);
    const rest = clause.replace(choice, "").replace(/\beither\b/, "");
    if (
      !choice || !choices.every((token) => relations.includes(token)) ||
      /\b(?:or|unless|except)\b/.test(rest)
    ) {
      const plain = clause.replace(/\b(?:or|nor|either|neither|unless|except)\b.*/, "");
      const domains = saidIn(plain, texs).filter(({ kind }) =>
        kind === "domain" || kind === "bound"
      );
      return [...domains, unclear(inWords, tokensIn(clause).flatMap(about))];
    }
    const claim = choices.map((token) => `($${texAt(token)}$)`).join(" or ");
    return [...saidIn(rest, texs), condition(claim, lettersOf(choices.map(texAt).join(",")))];
  }

  const termsOf = (token: string) => {
    const subjects = subjectsOf(texAt(token));
    return subjects.length > 0 ? subjects : [`$${texAt(token)}$`];
  };
  const used = (list: string) => list.replace(/@[SE]/g, "@U");
  let rest = clause.replace(KIND_FIRST, (_, kind: string, list: string) => {
    said.push(...ofKind(tokensIn(list).flatMap(termsOf), kind, false));
    return used(list);
  }).replace(KIND_AFTER, (_, list: string, verb = "", not, unknown, kind: string) => {
    const isPlural = verb === "are" || /s$/.test(kind) ||
      (verb === "be" && !/(?:integer|prime|number)$/.test(kind)) ||
      /coprime|relatively|distinct/.test(kind);
    const tokens = tokensIn(list).slice(isPlural ? 0 : -1);
    said.push(...ofKind(tokens.flatMap(termsOf), kind, Boolean(not)));
    return `${used(list)} ${unknown ?? ""}`;
  });
  rest = rest.replace(
    COMPARISON,
    (all, not, words: string, value: string, modulus, at: number, text: string) => {
      const owner = tokensIn(text.slice(0, at).replace(COMPARISON, "")).at(-1);
      const facts = owner &&
        termsOf(owner).map((term) =>
          compared(term, words, texAt(value), modulus && texAt(modulus), Boolean(not))
        );
      if (!facts || facts.includes(undefined)) return all;
      said.push(...(facts as Said[][]).flat());
      return "";
    },
  );

  let owner: string | undefined;
  for (const token of tokensIn(clause)) {
    const tex = texAt(token);
    if (!relations.includes(token)) owner = token;
    else if (/^(?:[<>=]|\\[lgn]e|\\equiv)/.test(tex) && owner) {
      said.push(...saidBy(texAt(owner) + tex));
    } else said.push(...saidBy(tex));
  }

  // A word left over is about the formula before it, or else the one after.
  const words = rest.split(" ").filter((word) => /\w/.test(word));
  const doubted = words.flatMap((word, i) => {
    // An expression that no phrase took, as the 5 of "other than 2 and 5".
    if (/^@E\d+$/.test(word)) {
      return [...tokensIn(words.slice(0, i).join(" ")).slice(-1), word].flatMap(about);
    }
    if (word[0] === "@" || FILLER.has(word) || (/^\d+$/.test(word) && words[i - 1] === "case")) {
      return [];
    }
    const isFormula = (other: string) => /^@\w\d+$/.test(other);
    const token = words.slice(0, i).findLast(isFormula) ?? words.slice(i).find(isFormula);
    return token && token[1] !== "D" ? about(token) : [];
  });
  return doubted.length > 0 ? [...said, unclear(inWords, [...new Set(doubted)])] : said;
}

function lettersIn(term: string): string[] {
  return term[0] === "$" ? lettersOf(term.slice(1, -1)) : [term];
}

/** What "distinct odd primes" says of some terms, each a name or TeX between dollars. */
function ofKind(terms: string[], kind: string, isDenied: boolean): Said[] {
  const said: Said[] = [];
  const words = kind.replace("relatively prime", "coprime").replace(/non-/g, "non").replace(
    "-free",
    "free",
  );
  const has = (word: string) => new RegExp(`\\b(?:${word})s?\\b`).test(words);
  for (const term of terms) {
    const claims = Object.entries({
      odd: `${term} is odd`,
      even: `${term} is even`,
      squarefree: `${term} is squarefree`,
      square: `${term} is a square`,
      discriminant: `${term} is a discriminant`,
      composite: `${term} > 1 and ${term} is not prime`,
      nonzero: `${term} != 0`,
      negative: `${term} < 0`,
      prime: `${term} is prime`,
      integer: `${term} is an integer`,
      "positive|natural": `${term} > 0`,
      nonnegative: `${term} >= 0`,
    }).filter(([word]) => has(word));
    if (isDenied) {
      const all = claims.map(([, claim]) => claim).join(" and ");
      said.push(
        all
          ? condition(`not (${all})`, lettersIn(term))
          : unclear(`${term} is not ${kind}`, lettersIn(term)),
      );
      continue;
    }
    const isName = term[0] !== "$";
    const isWide = has("real|complex|adic|parameter") || (has("rational") && !has("integer"));
    if (isName && has("prime")) said.push(domain(term, "prime"));
    else if (isName && isWide) said.push(domain(term, "number"));
    else if (isName && has("integer|integral|number|discriminant")) {
      said.push(domain(term, "integer"));
    }
    for (const [word, claim] of claims) {
      if (isName && (word === "prime" || word === "integer")) continue;
      if (isName && word === "positive|natural") said.push(bound(term, "lower", "0", true));
      else if (isName && word === "nonnegative") said.push(bound(term, "lower", "0"));
      else if (isName && word === "odd" && has("prime")) said.push(bound(term, "lower", "3"));
      else {said.push(
          condition(claim, lettersIn(term), /odd|even/.test(word) ? `${term} mod 2` : undefined),
        );}
    }
  }
  terms.forEach((first, i) => {
    for (const second of terms.slice(i + 1)) {
      const letters = [first, second].flatMap(lettersIn);
      if (has("coprime")) {
        said.push(condition(`gcd(${first}, ${second}) ${isDenied ? "!=" : "="} 1`, letters));
      }
      if (has("distinct")) said.push(condition(`${first} != ${second}`, letters));
    }
  });
  return said;
}

function compared(
  term: string,
  words: string,
  tex: string,
  modulus: string | undefined,
  isDenied: boolean,
): Said[] | undefined {
  const letters = [...lettersIn(term), ...lettersOf(`${tex},${modulus ?? ""}`)];
  const value = `($${tex}$)`;
  const claim = (
    text: string,
    topic?: string,
  ) => [condition(isDenied ? `not (${text})` : text, letters, topic)];
  if (words === "congruent to") {
    return modulus
      ? claim(`${term} ≡ $${tex}$ (mod $${modulus}$)`, `${term} mod ${modulus}`)
      : undefined;
  }
  if (modulus) return undefined;
  if (words === "of the form") {
    const [, step, residue] = /^(\d+) ?[a-z] ?([+-] ?\d+)$/.exec(tex) ?? [];
    if (step) {
      return claim(`${term} ≡ ${residue.replace("+", "")} (mod ${step})`, `${term} mod ${step}`);
    }
    return isDenied || term.length > 1 ? undefined : saidBy(`${term}=${tex}`);
  }
  if (/prime/.test(words)) return claim(`gcd(${term}, ${value}) = 1`);
  if (/divisible|multiple/.test(words)) return claim(`${value} | ${term}`, `${term} mod ${tex}`);
  if (/divid|divisor|factor/.test(words)) return claim(`${term} | ${value}`, `${tex} mod ${term}`);
  if (/other|different/.test(words)) return claim(`${term} != ${value}`);
  if (words === "equal to") return claim(`${term} = ${value}`);
  const isLower = /greater|larger|bigger|least|exceeding/.test(words) !== isDenied;
  const isStrict = !/equal|^at /.test(words) !== isDenied;
  if (term[0] !== "$") return [bound(term, isLower ? "lower" : "upper", tex, isStrict)];
  return [condition(`${term} ${isLower ? ">" : "<"}${isStrict ? "" : "="} ${value}`, letters)];
}
