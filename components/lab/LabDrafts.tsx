import type { JSX } from "preact";
import { useEffect, useReducer, useRef } from "preact/hooks";
import type { Draft } from "../../lib/browser/lab/drafts.ts";
import type { Notebook, Sheet } from "../../lib/browser/lab/notebook.ts";
import { Notice } from "../Notice.tsx";

interface Props {
  notebook: Notebook;
  onOpen(sheet: Sheet): void;
}

/** The drafts beside the text on show, and what has become of the text before it. */
export function LabDrafts({ notebook, onOpen }: Props): JSX.Element {
  const { drafts, replaced } = notebook;
  const [, refresh] = useReducer<number, unknown>((count) => count + 1, 0);
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["storage", "pageshow"]) {
      addEventListener(type, () => refresh(drafts.storeRefused()), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  const others = notebook.others();
  const count = others.filter(({ isDeleted }) => !isDeleted).length;
  return (
    <div class="lab-drafts" onClickCapture={ignoreSecondClick}>
      <details hidden={others.length === 0}>
        <summary>Your other drafts ({count})</summary>
        <ul>
          {others.map((draft) => (
            <DraftRow
              key={draft.id}
              draft={draft}
              isRefused={drafts.isRefused(draft.id)}
              onOpen={() => onOpen(draft)}
              onDelete={() => refresh(notebook.delete(draft.id))}
              onRestore={() => refresh(notebook.restore(draft.id))}
            />
          ))}
        </ul>
      </details>
      <div aria-live="polite">
        {replaced?.id && (
          <p class="aside">
            The text before this one is among your drafts.{" "}
            <button type="button" class="as-link" onClick={() => onOpen(replaced)}>
              Go back to it
            </button>
          </p>
        )}
        {drafts.refused.length > 0 && <Refused notebook={notebook} />}
      </div>
    </div>
  );
}

/** After the first click of a double click, another button may lie under the pointer. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.stopPropagation();
}

interface RowProps {
  draft: Draft & { isDeleted?: boolean };
  isRefused: boolean;
  onOpen(): void;
  onDelete(): void;
  onRestore(): void;
}

function DraftRow({ draft, isRefused, onOpen, onDelete, onRestore }: RowProps): JSX.Element {
  const { text, time, file, isDeleted } = draft;
  const name = nameOf(text);
  const row = useRef<HTMLLIElement>(null);
  const wasPressed = useRef(false);
  // The button that was pressed is gone or disabled, and the keyboard would lose its place.
  useEffect(() => {
    if (wasPressed.current) row.current!.querySelector<HTMLElement>("button:enabled")!.focus();
    wasPressed.current = false;
  }, [isDeleted]);
  const press = (action: () => void) => () => (wasPressed.current = true, action());
  const date = time &&
    new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  const rest = text.slice(0, 300).replace(name, "").trim().replace(/\s*\n\s*/g, " · ");
  return (
    <li ref={row}>
      <div>
        <button type="button" class="as-link" disabled={isDeleted} onClick={onOpen}>{name}</button>
        <span class="aside">
          {isRefused && <strong>Not stored.</strong>}{" "}
          {[date, file?.name, rest].filter(Boolean).join(" · ")}
        </span>
      </div>
      {isDeleted && (
        <button type="button" aria-label={`Undo deleting ${name}`} onClick={press(onRestore)}>
          Undo
        </button>
      )}
      <button
        type="button"
        aria-label={isDeleted ? undefined : `Delete ${name}`}
        disabled={isDeleted}
        onClick={press(onDelete)}
      >
        {isDeleted ? "Deleted" : "Delete"}
      </button>
    </li>
  );
}

function Refused({ notebook: { drafts, sheet } }: { notebook: Notebook }): JSX.Element {
  const isShown = drafts.isRefused(sheet.id);
  const count = drafts.refused.length - Number(isShown);
  const others = count > 0 && (count === 1 ? "one other draft" : `${count} other drafts`);
  const texts = [isShown && "this text", others].filter(Boolean).join(" and ");
  const them = drafts.refused.length > 1 ? "them" : "it";
  return (
    <Notice tone="warn">
      <p>
        This browser could not store {texts}: its storage is full or switched off. Save {them}{" "}
        with Save file before you leave, or delete drafts to make room.
      </p>
    </Notice>
  );
}

/** Drafts often begin alike, so a conjecture goes by its claim. */
function nameOf(text: string): string {
  const name = /^title:\s*(.+)/m.exec(text) ?? /^[ \t]*(claim\b.+)/im.exec(text) ??
    /(\S.*)/.exec(text);
  return name?.[1].slice(0, 80) ?? "A blank text";
}
