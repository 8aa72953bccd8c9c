/** Where an ellipse, its lattice and its labels go in a drawing. Floats decide nothing else. */
import { bitLength, isqrt } from "../arith/integers/integers.ts";
import { discriminant, type Form, type Point } from "../forms/form.ts";

export type Position = [x: number, y: number];

export interface EllipseLayout {
  halfWidth: number;
  halfHeight: number;
  /** The two axes have different scales, because a true drawing would be too thin. */
  isStretched: boolean;
  outline: Position[];
  /** Empty where the lattice is too fine to draw. */
  lattice: Position[];
  place(point: Point): Position;
}

const SIZE = 100;
const THINNEST = 0.5;
const FINEST_LATTICE = 5;
/** Lengths are held with this many binary places. */
const PLACES = 32n;

function ratio(u: bigint, v: bigint): number {
  const excess = BigInt(Math.max(bitLength(v) - 500, 0));
  return Number(u >> excess) / Number(v >> excess);
}

/** For n ≥ 0, with the origin at the centre and y growing downwards. */
export function layOutEllipse(form: Form, n: bigint): EllipseLayout {
  const [a, b, c] = form;
  const extent = (other: bigint): bigint =>
    isqrt((4n * other * (n || 1n) << 2n * PLACES) / -discriminant(form)) + 1n;
  const [maxX, maxY] = [extent(c), extent(a)];
  const shape = ratio(maxY, maxX);
  const halfWidth = SIZE * Math.max(Math.min(1 / shape, 1), THINNEST);
  const halfHeight = SIZE * Math.max(Math.min(shape, 1), THINNEST);
  const place = ([x, y]: Point): Position => [
    halfWidth * ratio(x << PLACES, maxX),
    -halfHeight * ratio(y << PLACES, maxY),
  ];

  // With both axes scaled to 1, the curve is (cos t, cos(t + phase)).
  const phase = Math.acos((b > 0n ? -1 : 1) * Math.sqrt(ratio(b * b, 4n * a * c)));
  const outline = Array.from({ length: n > 0n ? 96 : 0 }, (_, i): Position => {
    const t = 2 * Math.PI * i / 96;
    return [halfWidth * Math.cos(t), -halfHeight * Math.cos(t + phase)];
  });

  const lattice: Position[] = [];
  if (place([1n, -1n]).every((gap) => gap >= FINEST_LATTICE)) {
    const [right, top] = [maxX >> PLACES, maxY >> PLACES];
    for (let x = -right; x <= right; x++) {
      for (let y = -top; y <= top; y++) lattice.push(place([x, y]));
    }
  }
  const isStretched = shape < THINNEST || shape > 1 / THINNEST;
  return { halfWidth, halfHeight, isStretched, outline, lattice, place };
}

/** Heights as near to the ascending `wanted` as they can be while `gap` apart. */
export function spread(wanted: readonly number[], gap: number): number[] {
  const runs: { top: number; count: number }[] = [];
  for (const top of wanted) {
    let run = { top, count: 1 };
    for (let last; (last = runs.at(-1)) && last.top + last.count * gap > run.top; runs.pop()) {
      const count = last.count + run.count;
      run = {
        top: (last.top * last.count + (run.top - last.count * gap) * run.count) / count,
        count,
      };
    }
    runs.push(run);
  }
  return runs.flatMap(({ top, count }) => Array.from({ length: count }, (_, i) => top + i * gap));
}
