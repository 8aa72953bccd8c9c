/** The lab's workers. Each loads when it is first needed, and one that searches ends when stopped. */
import { Refusal } from "../../base/errors.ts";
import { type Findings, UNSTARTED } from "../../search/runner/findings.ts";
import type { SearchTask } from "../../search/task.ts";
import type { PaperData } from "../../statements/paper.ts";
import type { ExperimentTask, Finding } from "../experiment.ts";
import type { PageTask, PaperPage, Typeset, TypesetTask } from "./reading.ts";
import { ReportingWorker } from "../../threads/reporting_worker.ts";

export type LabScripts = Record<"editor" | "typeset" | "search" | "paper" | "experiments", string>;

/** Runs one task after another. One that is no longer wanted when its turn comes is left out. */
class Queue {
  #last: Promise<unknown> = Promise.resolve();

  async add<T>(task: () => Promise<T>, isWanted: () => boolean): Promise<T | undefined> {
    const answer = this.#last.then(() => isWanted() ? task() : undefined);
    this.#last = answer.catch(() => {});
    const result = await answer;
    return isWanted() ? result : undefined;
  }
}

export class LabSession {
  readonly #typesetter: ReportingWorker<TypesetTask, Typeset>;
  readonly #searcher: ReportingWorker<SearchTask, Findings>;
  readonly #pager: ReportingWorker<PageTask, PaperPage>;
  readonly #verifier: ReportingWorker<ExperimentTask, Finding>;
  readonly #texts = new Queue();
  readonly #pages = new Queue();
  #newestText = "";
  #pagersPaper?: PaperData;
  #pagesAsked = 0;
  #searches = 0;

  constructor(scripts: LabScripts) {
    this.#typesetter = new ReportingWorker(scripts.typeset);
    this.#searcher = new ReportingWorker(scripts.search);
    this.#pager = new ReportingWorker(scripts.paper);
    this.#verifier = new ReportingWorker(scripts.experiments);
  }

  /** Undefined once a newer text has been given. */
  preview(text: string): Promise<Typeset | undefined> {
    this.#newestText = text;
    return this.#texts.add(() => this.#typesetter.run({ text }), () => text === this.#newestText);
  }

  /** The result, also of a search that is stopped. Undefined if it is replaced or abandoned. */
  async search(text: string, onProgress: (soFar: Findings) => void): Promise<Typeset | undefined> {
    const id = ++this.#searches;
    let soFar = UNSTARTED;
    const whole = await this.#searcher.run({ text }, (part) => onProgress(soFar = part))
      // The typesetter will meet the same mistake, and knows how to place it.
      .catch((error) => error instanceof Refusal ? undefined : Promise.reject(error));
    const task = { text, found: whole ?? soFar };
    return this.#texts.add(() => this.#typesetter.run(task), () => id === this.#searches);
  }

  /** Undefined once another page has been asked for. */
  page(paper: PaperData, at: string): Promise<PaperPage | undefined> {
    const id = ++this.#pagesAsked;
    return this.#pages.add(() => this.#page(paper, { at }), () => id === this.#pagesAsked);
  }

  applied(paper: PaperData, at: string): Promise<PaperPage | undefined> {
    return this.#pages.add(() => this.#page(paper, { at, isApplied: true }), () => true);
  }

  async #page(paper: PaperData, task: PageTask): Promise<PaperPage | undefined> {
    const isKnown = paper === this.#pagersPaper;
    this.#pagersPaper = undefined; // A worker that breaks off forgets it.
    const page = await this.#pager.run(isKnown ? task : { ...task, paper });
    this.#pagersPaper = paper;
    return page;
  }

  /** Sweeps a statement over its own ranges. Like `search`, it also answers when it is stopped. */
  async verify(
    data: PaperData,
    id: string,
    onProgress: (soFar: Finding) => void,
  ): Promise<Finding | undefined> {
    let soFar: Finding | undefined;
    const task: ExperimentTask = { kind: "sweep", id, ranges: {}, data };
    return await this.#verifier.run(task, (next) => onProgress(soFar = next)) ?? soFar;
  }

  stop(): void {
    this.#searcher.stop();
  }

  /** Stops a search whose result is no longer wanted. */
  abandon(): void {
    this.#searches++;
    this.stop();
  }

  stopVerifying(): void {
    this.#verifier.stop();
  }
}
