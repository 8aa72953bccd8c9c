import type { JSX } from "preact";
import { statementLink } from "../lib/display/links.ts";
import { certificateOf } from "../lib/statements/certificate.ts";
import { dependencyGraph, NODE } from "../lib/views/dependency_graph.ts";
import { plainText } from "../lib/views/prose/markdown.ts";
import { BADGES } from "../lib/views/statuses.ts";
import { usePaper } from "./PaperContext.tsx";

/** In letters: what a box holds, and what it holds if they are set closer. */
const LABEL = { roomy: 15, tight: 19 };

export function DependencyGraph({ focus }: { focus?: string }): JSX.Element {
  const { width, height, nodes, edges } = dependencyGraph(usePaper(), focus);
  const [leaving, arriving] = [Map.groupBy(edges, (e) => e.from), Map.groupBy(edges, (e) => e.to)];
  const arrowsAt = (id: string): string =>
    [...leaving.get(id) ?? [], ...arriving.get(id) ?? []].map(({ path }) => path).join("");
  return (
    <figure>
      <figcaption>
        An arrow leads from a result to one that uses it; point at a box to pick out its arrows.
      </figcaption>
      <div class="scroll" tabIndex={0}>
        <svg
          class="graph"
          role="group"
          aria-label="Dependency graph"
          viewBox={`0 0 ${width} ${height}`}
          style={{ maxWidth: `${width}px`, minWidth: `${0.75 * width}px` }}
        >
          <marker
            id="graph:arrow"
            viewBox="0 0 8 8"
            refX="8"
            refY="4"
            markerWidth="7"
            markerHeight="7"
            orient="auto"
          >
            <path d="M0 1L8 4L0 7Z" />
          </marker>
          {edges.map((edge, i) => (
            <path key={i} class="edge" d={edge.path} marker-end="url(#graph:arrow)" />
          ))}
          {nodes.map((node) => <Node key={node.id} {...node} arrows={arrowsAt(node.id)} />)}
        </svg>
      </div>
    </figure>
  );
}

function labelOf(title: string): string {
  const short = title.length > LABEL.roomy ? title.replace(/\s+\(\D.*\)$/, "") : title;
  return short.length > LABEL.tight ? `${short.slice(0, LABEL.tight - 2).trimEnd()}…` : short;
}

interface NodeProps {
  id: string;
  x: number;
  y: number;
  /** The path of those that leave it or reach it. */
  arrows: string;
}

function Node({ id, x, y, arrows }: NodeProps): JSX.Element {
  const paper = usePaper();
  const titleOf = (id: string): string => plainText(paper.source(id).title);
  const { status } = certificateOf(paper, id);
  const { mark, word } = BADGES[status];
  const uses = paper.uses(id).map(titleOf).join(", ");
  const label = labelOf(titleOf(id));
  const fit = label.length > LABEL.roomy &&
    { textLength: NODE.width - 8, lengthAdjust: "spacingAndGlyphs" };
  return (
    <a href={statementLink(id)} class={`is-${status}`}>
      <title>{`${titleOf(id)}: ${word}.${uses && ` Uses ${uses}.`}`}</title>
      <path class="edge own" d={arrows} />
      <g transform={`translate(${x - NODE.width / 2} ${y - NODE.height / 2})`}>
        <rect class="box" {...NODE} rx={4} />
        <text x={NODE.width / 2} y={15} {...fit}>{label}</text>
        <text class="word" x={NODE.width / 2} y={29}>{mark} {word}</text>
      </g>
    </a>
  );
}
