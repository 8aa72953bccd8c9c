/** Counts and lists in a sentence. `Intl` would do, but its first use adds 30 ms to a start. */

/** 12,345 */
export function grouped(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "a, b and c" */
export function inWords(items: Iterable<string>, conjunction: "and" | "or" = "and"): string {
  const all = [...items], last = all.pop() ?? "";
  return all.length > 0 ? `${all.join(", ")} ${conjunction} ${last}` : last;
}
