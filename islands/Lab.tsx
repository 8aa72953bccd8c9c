// deno-lint-ignore-file react-no-danger -- The worker renders with Preact, which escapes all text.
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { LabDrafts } from "../components/lab/LabDrafts.tsx";
import { LabEditor } from "../components/lab/LabEditor.tsx";
import { LabFiles } from "../components/lab/LabFiles.tsx";
import { LabPaper } from "../components/lab/LabPaper.tsx";
import { Notice } from "../components/Notice.tsx";
import { SearchProgress } from "../components/lab/SearchProgress.tsx";
import { isPaperText, type LabState, stateInUrl } from "../lib/lab/link.ts";
import { type Progress, progressOf } from "../lib/search/runner/progress.ts";
import type { PaperData } from "../lib/statements/paper.ts";
import { plainLines } from "../lib/statements/read/decode.ts";
import type { Words } from "../lib/lab/words.ts";
import { handedOver, remember, remembered } from "../lib/browser/lab/address.ts";
import { Drafts } from "../lib/browser/lab/drafts.ts";
import { type Edit, Notebook, type Sheet } from "../lib/browser/lab/notebook.ts";
import type { Typeset } from "../lib/browser/lab/reading.ts";
import { type LabScripts, LabSession } from "../lib/browser/lab/session.ts";

interface Props {
  start: string;
  scripts: LabScripts;
  words: Words;
}

function sheetOf({ text }: LabState): Sheet {
  return { text: plainLines(text) };
}

export default function Lab({ start, scripts, words }: Props): JSX.Element {
  const session = useMemo(() => new LabSession(scripts), []);
  const notebook = useMemo(() => new Notebook(new Drafts(() => localStorage), start), []);
  const root = useRef<HTMLDivElement>(null);
  const [{ text, at }, setState] = useState<LabState>({ text: start });
  /** The same, also before the next rendering. */
  const newest = useRef<LabState>({ text });
  const isPaper = isPaperText(text);
  const isBlank = !text.trim();
  const [paper, setPaper] = useState<PaperData>();
  const [isReady, setReady] = useState(false);
  const [reading, setReading] = useState<Typeset>();
  const [preview, setPreview] = useState("");
  const [progress, setProgress] = useState<Progress>();
  const [result, setResult] = useState<Typeset>();
  const [trouble, setTrouble] = useState<string>();

  function fail(error: Error): void {
    setProgress(undefined);
    setTrouble(error.message);
  }

  function show({ text, at }: LabState): void {
    setState(newest.current = isPaperText(text) ? { text, at } : { text });
    setTrouble(undefined);
    if (isPaperText(text)) session.stop();
    session.preview(text).then((typeset) => {
      if (!typeset) return;
      setReading(typeset);
      if (typeset.html) setPreview(typeset.html);
      if (typeset.html || typeset.paper) setPaper(typeset.paper);
    }, fail);
  }

  function run(): void {
    const { text } = newest.current;
    if (isPaperText(text)) return document.getElementById("lab-verify")?.click();
    remember(notebook.bookmark, { run: true });
    setResult(undefined);
    setProgress({ text: "Starting" });
    session.search(text, (soFar) => setProgress(progressOf(soFar)))
      .then((typeset) => {
        if (!typeset) return;
        setProgress(undefined);
        if (typeset.html) setResult(typeset);
      }, fail);
  }

  /** Shows the text that the notebook has opened. */
  function load(view?: Omit<LabState, "text"> | null): void {
    const text = plainLines(notebook.sheet.text);
    if (text !== newest.current.text) {
      // What was found, or is being looked for, belongs to the text that is left.
      session.abandon();
      setProgress(undefined);
      setResult(undefined);
      setPaper(undefined);
    }
    show({ text, at: view?.at });
    if (view?.run) run();
  }

  function edit(typed: string, how?: Edit): void {
    const text = plainLines(typed);
    const isSetAside = notebook.edit(text, how);
    show({ ...newest.current, text });
    remember(notebook.bookmark, newest.current, isSetAside ? "pushState" : "replaceState");
  }

  function go(at: string): void {
    const isOtherStatement = at.split("?")[0] !== newest.current.at?.split("?")[0];
    setState(newest.current = { ...newest.current, at });
    remember(notebook.bookmark, { at }, isOtherStatement ? "pushState" : "replaceState");
  }

  function open(sheet: Sheet): void {
    notebook.open(sheet);
    // Back then leads to the text that this one replaces.
    remember(notebook.bookmark, {}, "pushState");
    load();
  }

  function startAfresh(): void {
    if (text) open({ text: "" });
    root.current!.querySelector<HTMLElement>(".cm-content, textarea")!.focus();
  }

  useEffect(() => {
    const { value, defaultValue } = root.current!.querySelector("textarea")!;
    const [bookmark, linked] = [handedOver() ?? remembered(), stateInUrl(location)];
    if (bookmark) notebook.resume(bookmark);
    else notebook.open(linked ? sheetOf(linked) : notebook.drafts.all()[0] ?? { text: start });
    const first = notebook.bookmark;
    if (value === defaultValue) {
      load(linked);
      if (bookmark) remember(first, { ...linked });
    } else {
      // What was typed while this script loaded is a draft of its own.
      notebook.open({ text: "" });
      edit(value);
    }
    setReady(true);

    const follow = (): void => {
      const bookmark = remembered() ?? (location.hash ? undefined : first);
      const linked = stateInUrl({ hash: location.hash, search: "" });
      if (bookmark) notebook.resume(bookmark);
      else if (linked) notebook.open(sheetOf(linked));
      // A link within the page, such as #reference, has no text, and must not lose ours.
      if (bookmark || linked) load(linked);
      remember(notebook.bookmark, linked ?? newest.current);
    };
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);

  return (
    <div class={isPaper ? "lab has-paper" : "lab"} ref={root}>
      <LabEditor
        text={text}
        reading={isBlank ? undefined : reading}
        result={result}
        script={scripts.editor}
        words={words}
        onEdit={edit}
        onRun={run}
      />
      <div class="row" hidden={!isReady}>
        <button
          type="button"
          class="primary"
          hidden={isPaper}
          disabled={isBlank}
          onClick={run}
          title="Ctrl+Enter"
        >
          Run
        </button>
        <button type="button" hidden={isPaper} disabled={!progress} onClick={() => session.stop()}>
          Stop
        </button>
        <LabFiles notebook={notebook} onNew={startAfresh} onOpen={open} onTrouble={setTrouble} />
      </div>
      {isReady && <LabDrafts notebook={notebook} onOpen={open} />}
      {progress && <SearchProgress {...progress} />}
      <div role="status">
        {trouble && <Notice tone="bad">{trouble}</Notice>}
        {result && !isPaper && (
          <>
            <h2 class="unseen">Result</h2>
            {result.text !== text && <p class="aside">The text has changed since this run.</p>}
            <div
              class={result.text === text ? undefined : "lab-outdated"}
              dangerouslySetInnerHTML={{ __html: result.html! }}
            />
          </>
        )}
      </div>
      {isPaper && paper && (
        <LabPaper
          session={session}
          paper={paper}
          at={at ?? ""}
          isStale={!reading?.paper}
          isCurrent={reading?.text === text && reading.paper === paper}
          onGo={go}
          onTrouble={fail}
        />
      )}
      <section class="lab-preview" hidden={!preview || isPaper || isBlank}>
        <h2>{reading?.html ? "How it is read" : "How it was last read"}</h2>
        <div dangerouslySetInnerHTML={{ __html: preview }} />
      </section>
    </div>
  );
}
