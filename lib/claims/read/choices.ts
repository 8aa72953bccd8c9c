/** Places where a text has two readings. The reader takes one, and can be asked for the other. */
import type { Replacement } from "./spellings.ts";

export type ChoiceKind =
  | "argument-or-factor"
  | "bracketed-fraction"
  | "braces"
  | "chain"
  | "digits-of-script"
  | "numeral"
  | "percent"
  | "prime-divisors"
  | "q-integer"
  | "reach-of-exponent"
  | "reach-of-modulus"
  | "reach-of-product"
  | "reach-of-root"
  | "split-of-word"
  | "square-brackets"
  | "unequal";

export interface Choice {
  /** With the offset `at`, it tells this choice from the others of its text. */
  kind: ChoiceKind;
  at: number;
  /** Says which reading is taken, and how each is spelled. */
  message: string;
  /**
   * Custom or TeX's rules speak against the other reading. It is then of interest only where the
   * text fails as it is read, and holds in the other reading.
   */
  isFarFetched: boolean;
  /** The replacements that would settle it. Each costs a reading of the text. */
  fixes(): Replacement[];
}
