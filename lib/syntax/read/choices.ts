/** Places where a text has two readings. The reader takes one, and can be asked for the other. */
import type { Replacement } from "./spellings.ts";

export type ChoiceKind =
  | "argument-or-factor"
  | "bracketed-fraction"
  | "braces"
  | "chain"
  | "column"
  | "digits-of-script"
  | "divisor-count"
  | "dots"
  | "factor-of-product"
  | "negative-top"
  | "numeral"
  | "percent"
  | "positive-factors"
  | "positive-parts"
  | "prime-divisors"
  | "prime-letter"
  | "q-integer"
  | "reach-of-exponent"
  | "reach-of-function"
  | "reach-of-modulus"
  | "reach-of-product"
  | "reach-of-remainder"
  | "reach-of-root"
  | "reach-of-sum"
  | "rest-of-multinomial"
  | "split-of-word"
  | "square-brackets"
  /** Its other reading cannot be computed, so it is always warned of. */
  | "uncomputable"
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

/** Of so few choices, every combination is tried. */
const FEW = 4;

/**
 * What `trial` finds where some of `choices` are read the other way: each alone, then all that are
 * alike, since a writer keeps to one notation, and then the rest of the combinations of a few. A
 * choice is in one finding at most.
 */
export function findingsAmong<C extends Pick<Choice, "kind" | "isFarFetched">, Finding>(
  choices: readonly C[],
  trial: (others: C[]) => Finding | undefined,
): Finding[] {
  const groups = [
    Map.groupBy(choices, ({ kind, isFarFetched }) => `${kind} ${isFarFetched}`),
    Map.groupBy(choices, ({ kind }) => kind),
  ].flatMap((alike) => [...alike.values()]);
  const subsets = choices.slice(0, choices.length > FEW ? 0 : FEW)
    .reduce<C[][]>((sets, choice) => [...sets, ...sets.map((set) => [...set, choice])], [[]]);
  const [tried, blamed] = [new Set([""]), new Set<C>()];
  return [...choices.map((choice) => [choice]), ...groups, ...subsets].flatMap((others) => {
    const key = others.map((choice) => choices.indexOf(choice)).join();
    if (tried.has(key) || others.some((choice) => blamed.has(choice))) return [];
    tried.add(key);
    const finding = trial(others);
    if (finding !== undefined) others.forEach((choice) => blamed.add(choice));
    return finding ?? [];
  });
}
