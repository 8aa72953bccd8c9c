// deno-lint-ignore-file react-no-danger -- mathHtml escapes all text.
import type { JSX } from "preact";
import { inlineMathHtml } from "../lib/display/unicode_math.ts";

/**
 * The site's own text, with mathematics in Unicode between dollar signs: "$x ± by$ is odd",
 * "$q^(n+1)$", "$k_j$". A paper's text is `Markdown`.
 */
export function Prose({ text }: { text: string }): JSX.Element {
  return <>{text.split("$").map((part, i) => i % 2 ? <InlineMath key={i} text={part} /> : part)}</>;
}

export function InlineMath({ text }: { text: string }): JSX.Element {
  return <span class="math" dangerouslySetInnerHTML={{ __html: inlineMathHtml(text) }} />;
}
