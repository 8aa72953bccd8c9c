import type { ComponentChildren, JSX } from "preact";

interface Props {
  tone?: "good" | "bad" | "warn" | "info";
  /** Paragraphs. Their words have to carry the tone too, since colour alone does not. */
  children: ComponentChildren;
}

export function Notice({ tone = "info", children }: Props): JSX.Element {
  return <div class={`notice ${tone}`}>{children}</div>;
}
