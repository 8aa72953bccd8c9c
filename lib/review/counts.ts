import type { Finding, Status } from "./reading.ts";

export function countsOf(findings: readonly Finding[]): Record<Status, number> {
  const counts = { proved: 0, holds: 0, false: 0, doubtful: 0, definition: 0, unread: 0, other: 0 };
  for (const { status } of findings) counts[status]++;
  return counts;
}
