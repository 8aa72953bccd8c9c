/** Numbers and arithmetic in TeX, with the brackets that they need. */
import { compare, type Rational } from "../../arith/integers/rational.ts";
import { type Apply, type Expr, isApply, isLiteral } from "../tree.ts";
import { isNumber } from "../values.ts";
import { endsInArgument, endsInSubscript } from "../notation/idioms.ts";
import { atom, Level, type TexPiece } from "../notation/piece.ts";
import { enclose, type TexOptions, valueTex } from "../notation/tex_atoms.ts";

/** A lone stacked fraction in round brackets is a Kronecker symbol, so a quotient takes a slash. */
export function bracketed({ text, slashed }: TexPiece): TexPiece {
  return atom(enclose(slashed ?? text));
}

/** `piece`, bracketed if it holds together less than `least`, or follows an operator with a sign. */
export function operand(piece: TexPiece, least: number, followsOperator = false): TexPiece {
  return piece.level < least || (followsOperator && piece.isSigned) ? bracketed(piece) : piece;
}

export function numeral(value: Rational, options: TexOptions, name?: string): TexPiece {
  const tex = (number: Rational): string => valueTex(number, options, name);
  const isSigned = compare(value, 0n) < 0;
  const isInteger = typeof value === "bigint";
  const level = isSigned ? Level.sum : isInteger ? Level.atom : Level.product;
  const slashed = isInteger ? undefined : `${tex(value.numerator)}/${tex(value.denominator)}`;
  return { text: tex(value), level, isSigned, isNumeral: true, slashed };
}

export function arithmetic(
  { name, args: [u, v] }: Apply,
  piece: (expr: Expr) => TexPiece,
): TexPiece | undefined {
  switch (name) {
    case "add":
    case "subtract": {
      const left = operand(piece(u), Level.sum);
      const right = operand(piece(v), name === "add" ? Level.sum : Level.product, true);
      return joined(left, name === "add" ? " + " : " - ", right, Level.sum);
    }
    case "multiply": {
      const left = operand(piece(u), Level.product);
      const right = operand(piece(v), Level.product, true);
      // Without a dot, a 1 that stands in for a variable reads like a slip.
      const isOne = isLiteral(u, 1n);
      const isNumeral = right.isNumeral || isOne || (v.kind === "literal" && isNumber(v.value));
      const isGrouped = isApply(u, "multiply") && isApply(v, "multiply");
      // B_n (x + 1) would be the polynomial.
      const isCalled = /^(\(|\\mathopen)/.test(right.text) && endsInSubscript(u);
      const gap = isNumeral || isGrouped || isCalled
        ? " \\cdot "
        : /^\\textit/.test(right.text)
        ? "\\,"
        : " ";
      return joined(left.isOpen ? bracketed(left) : left, gap, right, Level.product);
    }
    case "divide":
      return quotient(piece(u), piece(v));
    case "negate": {
      const { text, isOpen, slashed } = operand(piece(u), Level.product, true);
      return {
        text: `-${text}`,
        level: Level.product,
        isSigned: true,
        isOpen,
        slashed: slashed && `-${slashed.startsWith("-") ? enclose(slashed) : slashed}`,
      };
    }
    case "power":
    case "factorial": {
      const inner = endsInArgument(u) ? bracketed(piece(u)) : operand(piece(u), Level.atom, true);
      const text = name === "power" ? `${inner.text}^{${piece(v).text}}` : `${inner.text}!\\,`;
      return { text, level: Level.power, isNumeral: inner.isNumeral };
    }
  }
}

function joined(left: TexPiece, sign: string, right: TexPiece, level: number): TexPiece {
  const { isSigned, isNumeral } = left;
  return { text: left.text + sign + right.text, level, isSigned, isNumeral, isOpen: right.isOpen };
}

function quotient(top: TexPiece, bottom: TexPiece): TexPiece {
  const left = top.isOpen || top.slashed ? bracketed(top) : operand(top, Level.product);
  return {
    text: `\\frac{${top.text}}{${bottom.text}}`,
    level: Level.product,
    isNumeral: true,
    slashed: `${left.text}/${operand(bottom, Level.power, true).text}`,
  };
}
