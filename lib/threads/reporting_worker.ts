/** A worker that reports while it works. Its owner stops it by ending it, and keeps the last report. */
import { Refusal } from "../base/errors.ts";

export type Message<Report> =
  | { kind: "progress" | "done"; report: Report }
  | { kind: "refusal"; message: string };

/** The worker's side. A fault is left uncaught, and reaches the owner as an error event. */
export function serveTasks<Task, Report>(
  perform: (task: Task, onProgress: (report: Report) => void) => Report | Promise<Report>,
): void {
  const post = (message: Message<Report>): void => self.postMessage(message);
  self.onmessage = async ({ data }: MessageEvent<Task>) => {
    try {
      post({
        kind: "done",
        report: await perform(data, (report) => post({ kind: "progress", report })),
      });
    } catch (error) {
      if (error instanceof Refusal) post({ kind: "refusal", message: error.message });
      else reportError(error);
    }
  };
}

/** The owner's side. It runs one task at a time, and loads its script when it gets the first. */
export class ReportingWorker<Task, Report> {
  readonly #script: string | URL;
  #worker: Worker | undefined;
  #abandon: (() => void) | undefined;

  constructor(script: string | URL) {
    this.#script = script;
  }

  /** The final report, or undefined if the task was stopped, or replaced by another. */
  run(task: Task, onProgress?: (report: Report) => void): Promise<Report | undefined> {
    if (this.#abandon) this.stop();
    const worker = this.#worker ??= new Worker(this.#script, { type: "module" });
    return new Promise((resolve, reject) => {
      this.#abandon = () => resolve(undefined);
      worker.onmessage = ({ data }: MessageEvent<Message<Report>>) => {
        if (data.kind === "progress") return onProgress?.(data.report);
        this.#abandon = undefined;
        if (data.kind === "refusal") reject(new Refusal("bad-input", data.message));
        else resolve(data.report);
      };
      worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error(`The search broke off: ${event.message ?? "its script did not load"}.`));
        this.stop();
      };
      worker.postMessage(task);
    });
  }

  stop(): void {
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#abandon?.();
    this.#worker = this.#abandon = undefined;
  }
}
