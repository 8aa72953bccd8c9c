/** Files that take for their own a name that a later language may want. */
import type { Checkout } from "../checkout.ts";
import type { Topic } from "../topic.ts";
import { outcome } from "./library.ts";

const NAMES = `q phi tau mu pi omega zeta chi eta psi theta gamma delta alpha φ τ μ π ω ζ Σ
  B C D E F H L N P Q R S T U V Z e f h i p r w f_1 f1 n₁ a_n oo inf infinity
  count order det rank trace num den numerator denominator sign ceil round log exp rad
  fibonacci lucas bernoulli euler harmonic catalan totient moebius coefficient series prime square
  sigma lambda size sum min if then else otherwise when where with for forall exists each
  try let claim assume case cases by to from of on such that is iff xor div step define`.split(
  /\s+/,
);

/** Each is refuted at a value that depends on how every part of it was read. */
const ROLES = [
  "for @ in 1:99\nclaim @(@ + 1) + 3@ + @^2 < 500",
  "let @ = 7\nfor x in 1:999\nclaim x < @(@ + 1) + x/@",
  "let @(k) = k^2 + 3\nfor x in 1:999\nclaim x < @(5) + 2@(6)",
  "for x in 1:999\nclaim x < sum(@^2 + @(1 + 2), @ in 1:5)",
];

/** A text that a release refused is in nobody's files, and is free to get a meaning. */
async function accepted(release: Checkout): Promise<string[]> {
  const texts = NAMES.flatMap((name) => ROLES.map((role) => role.replaceAll("@", name)));
  const answers = await Promise.all(texts.map((text) => names.answer(release, text)));
  return texts.filter((_, i) => !answers[i].throws);
}

export const names: Topic = {
  questions: { "458433f": accepted, "1538aea": accepted },
  // The topic of conjectures has the warnings.
  answer: (checkout, text) =>
    outcome(checkout, ({ checkConjecture }) => ({ ...checkConjecture(text), warnings: undefined })),
};
