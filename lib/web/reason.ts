/** Why a prover accepted a claim, set out for a reader. */
import { compare, negate } from "../arith/rational.ts";
import { toTex } from "../claims/tex.ts";
import { enclose, type TexOptions, valueTex } from "../claims/tex_atoms.ts";
import type { Expr } from "../claims/tree.ts";
import type { AlgebraProof } from "../proof/provers/algebra.ts";
import { collect, type Polynomial, type Term } from "../proof/provers/polynomial.ts";
import type { Proof } from "../proof/provers/prove.ts";

/** All formulas are TeX. */
export type Reason =
  | { kind: "finite" }
  | {
    kind: "algebra";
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

function describeAlgebra({ unknowns, replacements, relations, equations }: AlgebraProof): Reason {
  const side = (summands: Polynomial[]): string => {
    const terms = summands.flat();
    const collected = collect(terms);
    const survives = (term: Term): boolean =>
      collected.some((kept) => kept.unknowns.join() === term.unknowns.join());
    const expanded = sumTex(terms, unknowns, survives);
    return collected.length === terms.length
      ? sumTex(collected, unknowns)
      : `${expanded} = ${sumTex(collected, unknowns)}`;
  };
  return {
    kind: "algebra",
    replacements: replacements.map(({ index, value }) =>
      `${toTex(unknowns[index], OPTIONS)} = ${sumTex(value, unknowns)}`
    ),
    relations: relations.map((relation) => `${sumTex(relation, unknowns)} = 0`),
    equations: equations.map(({ left, right }) => ({ left: side(left), right: side(right) })),
  };
}

function sumTex(
  terms: readonly Term[],
  unknowns: readonly Expr[],
  survives: (term: Term) => boolean = () => true,
): string {
  return terms.map((term, i) => {
    const isNegative = compare(term.coefficient, 0n) < 0;
    const size = isNegative ? negate(term.coefficient) : term.coefficient;
    const factors = monomialTex(term, unknowns);
    const tex = (size === 1n && factors ? "" : valueTex(size, OPTIONS)) + factors;
    return (isNegative ? " - " : i > 0 ? " + " : "") + (survives(term) ? tex : `\\cancel{${tex}}`);
  }).join("") || "0";
}

function monomialTex(term: Term, unknowns: readonly Expr[]): string {
  const factors = [...new Set(term.unknowns)].map((index) => {
    const unknown = unknowns[index];
    const exponent = term.unknowns.filter((other) => other === index).length;
    const tex = toTex(unknown, OPTIONS);
    const isOpen = /^\\(sum|prod|frac|begin)|^\[q|\\bmod/.test(tex) ||
      (exponent > 1 && tex.endsWith("}") && unknown.kind !== "variable");
    const base = isOpen && term.unknowns.length > 1 ? enclose(tex) : tex;
    // Letters come first, in the order of the alphabet.
    const order = unknown.kind === "variable" ? unknown.name : "~";
    return { order, tex: exponent > 1 ? `{${base}}^{${exponent}}` : base };
  });
  return factors.sort((u, v) => Number(u.order > v.order) - Number(u.order < v.order))
    .map(({ tex }) => ` ${tex}`).join("");
}
