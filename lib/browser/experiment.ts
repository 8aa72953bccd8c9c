/** What a statement's page asks of workers/experiments.ts, and what it gets back. */
import type { Progress } from "../search/runner/progress.ts";
import type { PaperData } from "../statements/paper.ts";

/** The ends of each range, as typed. */
export type TypedRanges = Record<string, [string, string]>;

export type Experiment =
  | { kind: "sweep"; id: string; ranges: TypedRanges }
  | { kind: "why"; id: string; hypothesis: string };

/** With the statement and those that it rests on. */
export type ExperimentTask = Experiment & { data: PaperData };

/** `html` is the result, as it would stand if the search were stopped now. */
export interface Finding {
  html: string;
  progress?: Progress;
}

/** What the address of a statement's page says of its experiments. */
export interface Settings {
  /** Those that differ from the page's own. */
  ranges: TypedRanges;
  isSwept: boolean;
  /** The hypothesis that is switched off. */
  without?: string;
}

const RANGE = "try-range-";

export function settingsIn(query: URLSearchParams): Settings {
  const ranges = [...query].filter(([key]) => key.startsWith(RANGE)).map(([key, range]) => {
    const [lo, ...hi] = range.split(":");
    return [key.slice(RANGE.length), [lo, hi.join(":")]];
  });
  return {
    ranges: Object.fromEntries(ranges),
    isSwept: query.get("try-all") === "1",
    without: query.get("try-without") ?? undefined,
  };
}

export function withSettings(address: string, settings?: Settings): URL {
  const url = new URL(address);
  const query = url.searchParams;
  for (const key of [...query.keys()]) if (key.startsWith("try-")) query.delete(key);
  for (const [name, ends] of Object.entries(settings?.ranges ?? {})) {
    query.set(RANGE + name, ends.join(":"));
  }
  if (settings?.isSwept) query.set("try-all", "1");
  if (settings?.without) query.set("try-without", settings.without);
  url.search = url.search.replaceAll("%2C", ",").replaceAll("%3A", ":");
  return url;
}
