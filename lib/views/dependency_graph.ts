/** Lays out which statements use which. */
import dagre from "@dagrejs/dagre";
import { BoundedCache } from "../base/bounded_cache.ts";
import type { Paper } from "../statements/paper.ts";
import { perPaper } from "./per_paper.ts";

export const NODE = { width: 112, height: 34 };

interface Point {
  x: number;
  y: number;
}

export interface DependencyGraph {
  width: number;
  height: number;
  /** By their centres. */
  nodes: ({ id: string } & Point)[];
  /** `path` is an SVG path. */
  edges: { from: string; to: string; path: string }[];
}

type Edge = Omit<DependencyGraph["edges"][number], "path">;

/** Past these, layers are too wide to read, or take dagre seconds. */
const MOST_LAYERS = 14;
const MOST_PIECES = 500;

const laidOut = perPaper(() => new BoundedCache<string | undefined, DependencyGraph>(64));

/** The whole paper, or the statement `focus` with all that it rests on. */
export function dependencyGraph(paper: Paper, focus?: string): DependencyGraph {
  return laidOut(paper).get(focus, () => {
    const ids = focus ? paper.ancestry(focus) : paper.statements.map(({ id }) => id);
    const edges = ids.flatMap((to) => paper.uses(to).map((from) => ({ from, to })));
    return (fitsInLayers(ids, edges) ? inLayers : inOneColumn)(ids, edges);
  });
}

/** dagre's work grows with the boxes, and with each layer that an arrow crosses. */
function fitsInLayers(ids: string[], edges: Edge[]): boolean {
  const layers = new Map(ids.map((id) => [id, 0]));
  const span = ({ from, to }: Edge): number => layers.get(to)! - layers.get(from)!;
  for (let round = 0; round < MOST_LAYERS; round++) {
    for (const edge of edges.filter((edge) => span(edge) < 1)) layers.set(edge.to, round + 1);
  }
  return edges.every((edge) => span(edge) > 0) &&
    edges.reduce((sum, edge) => sum + span(edge), ids.length) <= MOST_PIECES;
}

function inLayers(ids: string[], edges: Edge[]): DependencyGraph {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ rankdir: "LR", nodesep: 8, edgesep: 6, ranksep: 96, marginx: 4, marginy: 4 });
  // dagre keeps its nodes in plain objects, where an id such as "constructor" is taken.
  const key = (id: string): string => `#${id}`;
  for (const id of ids) graph.setNode(key(id), { ...NODE });
  for (const { from, to } of edges) graph.setEdge(key(from), key(to), {});
  dagre.layout(graph);
  const at = (id: string): Point => ({ x: graph.node(key(id)).x, y: graph.node(key(id)).y });
  const nodes = ids.map((id) => ({ id, ...at(id) }));
  const columns = new Set(nodes.map(({ x }) => x));
  return {
    width: graph.graph().width,
    height: graph.graph().height,
    nodes,
    edges: edges.map(({ from, to }) => {
      const points: Point[] = graph.edge(key(from), key(to)).points;
      return {
        from,
        to,
        path: levelPath(at(from), points.filter(({ x }) => columns.has(x)), at(to)),
      };
    }),
  };
}

/** From the right side of one box to the left side of the other, level at every point between. */
function levelPath(start: Point, points: Point[], end: Point): string {
  const half = NODE.width / 2;
  const between = points.filter(({ x }) => x > start.x + half && x < end.x - half);
  const stops = [start, ...between, end];
  return `M${start.x + half} ${start.y}` + stops.slice(1).map(({ x, y }, i) => {
    const middle = (stops[i].x + x) / 2;
    return `C${middle} ${stops[i].y} ${middle - 6} ${y} ${x - half} ${y}${
      i < between.length ? `h${NODE.width}` : ""
    }`;
  }).join("");
}

/** The boxes in the paper's order, and beside them arcs that are wider the further they go. */
function inOneColumn(ids: string[], edges: Edge[]): DependencyGraph {
  const [pitch, side, widest] = [NODE.height + 8, NODE.width + 4, 280];
  const nodes = ids.map((id, i) => ({ id, x: side - NODE.width / 2, y: (i + 0.5) * pitch }));
  const heights = new Map(nodes.map(({ id, y }) => [id, y]));
  return {
    width: side + 0.8 * widest,
    height: ids.length * pitch,
    nodes,
    edges: edges.map(({ from, to }) => {
      const [start, end] = [heights.get(from)! + 8, heights.get(to)! - 8];
      const rows = Math.abs(end - start) / pitch;
      const x = side + Math.round(24 + (widest - 24) * rows / (rows + 10));
      return { from, to, path: `M${side} ${start}C${x} ${start} ${x} ${end} ${side} ${end}` };
    }),
  };
}
