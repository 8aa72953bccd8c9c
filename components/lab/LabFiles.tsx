import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Notebook, Sheet } from "../../lib/browser/lab/notebook.ts";
import { isPaperText } from "../../lib/lab/link.ts";
import { decodeText, plainLines } from "../../lib/statements/read/decode.ts";

interface Props {
  notebook: Notebook;
  onNew(): void;
  onOpen(sheet: Sheet): void;
  onTrouble(message: string): void;
}

/** Well past the longest text that can be read, so that one a little too long can be shortened. */
const MAX_BYTES = 200_000;
const MAX_PAPER_BYTES = 4_000_000;

export function LabFiles({ notebook, onNew, onOpen, onTrouble }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const saved = useRef(new Set<string>());

  // The browser asks before it leaves a text that is neither stored nor saved.
  useEffect(() => {
    const warn = (event: Event): void => {
      const isAtRisk = notebook.drafts.refused.some(({ text }) => !saved.current.has(text));
      if (isAtRisk) event.preventDefault();
    };
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, []);

  function save(): void {
    const { text } = notebook.sheet;
    saved.current.add(text);
    const href = URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" }));
    Object.assign(document.createElement("a"), { href, download: notebook.fileName }).click();
    URL.revokeObjectURL(href);
  }

  async function open(): Promise<void> {
    const [file] = picker.current!.files!;
    // Otherwise the same file could not be chosen again.
    picker.current!.value = "";
    if (!file) return;
    const bytes = await file.slice(0, MAX_PAPER_BYTES).arrayBuffer();
    const text = plainLines(decodeText(new Uint8Array(bytes)));
    const isPaper = isPaperText(text);
    if (file.size > (isPaper ? MAX_PAPER_BYTES : MAX_BYTES)) {
      const limit = isPaper ? "4 MB for a paper" : "20,000 characters";
      return onTrouble(`${file.name} was not opened: it is past the limit of ${limit}.`);
    }
    onOpen({ text, file: { name: file.name, isPaper } });
  }

  return (
    <span class="row lab-files">
      <button type="button" onClick={onNew}>New</button>
      <button type="button" onClick={() => picker.current!.click()}>Open file</button>
      <button type="button" onClick={save}>Save file</button>
      <input ref={picker} type="file" hidden onChange={open} />
    </span>
  );
}
