import type { JSX } from "preact";
import { colourClass } from "../lib/syntax/notation/tex_atoms.ts";
import { isReached } from "../lib/display/step_index.ts";
import type { Form, Point } from "../lib/forms/form.ts";
import {
  type EllipseLayout,
  layOutEllipse,
  type Position,
  spread,
} from "../lib/views/ellipse_layout.ts";

export interface EllipsePoint {
  point: Point;
  /** Up to about 20 characters. */
  label?: string;
  isMarked?: boolean;
  /** What else on the page has this key is about the same point. */
  key?: string;
  /** Told to a reader who points at it. */
  reading?: string;
  href?: string;
  /** The steps of a proof from which it is there, and from which it is marked. */
  from?: number;
  markedFrom?: number;
}

interface Props {
  form: Form;
  n: bigint;
  points: readonly EllipsePoint[];
  /** The text alternative. */
  description: string;
  axes?: readonly [string, string];
  /** The index of the step on show. */
  current?: number;
  /** It stands in a narrow place on every screen. */
  isNarrow?: boolean;
}

const LINE = 17;
const LONGEST_LINE = 14;
const CHARACTER = 7;
const MARGIN = 20;
const MOST_LABELS = 32;

const rounded = (value: number): number => Math.round(10 * value) / 10;
const pair = (position: Position): string => position.map(rounded).join(" ");

/** The curve form(x, y) = n with lattice points on it, labelled in a column on each side. */
export function Ellipse(props: Props): JSX.Element {
  const layout = layOutEllipse(props.form, props.n);
  const isWide = props.points.some(({ label = "" }) => label.length > LONGEST_LINE);
  const isTwice = isWide && !props.isNarrow;
  return (
    <>
      <Drawing
        {...props}
        layout={layout}
        variant={isTwice ? "wide" : ""}
        isFolded={isWide && !isTwice}
      />
      {isTwice && <Drawing {...props} layout={layout} variant="folded" isFolded />}
      {layout.isStretched && <p class="aside">The two axes are drawn to different scales.</p>}
    </>
  );
}

interface DrawingProps extends Props {
  layout: EllipseLayout;
  /** A phone shows the folded one, whose labels take two lines and so stay legible. */
  variant: "" | "wide" | "folded";
  isFolded: boolean;
}

function Drawing(
  { layout, variant, isFolded, points, description, current = -1, axes = ["x", "y"] }: DrawingProps,
): JSX.Element {
  const { halfWidth, halfHeight, outline, lattice, place } = layout;
  const placed = points.map((point) => ({ ...point, at: place(point.point) }));
  const linesOf = (label: string): string[] => isFolded ? label.split(/(?<=,) /) : [label];
  const gap = isFolded ? 2.1 * LINE : LINE;
  const labels = [-1, 1].flatMap((side) => {
    const column = placed
      .filter(({ label, point: [x, y] }) => label && ((x || y) < 0n ? -1 : 1) === side)
      .sort((p, q) => p.at[1] - q.at[1]);
    const heights = spread(column.map(({ at }) => at[1]), gap);
    return points.length > MOST_LABELS ? [] : column.map((p, i) => ({ ...p, side, y: heights[i] }));
  });
  const labelX = halfWidth + MARGIN;
  const right = Math.max(
    170,
    ...labels.flatMap(({ label }) => linesOf(label!)).map((line) =>
      labelX + 6 + CHARACTER * line.length
    ),
  );
  const bottom = Math.max(halfHeight + MARGIN, ...labels.map(({ y }) => Math.abs(y) + gap / 2)) + 6;
  return (
    <svg
      class={`ellipse ${variant}`}
      role={points.some(({ href }) => href) ? "group" : "img"}
      aria-label={description}
      viewBox={`${pair([-right, -bottom])} ${pair([2 * right, 2 * bottom])}`}
      style={{ maxWidth: `${Math.round(2.4 * right)}px` }}
    >
      {outline.length > 0 && <path class="curve" d={`M${outline.map(pair).join("L")}Z`} />}
      <path class="lattice" d={lattice.map((at) => `M${pair(at)}h0`).join("")} />
      <path
        class="axis"
        d={`M${pair([-halfWidth - 8, 0])}H${rounded(halfWidth + 8)}M${
          pair([0, -halfHeight - 14])
        }V${rounded(halfHeight + 8)}`}
      />
      <text x={rounded(halfWidth + 5)} y={-4}>{letters(axes[0])}</text>
      <text x={-14} y={rounded(-halfHeight - 7)}>{letters(axes[1])}</text>
      {placed.map(({ key, point, at, isMarked, reading, href, from, markedFrom }, i) => {
        const label = labels.find((label) => label.point === point);
        const Tag = href ? "a" : "g";
        return (
          <Tag
            key={i}
            data-point={key}
            {...href && { href, "aria-label": `Pick ${reading}`, "data-same-step": true }}
            {...staged(from, current)}
            style={from === undefined ? undefined : `--order:${i % 4}`}
          >
            {reading && <title>{reading}</title>}
            {label && (
              <path class="leader" d={`M${pair(at)}L${pair([label.side * labelX, label.y])}`} />
            )}
            {label && linesOf(label.label!).map((line, j, { length }) => (
              <text
                key={j}
                x={rounded(label.side * (labelX + 3))}
                y={rounded(label.y + 4 + 14 * (j - (length - 1) / 2))}
                text-anchor={label.side < 0 ? "end" : "start"}
              >
                {letters(line)}
              </text>
            ))}
            <g transform={`translate(${pair(at)})`}>
              {key && <circle class="halo" r={11} />}
              {(isMarked || markedFrom !== undefined) && (
                <g {...staged(markedFrom, current)}>
                  <circle class="ring" r={6.5} />
                </g>
              )}
              <circle class="point" r={points.length > 100 ? 1.5 : 3} />
            </g>
          </Tag>
        );
      })}
    </svg>
  );
}

/** The attributes of something that the step `from` finds. */
export function staged(
  from: number | undefined,
  current: number,
): { "data-from"?: number; class?: string } {
  if (from === undefined || from < 0) return {};
  const state = !isReached(from, current) ? "is-later" : from === current ? "is-new" : undefined;
  return { "data-from": from, class: state };
}

function letters(text: string): (string | JSX.Element)[] {
  return text.split(/([A-Za-z])/).map((piece, i) =>
    i % 2 ? <tspan key={i} class={colourClass(piece)}>{piece}</tspan> : piece
  );
}
