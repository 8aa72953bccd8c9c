// deno-lint-ignore-file react-no-danger -- The worker renders the report, and escapes all text.
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Notice } from "../components/Notice.tsx";
import type { ReviewProgress, ReviewTask } from "../lib/browser/review.ts";
import { ReportingWorker } from "../lib/threads/reporting_worker.ts";

const EXAMPLE = "/example.tex";
const MOST_BYTES = 100e6;

export default function Review({ script }: { script: string }): JSX.Element {
  const worker = useMemo(() => new ReportingWorker<ReviewTask, ReviewProgress>(script), []);
  const [names, setNames] = useState("");
  const [progress, setProgress] = useState<ReviewProgress>();
  const [report, setReport] = useState<ReviewProgress>();
  const [problem, setProblem] = useState<string>();

  async function run(task: () => ReviewTask | Promise<ReviewTask>): Promise<void> {
    setProblem(undefined);
    setProgress({ done: 0, total: 0 });
    try {
      const result = await worker.run(await task(), setProgress);
      if (!result) return;
      setReport(result);
    } catch (error) {
      setProblem((error as Error).message);
    }
    setProgress(undefined);
  }

  function open(chosen: () => File[] | Promise<File[]>): Promise<void> {
    stop();
    return run(async () => {
      const files = await chosen();
      setNames(files.map(({ name }) => name).join(", "));
      if (files.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) {
        throw new Error("Cannot read more than 100 MB. Drop the .tex files alone.");
      }
      return { files: await Promise.all(files.map(contentOf)) };
    });
  }

  /** The worker forgets its manuscript, so the report goes too. */
  function stop(): void {
    worker.stop();
    setProgress(undefined);
    setReport(undefined);
  }

  function openAll(list?: FileList | null): void {
    const files = [...list ?? []];
    if (files.length > 0) open(() => files);
  }

  function addHint(event: Event): void {
    event.preventDefault();
    if (progress) return;
    const form = event.target as HTMLFormElement;
    form.querySelector("button")!.textContent = "Trying…";
    const { value: text } = form.querySelector("input")!;
    run(() => ({ hint: { formula: Number(form.dataset.formula), text } }));
  }

  useEffect(() => {
    // Anywhere on the page, since a browser would leave it for a file that misses the box.
    document.ondragover = (event) => event.preventDefault();
    document.ondrop = (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      openAll(event.dataTransfer.files);
    };
  }, []);

  useEffect(() => {
    document.getElementById(`mark-${report?.hinted}`)?.click();
  }, [report]);

  return (
    <>
      <div class="panel drop">
        <p>
          <label for="manuscript">
            Drop a <code>.tex</code>{" "}
            file here, with any that it inputs, or an archive from arXiv (<code>.tar.gz</code>,{" "}
            <code>.gz</code>, <code>.zip</code>).
          </label>
        </p>
        <p class="row">
          <input
            id="manuscript"
            type="file"
            multiple
            onChange={({ currentTarget }) => {
              openAll(currentTarget.files);
              currentTarget.value = ""; // So that the same file can be chosen again once mended.
            }}
          />
          <button type="button" onClick={() => open(example)}>Try an example</button>
          <a class="aside" href={EXAMPLE} download>The example’s source</a>
        </p>
        <p class="aside" role="status">
          {progress?.total
            ? `Checking formula ${progress.done + 1} of ${progress.total}…`
            : progress
            ? "Reading…"
            : report && `Reviewed ${names}.`}
        </p>
        {progress && (
          <p>
            <progress aria-label="Formulas" value={progress.done} max={progress.total || 1} />
            {!report && <button type="button" onClick={stop}>Stop</button>}
          </p>
        )}
      </div>
      <div role="alert">{problem && <Notice tone="bad">{problem}</Notice>}</div>
      <div onSubmit={addHint} dangerouslySetInnerHTML={{ __html: report?.html ?? "" }} />
    </>
  );
}

async function contentOf(file: File): Promise<{ name: string; bytes: Uint8Array }> {
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

async function example(): Promise<File[]> {
  const response = await fetch(EXAMPLE);
  if (!response.ok) throw new Error("Cannot load the example.");
  return [new File([await response.blob()], "example.tex")];
}
