/** What the prose says of letters, before it is put into the lines of a conjecture file. */
import type { Span } from "../../paper/tex/manuscript.ts";
import type { Given } from "../reading.ts";

/** `number` is any set wider than the integers, of which only the integers are tried. */
export type Domain = "integer" | "prime" | "number";

export type Content =
  | { kind: "domain"; domain: Domain }
  | { kind: "bound"; side: "lower" | "upper"; tex: string; isStrict: boolean }
  | { kind: "equation"; left: string; right: string }
  | { kind: "condition"; claim: string }
  | { kind: "given"; given: Given }
  | { kind: "unclear"; text: string };

export type Said = Content & {
  /** The letters that it is about. Its other letters are only mentioned. */
  subjects: string[];
  letters: string[];
  /** Two facts on one topic, such as n modulo 2, are alternatives: the later replaces the earlier. */
  topic?: string;
};

/**
 * `for` and `if` last until their letters are taken up again, `let` to the end of its environment,
 * and `standing` ("throughout", a hint, or the statement being proved) even beside a new declaration.
 */
export type Force = "for" | "if" | "let" | "standing";

export type Fact = Said & {
  force: Force;
  from: Span;
  guess?: string;
  /** The item in which it was said, such as "ii". */
  item?: string;
  /** In a proof: the hypothesis of one part of the statement, for which this `unclear` stands. */
  partial?: Fact;
};

export function unclear(text: string, letters: string[]): Said {
  return { kind: "unclear", text, subjects: letters, letters };
}

export function meets(some: readonly string[], others: readonly string[]): boolean {
  return some.some((letter) => others.includes(letter));
}

export function spanOf({ file, line, endLine }: Span): Span {
  return { file, line, endLine };
}
