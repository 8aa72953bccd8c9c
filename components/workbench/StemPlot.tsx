import { grouped } from "../../lib/base/english.ts";
import type { JSX } from "preact";
import { abs, compareIntegers } from "../../lib/arith/integers/integers.ts";
import { numberText } from "../../lib/workbench/notation.ts";

const WIDTH = 700;
const HALF_HEIGHT = 100;
const MOST_TICKS = 6;
/** From here on an index is too long for a tick. */
const FAR_OUT = 90_000n;

/** Round values of n, or far out round distances from the first. */
export function ticks(start: bigint, count: number): { label: string; percent: number }[] {
  let step = 1;
  for (let i = 0; count > MOST_TICKS * step; i++) step *= [2, 2.5, 2][i % 3];
  const [origin, sign] = start < FAR_OUT ? [Number(start), ""] : [0, "+"];
  const marks = [];
  for (let n = Math.ceil(origin / step) * step; n < origin + count; n += step) {
    const percent = Math.round(1000 * (n - origin + 0.5) / count) / 10;
    // A label is centred on its tick, and must not hang over the edge of a phone.
    const margin = 1.2 * `${sign}${n}`.length;
    if (percent > margin && percent < 100 - margin) marks.push({ label: `${sign}${n}`, percent });
  }
  return marks;
}

interface Props {
  name: string;
  start: bigint;
  values: readonly bigint[];
}

/** A stem for each value. The labels are HTML, so that they stay legible on a phone. */
export function StemPlot({ name, start, values }: Props): JSX.Element {
  const sorted = values.toSorted(compareIntegers);
  const [least, greatest] = [sorted[0], sorted.at(-1)!];
  const reach = [abs(least), greatest, 1n].sort(compareIntegers)[2];
  const points = values.flatMap((value, i) =>
    value === 0n ? [] : [{
      x: Math.round(10 * WIDTH * (i + 0.5) / values.length) / 10,
      y: -Number(10n * BigInt(HALF_HEIGHT) * value / reach) / 10,
    }]
  );
  const zeros = values.length - points.length;
  const hasStems = values.length <= 400;
  const [first, last] = [start, start + BigInt(values.length - 1)].map((n) => numberText(n));
  return (
    <figure class="plot">
      <p class="aside">{numberText(reach)}</p>
      <div class="plot-area">
        <svg
          class="tool-figure"
          role="img"
          aria-label={`A plot of ${name} for n from ${first} to ${last}. The values lie between ` +
            `${numberText(least)} and ${numberText(greatest)}, and the table gives each.`}
          viewBox={`0 ${-HALF_HEIGHT - 4} ${WIDTH} ${2 * HALF_HEIGHT + 8}`}
          preserveAspectRatio="none"
        >
          <path class="grid" d={`M0 ${-HALF_HEIGHT}H${WIDTH}M0 ${HALF_HEIGHT}H${WIDTH}`} />
          <path class="axis" d={`M0 0H${WIDTH}`} />
          {hasStems && <path class="stems" d={points.map(({ x, y }) => `M${x} 0V${y}`).join("")} />}
          <path
            class="dots"
            stroke-width={hasStems ? 4 : 2}
            d={points.map(({ x, y }) => `M${x} ${y}h.01`).join("")}
          />
        </svg>
        <p class="aside">{numberText(-reach)}</p>
      </div>
      <div class="plot-ticks" aria-hidden="true">
        {ticks(start, values.length).map(({ label, percent }) => (
          <span key={label} style={`left:${percent}%`}>{label}</span>
        ))}
      </div>
      <figcaption>
        From <var>n</var> = {first} on the left to {last} on the right.{" "}
        {start >= FAR_OUT && "The ticks count from the first. "}
        {zeros === 0 ? "None" : grouped(zeros)} of the values {zeros > 1 ? "are" : "is"} 0.
      </figcaption>
    </figure>
  );
}
