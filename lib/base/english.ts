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

/** "1 class", "1,024 classes". */
export function counted(count: number | bigint, one: string, many: string = `${one}s`): string {
  return `${grouped(count)} ${Number(count) === 1 ? one : many}`;
}
