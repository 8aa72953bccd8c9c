/** Why a prover accepted a claim, set out for a reader. */
import { compare, negate } from "../arith/integers/rational.ts";
import { toTex } from "../syntax/write/tex.ts";
import type { TexOptions } from "../syntax/notation/tex_atoms.ts";
import { nameUnicode } from "../syntax/notation/unicode_scripts.ts";
import type { AlgebraProof } from "../provers/algebra.ts";
import { type Polynomial, polynomials, type Term } from "../algebra/multivariate.ts";
import type { StepProof } from "../evidence/grounds.ts";
import { followsWords } from "../evidence/wording.ts";

/** A polynomial equation in Unicode, which weighs far less than what KaTeX would make of it. */
export type Line = (string | { cancelled: string })[];

/** `abbreviations` and `facts` are TeX. */
export type Reason =
  | { kind: "finite" }
  | { kind: "follows"; words: string; appliesStatement: boolean }
  | {
    kind: "algebra";
    /** Short names for the parts that are no polynomials, such as sums and signs. */
    abbreviations: string[];
    replacements: Line[];
    relations: Line[];
    /** Each side expanded, with the terms that cancel struck out, and then collected. */
    equations: { left: Line; right: Line }[];
  }
  | {
    kind: "residues";
    modulus: string;
    variables: string[];
    facts: string[];
    classCount: number;
    /** The first few hundred. */
    classes: string[][];
  };

const OPTIONS: TexOptions = { isColoured: true, maxDigits: 40 };
const CLASSES_SHOWN = 256;

export function describeProof(proof: StepProof): Reason {
  if (proof.kind === "finite") return { kind: "finite" };
  if (proof.kind === "follows") {
    const appliesStatement = proof.follows.statements.length > 0;
    return { kind: "follows", words: followsWords(proof.follows), appliesStatement };
  }
  if (proof.kind === "algebra") return describeAlgebra(proof);
  return {
    kind: "residues",
    modulus: String(proof.modulus),
    variables: proof.variables,
    facts: [...new Set(proof.facts.map((fact) => toTex(fact, OPTIONS)))],
    classCount: proof.classes.length,
    classes: proof.classes.slice(0, CLASSES_SHOWN).map((residues) => residues.map(String)),
  };
}

function describeAlgebra({ unknowns, replacements, relations, equations }: AlgebraProof): Reason {
  const abbreviated: number[] = [];
  const nameOf = (index: number): string => {
    const unknown = unknowns[index];
    if (unknown.kind === "variable") return nameUnicode(unknown.name);
    if (!abbreviated.includes(index)) abbreviated.push(index);
    return `ξ_(${abbreviated.indexOf(index) + 1})`;
  };
  const side = (summands: Polynomial[]): Line => {
    const terms = summands.flat();
    const collected = polynomials.collect(terms);
    const survives = (term: Term): boolean =>
      collected.some((kept) => kept.unknowns.join() === term.unknowns.join());
    const short = sum(collected, nameOf);
    return collected.length === terms.length
      ? short
      : [...sum(terms, nameOf, survives), " = ", ...short];
  };
  return {
    kind: "algebra",
    replacements: replacements
      .map(({ index, value }) => [nameOf(index), " = ", ...sum(value, nameOf)]),
    relations: relations.map((relation) => [...sum(relation, nameOf), " = 0"]),
    equations: equations.map(({ left, right }) => ({ left: side(left), right: side(right) })),
    abbreviations: abbreviated.map((index, i) =>
      `\\xi_{${i + 1}} = ${toTex(unknowns[index], OPTIONS)}`
    ),
  };
}

function sum(
  terms: readonly Term[],
  nameOf: (index: number) => string,
  survives: (term: Term) => boolean = () => true,
): Line {
  if (terms.length === 0) return ["0"];
  return terms.flatMap((term, i) => {
    const isNegative = compare(term.coefficient, 0n) < 0;
    const size = isNegative ? negate(term.coefficient) : term.coefficient;
    const factors = monomial(term, nameOf);
    const number = typeof size === "bigint" || !factors ? `${size}` : `(${size})`;
    const text = (size === 1n && factors ? "" : number) + factors;
    const sign = i > 0 ? (isNegative ? " − " : " + ") : isNegative ? "−" : "";
    return [sign, survives(term) ? text : { cancelled: text }];
  });
}

function monomial({ unknowns }: Term, nameOf: (index: number) => string): string {
  const names = unknowns.map(nameOf).sort();
  const powers = [...new Set(names)].map((name) => {
    const exponent = names.filter((other) => other === name).length;
    return exponent > 1 ? `${name}^(${exponent})` : name;
  });
  return powers.join(names.some((name) => /\p{L}{2}/u.test(name)) ? "·" : "");
}
