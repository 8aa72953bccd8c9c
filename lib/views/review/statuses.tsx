import type { JSX } from "preact";
import type { Status } from "../../review/reading.ts";

/** The worst first. Each has a sign of its own, so that none is told by its colour alone. */
export const STATUSES: Record<Status, { sign: string; meaning: string }> = {
  false: { sign: "✗", meaning: "It fails on an instance, and all that governs it was understood." },
  doubtful: { sign: "?", meaning: "It fails on an instance, but something was guessed." },
  unread: { sign: "…", meaning: "Not checked: something in it or around it was not understood." },
  holds: { sign: "✓", meaning: "True on every instance tried. That is no proof." },
  proved: { sign: "∎", meaning: "True for all values, by qproof’s provers." },
  definition: { sign: "≔", meaning: "It defines something, which is in use from here on." },
  other: { sign: "–", meaning: "Not checked: it asserts nothing exact." },
};

export function Badge({ status }: { status: Status }): JSX.Element {
  return (
    <span class={`badge as-${status}`}>
      <span aria-hidden="true">{STATUSES[status].sign}</span> <span class="word">{status}</span>
    </span>
  );
}
