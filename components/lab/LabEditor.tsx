import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Editor } from "../../lib/browser/editor/mod.ts";
import type { Words } from "../../lib/lab/words.ts";
import type { Edit } from "../../lib/browser/lab/notebook.ts";
import type { Typeset } from "../../lib/browser/lab/reading.ts";
import type { Change, Mark } from "../../lib/lab/marks.ts";
import { LabMarks } from "./LabMarks.tsx";

interface Props {
  text: string;
  /** Of this text or of one just before it. Those of `result` are underlined, but not listed. */
  reading?: Typeset;
  result?: Typeset;
  script: string;
  words: Words;
  onEdit(text: string, edit?: Edit): void;
  onRun(): void;
}

const NAMED = { "aria-label": "Conjecture or paper", "aria-describedby": "lab-mistake" };

/** A text area, until CodeMirror has loaded. Both then hold the same text. */
export function LabEditor(props: Props): JSX.Element {
  const { text, reading, result, script, words, onEdit, onRun } = props;
  const newest = useRef(props);
  newest.current = props;
  const field = useRef<HTMLTextAreaElement>(null);
  const parent = useRef<HTMLDivElement>(null);
  const start = useRef(text);
  const selected = useRef(0);
  const [editor, setEditor] = useState<Editor>();

  useEffect(() => {
    import(script).then((module: { Editor: typeof Editor }) => {
      const { value, selectionStart, selectionEnd } = field.current!;
      const editor = new module.Editor({
        parent: parent.current!,
        text: value,
        words,
        attributes: NAMED,
        onEdit: (text, edit) => newest.current.onEdit(text, edit),
        onRun: () => newest.current.onRun(),
      });
      if (document.activeElement === field.current) editor.select(selectionStart, selectionEnd);
      setEditor(editor);
    }, () => {}); // Without it, the text area goes on serving.
  }, []);

  const shown = useRef(text);
  useLayoutEffect(() => {
    // At first the field may hold what was typed while the page loaded.
    if (shown.current !== text && field.current!.value !== text) field.current!.value = text;
    shown.current = text;
    editor?.open(text);
  }, [text, editor]);

  const marked = result?.text === text ? result : reading;
  useEffect(() => marked && editor?.mark(marked.text, marked.marks), [marked, editor]);

  function show({ from }: Mark): void {
    if (editor) return editor.select(from);
    field.current!.focus();
    field.current!.setSelectionRange(from, from);
  }

  function apply(change: Change): void {
    if (editor) editor.change(reading!.text, change);
    else if (reading!.text === text) {
      onEdit(text.slice(0, change.from) + change.text + text.slice(change.to));
    }
  }

  return (
    <>
      <div class="lab-editor">
        <div ref={parent} />
        <textarea
          ref={field}
          name="text"
          {...editor ? { class: "unseen", tabIndex: -1, "aria-hidden": true } : NAMED}
          rows={Math.min(text.split("\n").length + 1, 20)}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          defaultValue={start.current}
          onBeforeInput={({ currentTarget: { selectionStart, selectionEnd } }) =>
            selected.current = selectionEnd - selectionStart}
          onInput={(event) => onEdit(event.currentTarget.value, { removed: selected.current })}
          onKeyDown={(event) =>
            event.key === "Enter" && (event.ctrlKey || event.metaKey) && onRun()}
        />
      </div>
      <LabMarks marks={reading?.marks ?? []} onShow={show} onApply={apply} />
    </>
  );
}
