import type { ComponentChildren, JSX } from "preact";

interface Props {
  tone?: "good" | "bad" | "warn" | "info";
  /** Paragraphs, or the text of one. Their words have to carry the tone too, since colour alone does not. */
  children: ComponentChildren;
}

export function Notice({ tone = "info", children }: Props): JSX.Element {
  const body = typeof children === "string" ? <p>{children}</p> : children;
  return <div class={`notice ${tone}`}>{body}</div>;
}
