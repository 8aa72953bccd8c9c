/** Keeps the lab's state in the address of its page, and in its entry of the browser's history. */
import { labLink, type LabState } from "../../lab/link.ts";
import type { Bookmark } from "./notebook.ts";

/** In characters of text. A browser takes an address of about two million. */
const LONGEST_LINKED = 100_000;

const PARTING = "qproof-parting";

let retry: ReturnType<typeof setTimeout> | undefined;

/** Browsers limit how often the URL may change, so a refused change is made again later. */
export function remember(
  bookmark: Bookmark,
  view: Omit<LabState, "text">,
  change: "pushState" | "replaceState" = "replaceState",
): void {
  clearTimeout(retry);
  globalThis.onpagehide = () => handOver(bookmark);
  const { text } = bookmark;
  const link = text.length > LONGEST_LINKED ? "/lab" : labLink({ ...view, text });
  const url = new URL(link, location.href);
  try {
    history[change](bookmark, "", url);
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
  if (location.href !== url.href || remembered()?.text !== text) {
    retry = setTimeout(() => remember(bookmark, view, change), 1000);
  }
}

/** Undefined in an entry that a link has just made. */
export function remembered(): Bookmark | undefined {
  return typeof history.state?.text === "string" ? history.state : undefined;
}

/** A reload may overtake the last change of the history, so the page also leaves word as it goes. */
function handOver(bookmark: Bookmark): void {
  try {
    sessionStorage.setItem(PARTING, JSON.stringify({ bookmark, time: Date.now() }));
  } catch { /* The history's entry has to do. */ }
}

/** After a reload, what was on show just before it. */
export function handedOver(): Bookmark | undefined {
  try {
    const { bookmark, time } = JSON.parse(sessionStorage.getItem(PARTING) ?? "{}");
    sessionStorage.removeItem(PARTING);
    const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    // Older word is from some other page of this tab.
    const isOurs = visit.type === "reload" && time >= Math.floor(performance.timeOrigin);
    return isOurs && typeof bookmark.text === "string" ? bookmark : undefined;
  } catch {
    return undefined;
  }
}
