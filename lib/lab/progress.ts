/** How a search tells of its progress. Pages import this, so it has to stay free of mathematics. */
import type { JsonValue } from "../claims/values.ts";
import type { JsonValues } from "./position.ts";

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
  return `${count.toLocaleString("en")} ${count === 1 ? "instance" : "instances"}`;
}

/** "1,200 instances, now at p = 11, x = -2" */
export function progressText(instances: number, position: JsonValues): string {
  const text = (value: JsonValue): string => JSON.stringify(value).replaceAll('"', "");
  const pairs = Object.entries(position).map(([name, value]) => `${name} = ${text(value)}`);
  return instancesText(instances) + (pairs.length > 0 ? `, now at ${pairs.join(", ")}` : "");
}
