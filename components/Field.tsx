import type { JSX } from "preact";
import { InlineMath } from "./Prose.tsx";

interface Props {
  name: string;
  /** Mathematics in Unicode, by default the name. */
  label?: string;
  /** What was typed, unchanged. */
  value: string;
  /** In characters. A longer value widens the field. */
  size?: number;
  error?: string;
  /** How the text was read, shown when there is no error. */
  reading?: string;
}

/** A text field with its message. Put fields in a `<form data-live class="panel fields">`. */
export function Field({ name, label = name, value, size = 5, error, reading }: Props): JSX.Element {
  const messageId = `message-${name}`;
  return (
    <div class="field">
      <label>
        <InlineMath text={label} />
        <span aria-hidden="true">=</span>
        <input
          name={name}
          value={value}
          size={Math.min(Math.max(size, value.length), 40)}
          aria-invalid={error !== undefined}
          aria-describedby={messageId}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
        />
      </label>
      <p
        id={messageId}
        data-region
        aria-live="polite"
        class={error ? "field-message is-error" : "field-message"}
      >
        {error ?? reading}
      </p>
    </div>
  );
}
