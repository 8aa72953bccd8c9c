import type { JSX } from "preact";

export interface Progress {
  /** From 0 to 1, where it is known. */
  fraction?: number;
  text: string;
}

export function SearchProgress({ fraction, text }: Progress): JSX.Element {
  return (
    <p class="search-progress aside">
      <progress aria-label="Progress of the search" value={fraction} />
      {text}
    </p>
  );
}
