/** One row of the table of what a reader waits for. */
export interface Figure {
  title: string;
  value: number;
  unit: "ms" | "kB" | "MB" | "×";
  /** The most that the value may be, if there is a target. */
  target?: number;
}

/** The least of the values that `percent` of them do not exceed. */
export function percentile(values: number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * percent / 100) - 1];
}

/** The results of `count` runs, one after another. */
export async function repeat<T>(count: number, run: (index: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let index = 0; index < count; index++) results.push(await run(index));
  return results;
}
