/** What the page `/review` asks of workers/review_page.ts, and what it gets back. */

export interface AddedHint {
  /** The place of a formula among those that have a finding. */
  formula: number;
  text: string;
}

export interface ReviewTask {
  /** A task brings files only when they are new. */
  files?: { name: string; bytes: Uint8Array }[];
  hint?: AddedHint;
}

export interface ReviewProgress {
  done: number;
  total: number;
  /** At the end: the report, and the place that the hinted formula has in it. */
  html?: string;
  hinted?: number;
}
