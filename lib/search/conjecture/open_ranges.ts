/** How far a conjecture is searched where its text leaves that open. */
import { spend } from "../../base/budget.ts";
import {
  affordableSize,
  openVariables,
  type Ranges,
  rangesAt,
} from "../../statements/loops/ranges.ts";
import { type Conjecture, readConjecture } from "./conjecture.ts";
import { search } from "./search.ts";

let last: { text: string; closed: Conjecture } | undefined;

/** The text with a `try` line for these ranges, which then go wherever the text goes. */
export function withRanges(conjecture: Conjecture, ranges: Ranges): Conjecture {
  const items = Object.entries(ranges).map(([name, [lo, hi]]) => `${name} in ${lo}:${hi}`);
  if (items.length === 0) return conjecture;
  return readConjecture(`${conjecture.text}\ntry ${items.join(", ")}`);
}

/** With an end for each range: as far as about a second of work goes. */
export function withClosedRanges(conjecture: Conjecture): Conjecture {
  const open = openVariables(conjecture.statement);
  if (open.length === 0) return conjecture;
  if (last?.text !== conjecture.text) {
    const at = (size: bigint): Conjecture => withRanges(conjecture, rangesAt(open, size));
    const size = affordableSize((size) => {
      const { ending } = search(at(size));
      if (ending?.cause === "limit") spend(Infinity, "This search");
      return ending !== undefined;
    });
    last = { text: conjecture.text, closed: at(size) };
  }
  return last.closed;
}
