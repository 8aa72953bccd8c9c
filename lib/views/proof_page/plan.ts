/** The plan of a proof: its phases and cases as a tree, each with the results that it reaches. */
import type { CompiledStatement } from "../../statements/compiled.ts";
import type { StepOutline } from "./outline.ts";
import { runsOf } from "./sentences.ts";
import { widthOf } from "./tex.ts";

export interface Part {
  /** The paper's text. */
  title: string;
  /** It has a heading of its author's, and is not just the steps of one case. */
  isPhase: boolean;
  /** The indices of its first and last step. */
  first: number;
  last: number;
  /** The case in which all its steps are. */
  case?: StepOutline["case"];
  contents: Contents;
  /** The indices of the steps that it reaches. */
  results: number[];
}

/** Parts, and the indices of steps. */
export type Contents = (Part | number)[];

const MOST_RESULTS = 3;
/** In symbols. Results beyond the last are shown only within it. */
const RESULTS_WIDTH = 70;

export function planOf(statement: CompiledStatement, steps: StepOutline[]): Contents {
  type Draft = { title: string; depth: number; contents: (Draft | number)[] };
  const root: Draft = { title: "", depth: -1, contents: [] };
  let open = [root];
  let opened = 0;
  statement.steps.forEach(({ source: { phase } }, i) => {
    if (phase === undefined) open = [root];
    for (; opened <= (phase ?? -1); opened++) {
      const draft: Draft = { ...statement.source.phases![opened], contents: [] };
      open = open.filter(({ depth }) => depth < draft.depth);
      open.at(-1)!.contents.push(draft);
      open.push(draft);
    }
    open.at(-1)!.contents.push(i);
  });

  const indicesOf = (item: Draft | number): number[] =>
    typeof item === "number" ? [item] : item.contents.flatMap(indicesOf);
  const part = (draft: Draft, isPhase: boolean, around?: string): Part => {
    const indices = indicesOf(draft);
    const split = steps[indices[0]].case;
    const isOneCase = indices.every((i) => steps[i].case?.id === split?.id);
    return {
      title: draft.title,
      isPhase,
      first: indices[0],
      last: indices.at(-1)!,
      case: isOneCase && split?.id !== around ? split : undefined,
      contents: contentsOf(draft, isOneCase ? split?.id : undefined),
      results: resultsAmong(indices.map((i) => steps[i])),
    };
  };
  const contentsOf = ({ contents }: Draft, around?: string): Contents =>
    runsOf(contents, (item) => typeof item === "number" ? steps[item].case?.id : item)
      .flatMap((run): Contents => {
        const [first] = run;
        if (typeof first !== "number") {
          return indicesOf(first).length > 0 ? [part(first, true, around)] : [];
        }
        const split = steps[first].case;
        if (!split || split.id === around) return run as number[];
        return [part({ title: split.label, depth: 0, contents: run }, false, around)];
      });
  return contentsOf(root);
}

/** Its conclusions, or else the last steps that no other among them builds on. */
function resultsAmong(steps: StepOutline[]): number[] {
  const used = new Set(steps.flatMap(({ from }) => from.map(({ id }) => id)));
  const conclusions = steps.filter(({ isConclusion }) => isConclusion);
  const ends = conclusions.length > 0 ? conclusions : steps.filter(({ id }) => !used.has(id));
  let width = 0;
  return ends.slice(-MOST_RESULTS).reverse()
    .filter(({ claim }, i) => (width += widthOf(claim)) <= RESULTS_WIDTH || i === 0)
    .map(({ number }) => number - 1).reverse();
}
