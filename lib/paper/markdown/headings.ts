/** What a heading starts: a statement, its proof, an erratum, or a part of the text. */
import type { Heading } from "./pieces.ts";

export const KINDS = "theorem|lemma|proposition|corollary|conjecture|example|equation|identity";
/** These also stand inside a statement or a proof. */
export const MINOR = /^(example|equation|identity|fact|observation)/i;
const NUMBER = String.raw`(?:[A-Z]\.?)?\d+(?:\.\d+)*[a-z]?|[A-Z](?![\p{L}\d])`;
const NUMBERED = new RegExp(String.raw`^(${KINDS})\s+\(?(${NUMBER})\)?(?![\p{L}\d])`, "iu");
/** The first colon that is in no formula. */
const TITLE_AND_SUMMARY = /^((?:[^:$]|\$[^$]*\$)*):\s*(.*)$/;

export interface Head {
  id: string;
  title: string;
  summary: string;
  isNumbered: boolean;
}

function unstressed(text: string): string {
  return text.replace(/^(\*{1,2}|_{1,2})(.+?)\1/, "$2");
}

/** The id of "Lemma 2.3" or "Equation (1.4)", if the text is just such a name. */
export function idNamedBy(text: string): string | undefined {
  const [whole, kind, number] = NUMBERED.exec(text.replace(/[~\s]+/g, " ")) ?? [];
  return whole && /^\s*(\(\w+\))?$/.test(text.slice(whole.length))
    ? `${kind}-${number}`.toLowerCase()
    : undefined;
}

/** The id that a title such as "Lemma 2 (Fermat)" has by its number. */
export function numberOf(title: string): string | undefined {
  return idNamedBy(title.replace(/\s+\(\D.*\)$/, ""));
}

export function headOf({ text: written, id }: Pick<Heading, "text" | "id">): Head {
  const text = unstressed(written);
  const [name, kind, number] = NUMBERED.exec(text) ?? [];
  const afterStop = name && /^(?:\.|\s+[—–-])\s+(.+)/.exec(text.slice(name.length));
  const [, title = text, summary = ""] = afterStop
    ? ["", name, afterStop[1]]
    : TITLE_AND_SUMMARY.exec(text) ?? [];
  // “Example a” may start a sentence, so a letter is a number only as a capital.
  const isNumbered = !!name && !/^[a-z]$/.test(number);
  return {
    id: id ?? (isNumbered ? `${kind}-${number}`.toLowerCase() : slugOf(text)),
    title: title.trim().replace(/\.$/, ""),
    summary,
    isNumbered,
  };
}

export function withoutClaim(title: string): string {
  return `${title} has no claim line, so it is shown as text and not checked.`;
}

function slugOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\d]+/gu, "-").replace(/^-|-$/g, "") || "section";
}

/** A cited result has no proof, and may have steps that show it "At work". */
export function isProof({ text }: Pick<Heading, "text">): boolean {
  return /^(proof( of .*| \(.*\))?|at work)\s*([.:].*)?$/i.test(unstressed(text));
}

/** The id of the statement that a heading such as "Proof of Lemma 2" names. */
export function idProvedBy({ text }: Pick<Heading, "text">): string | undefined {
  const [, named = ""] = /^proof of (?:the )?(.*)/i.exec(unstressed(text)) ?? [];
  const [name, kind, number] = NUMBERED.exec(named) ?? [];
  return name && `${kind}-${number}`.toLowerCase();
}

export function isErratum({ text }: Heading): boolean {
  return /^erratum\b/i.test(unstressed(text));
}
