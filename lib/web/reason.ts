/** Why a prover accepted a claim, set out for a reader. */
import { compare, negate } from "../arith/rational.ts";
import { toTex } from "../claims/tex.ts";
import { type TexOptions, valueTex } from "../claims/tex_atoms.ts";
import { isApply } from "../claims/tree.ts";
import type { AlgebraProof } from "../proof/provers/algebra.ts";
import { collect, type Polynomial, type Term } from "../proof/provers/polynomial.ts";
import type { Proof } from "../proof/provers/prove.ts";

/** All formulas are TeX. */
export type Reason =
  | { kind: "finite" }
  | {
    kind: "algebra";
    /** Short names for the parts that are no polynomials, such as sums and signs. */
    abbreviations: string[];
    replacements: string[];
    relations: string[];
    /** Each side expanded, with the terms that cancel struck out, and then collected. */
    equations: { left: string; right: string }[];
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

export function describeProof(proof: Proof): Reason {
  if (proof.kind === "finite") return proof;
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

/** How an unknown is written in a product. Letters sort first, in the order of the alphabet. */
interface Factor {
  tex: string;
  order: string;
}

function describeAlgebra({ unknowns, replacements, relations, equations }: AlgebraProof): Reason {
  const abbreviations = new Map<number, string>();
  const factorOf = (index: number): Factor => {
    const unknown = unknowns[index];
    const tex = toTex(unknown, OPTIONS);
    if (unknown.kind === "variable") return { tex, order: unknown.name };
    if (isApply(unknown, "R", "lambda", "w", "sigma")) return { tex: `{${tex}}`, order: "~" };
    if (!abbreviations.has(index)) abbreviations.set(index, `\\xi_{${abbreviations.size + 1}}`);
    return { tex: abbreviations.get(index)!, order: "~" };
  };
  const side = (summands: Polynomial[]): string => {
    const terms = summands.flat();
    const collected = collect(terms);
    const survives = (term: Term): boolean =>
      collected.some((kept) => kept.unknowns.join() === term.unknowns.join());
    const short = sumTex(collected, factorOf);
    return collected.length === terms.length
      ? short
      : `${sumTex(terms, factorOf, survives)} = ${short}`;
  };
  return {
    kind: "algebra",
    replacements: replacements.map(({ index, value }) =>
      `${factorOf(index).tex} = ${sumTex(value, factorOf)}`
    ),
    relations: relations.map((relation) => `${sumTex(relation, factorOf)} = 0`),
    equations: equations.map(({ left, right }) => ({ left: side(left), right: side(right) })),
    abbreviations: [...abbreviations].map(([index, name]) =>
      `${name} = ${toTex(unknowns[index], OPTIONS)}`
    ),
  };
}

function sumTex(
  terms: readonly Term[],
  factorOf: (index: number) => Factor,
  survives: (term: Term) => boolean = () => true,
): string {
  return terms.map((term, i) => {
    const isNegative = compare(term.coefficient, 0n) < 0;
    const size = isNegative ? negate(term.coefficient) : term.coefficient;
    const factors = monomialTex(term, factorOf);
    const tex = (size === 1n && factors ? "" : valueTex(size, OPTIONS)) + factors;
    return (isNegative ? " - " : i > 0 ? " + " : "") + (survives(term) ? tex : `\\cancel{${tex}}`);
  }).join("") || "0";
}

function monomialTex({ unknowns }: Term, factorOf: (index: number) => Factor): string {
  return [...new Set(unknowns)]
    .map((index) => ({ ...factorOf(index), exponent: unknowns.filter((i) => i === index).length }))
    .sort((u, v) => Number(u.order > v.order) - Number(u.order < v.order))
    .map(({ tex, exponent }) => ` ${tex}${exponent > 1 ? `^{${exponent}}` : ""}`).join("");
}
