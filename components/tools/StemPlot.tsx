import type { JSX } from "preact";
import { abs, compareIntegers } from "../../lib/arith/integers.ts";
import { numberText } from "../../lib/tools/notation.ts";

const WIDTH = 700;
const HALF_HEIGHT = 100;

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
  const hasStems = values.length <= 400;
  const [first, last] = [start, start + BigInt(values.length - 1)].map((n) => numberText(n));
  return (
    <figure class="plot">
      <p class="aside">{numberText(reach)}</p>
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
      <figcaption>
        From <var>n</var> = {first} on the left to {last} on the right.{" "}
        {(values.length - points.length).toLocaleString("en")} of the values are 0.
      </figcaption>
    </figure>
  );
}
