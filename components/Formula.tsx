// deno-lint-ignore-file react-no-danger -- KaTeX escapes all text in its output.
import type { JSX } from "preact";
import { typeset } from "../lib/display/typeset.ts";

/** Pieces that cannot break, so that on a phone the formula may have to scroll. */
const UNBREAKABLE = /\\(left|frac|genfrac|binom|begin|sum|prod|sqrt|underset)|\d{12}/;

/** TeX in a line of text, or with `block` on lines of its own. */
export function Formula({ tex, block }: { tex: string; block?: boolean }): JSX.Element {
  if (!block) return <span dangerouslySetInnerHTML={{ __html: typeset(tex) }} />;
  return (
    <div
      class="formula"
      tabIndex={UNBREAKABLE.test(tex) ? 0 : undefined}
      dangerouslySetInnerHTML={{ __html: typeset(`\\displaystyle ${tex}`) }}
    />
  );
}
