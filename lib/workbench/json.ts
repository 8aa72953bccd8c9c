/** `value` as JSON, in which every mathematical integer is a decimal string. */
export function jsonText(value: unknown): string {
  return JSON.stringify(value, (_key, part) => typeof part === "bigint" ? String(part) : part);
}
