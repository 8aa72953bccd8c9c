/** How a search tells of its progress. Pages import this, so it has to stay free of mathematics. */
import { grouped } from "../../base/english.ts";
import type { JsonValue } from "../../syntax/values.ts";
import type { Findings } from "./findings.ts";
import type { JsonValues } from "./position.ts";

export interface Progress {
  /** From 0 to 1, where it is known. */
  fraction?: number;
  text: string;
}

const MILLISECONDS_BETWEEN_REPORTS = 100;

/** Calls `report` at most ten times a second. The clock sets the pace of reports, never a result. */
export function throttled(report: () => void): () => void {
  let next = Date.now() + MILLISECONDS_BETWEEN_REPORTS;
  return () => {
    if (Date.now() < next) return;
    report();
    next = Date.now() + MILLISECONDS_BETWEEN_REPORTS;
  };
}

export function instancesText(count: number): string {
  return `${grouped(count)} ${count === 1 ? "instance" : "instances"}`;
}

/** "p = 11, x = -2" */
export function positionText(position: JsonValues): string {
  const text = (value: JsonValue): string => JSON.stringify(value).replaceAll('"', "");
  return Object.entries(position).map(([name, value]) => `${name} = ${text(value)}`).join(", ");
}

export function progressOf({ instances, unfinished }: Findings): Progress {
  const position = positionText(unfinished?.values ?? {});
  const text = instancesText(instances) + (position && `, now at ${position}`);
  return { fraction: unfinished?.fraction ?? 1, text };
}
