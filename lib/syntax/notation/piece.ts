/** A written part of a formula, and what a writer offers to the entry of a function. */
import type { Expr } from "../tree.ts";

/** How tightly each kind of formula holds together. */
export const Level = {
  conditional: 0,
  implies: 1,
  or: 2,
  and: 3,
  not: 4,
  relation: 5,
  range: 6,
  sum: 7,
  product: 8,
  power: 9,
  atom: 10,
} as const;

export interface Piece {
  text: string;
  level: number;
}

export interface TexPiece extends Piece {
  /** Starts with a minus sign, so it needs brackets after any operator. */
  isSigned?: boolean;
  /** Starts with a digit or a fraction, so a product needs a dot before it. */
  isNumeral?: boolean;
  /** Ends in a ∑ or ∏ that would swallow a factor written after it. */
  isOpen?: boolean;
  /** For a lone stacked fraction, the same quotient with a slash. */
  slashed?: string;
}

export function atom(text: string): Piece {
  return { text, level: Level.atom };
}

export interface Writer {
  text(expr: Expr): string;
  /** `expr`, bracketed if it holds together less than `least`, or follows an operator with a sign. */
  operand(expr: Expr, least: number, followsOperator?: boolean): string;
}

export interface PrintWriter extends Writer {
  /** `expr` as one side of a relation. */
  side(expr: Expr): string;
  /** Arguments in round brackets. */
  brackets(...args: Expr[]): string;
}

export interface GpWriter extends Writer {
  vector(args: readonly Expr[]): string;
  /** A writer for places where a number congruent modulo `m` does as well as the value. */
  modulo(m: Expr): Writer;
}

/**
 * How a call is written: the name to put before its bracketed arguments, or a function that writes
 * all of it. Text that this returns needs no brackets, and undefined asks for the plain call.
 */
export type Notation<W extends Writer, P extends Piece = Piece> =
  | string
  | ((args: readonly Expr[], write: W) => string | P | undefined);

/** A call in its own notation, or else as `plain` writes it, under the name given if there is one. */
export function inNotation<W extends Writer, P extends Piece>(
  notation: Notation<W, P> | undefined,
  args: readonly Expr[],
  writer: W,
  plain: (name?: string) => string,
): P | Piece {
  const written = typeof notation === "function"
    ? notation(args, writer) ?? plain()
    : plain(notation);
  return typeof written === "string" ? atom(written) : written;
}
