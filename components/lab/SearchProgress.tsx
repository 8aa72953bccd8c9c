import type { JSX } from "preact";
import type { Progress } from "../../lib/search/runner/progress.ts";

export function SearchProgress({ fraction, text }: Progress): JSX.Element {
  return (
    <p class="search-progress aside">
      <progress aria-label="Progress of the search" value={fraction} />
      {text}
    </p>
  );
}
