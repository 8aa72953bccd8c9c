/** The kinds of value above the rationals. Each stands whole in a file of its own: see kind.ts. */
import type { Series } from "../../series/power/series.ts";
import type { Type } from "../tree.ts";
import type { Value } from "../values.ts";
import type { Formal } from "../../series/formal/formal.ts";
import { WITH_INDETERMINATES } from "./formal.ts";
import type { Kind } from "./kind.ts";
import { REAL } from "./real.ts";
import type { Real } from "../../reals/real.ts";
import { SERIES } from "./series.ts";
import { MATRICES, Matrix } from "./matrix.ts";
import type { Algebraic } from "../../algebra/algebraic/numbers.ts";
import type { PiMultiple } from "../../algebra/algebraic/pi_multiple.ts";
import { ALGEBRAIC_NUMBERS } from "./algebraic.ts";
import { ANGLES } from "./angle.ts";
import type { AlgebraicSeries } from "../../series/algebraic_series.ts";
import { ALGEBRAIC_SERIES } from "./algebraic_series.ts";

/** The values of each kind, by the name of its type. */
interface Values {
  real: Real;
  algebraic: Algebraic;
  angle: PiMultiple;
  series: Series;
  "algebraic series": AlgebraicSeries;
  formal: Formal;
}

/** Above all of them stand the matrices, which have a type for each kind of entry. */
export type KindName = keyof Values | `matrix of ${string}`;
export type KindValue = Values[keyof Values] | Matrix;

let table: ReadonlyMap<Type, Kind> | undefined;

/** Lower kinds come first. The table is made on demand, so that a kind may use this file. */
export function kinds(): ReadonlyMap<Type, Kind> {
  return table ??= new Map<KindName, Kind>([
    ["series", SERIES],
    ["formal", WITH_INDETERMINATES],
    ["algebraic", ALGEBRAIC_NUMBERS],
    ["angle", ANGLES],
    ["real", REAL],
    ["algebraic series", ALGEBRAIC_SERIES],
  ]);
}

/** Undefined for numbers, truth values, tuples and sets. */
export function kindOf(type: Type): Kind | undefined {
  return isMatrixType(type) ? MATRICES : kinds().get(type);
}

export function isMatrixType(type: Type): boolean {
  return type.startsWith("matrix");
}

/** The type of a matrix's entries, or any other type itself. */
export function entryType(type: Type): Type {
  return type.replace(/^matrix of /, "") as Type;
}

/** Every type above the rationals, lower ones first. */
export function typesOfKinds(): Type[] {
  const scalars = [...kinds().keys()];
  return [...scalars, ...["number", ...scalars].map((type): Type => `matrix of ${type}`)];
}

/** Whether values of this type can be added and multiplied. */
export function isArithmetic(type: Type): boolean {
  return type === "number" || kindOf(type) !== undefined;
}

export function kindNameOf(value: Value): Type | undefined {
  if (typeof value !== "object") return undefined;
  if (value instanceof Matrix) return `matrix of ${typeOfAll(value.rows.flat())}`;
  for (const [name, kind] of kinds()) if (kind.has(value)) return name;
}

export function isKindValue(value: Value): value is KindValue {
  return kindNameOf(value) !== undefined;
}

export function kindOfValue(value: KindValue): Kind {
  return kindOf(kindNameOf(value)!)!;
}

/** Whether every value of the type `lower` is also one of the kind `upper`. */
export function isWithin(lower: Type, upper: Type): boolean {
  if (lower === upper) return true;
  if (isMatrixType(upper)) return isWithin(entryType(lower), entryType(upper));
  const kind = kindOf(upper);
  if (!kind) return false;
  return lower === "number" || (kind.above ?? []).some((below) => isWithin(lower, below));
}

/**
 * The lowest kind that holds all the kinds among `types`, or "number" if there are none.
 * Where no kind does, it is the first of them, which another then does not fit.
 */
export function widest(types: readonly Type[]): Type {
  if (types.some(isMatrixType)) return `matrix of ${widest(types.map(entryType))}`;
  const given = types.filter(kindOf);
  if (given.length === 0) return "number";
  const holdsAll = (upper: Type): boolean => given.every((type) => isWithin(type, upper));
  return given.find(holdsAll) ?? [...kinds().keys()].find(holdsAll) ?? given[0];
}

/** The lowest kind that holds all these values, one of which is no rational. */
export function kindOfAll(values: readonly Value[]): Kind {
  return kindOf(typeOfAll(values))!;
}

function typeOfAll(values: readonly Value[]): Type {
  return widest([...new Set(values.map((value) => kindNameOf(value) ?? "number"))]);
}
