/** A kind of question, and the files that hold its answers: `[question, answer]` on each line. */
import { existsSync } from "node:fs";
import type { Checkout } from "./checkout.ts";
import type { Json } from "./compare.ts";

/** Oldest first. Each is asked the questions of those before it too, and stores what it adds. */
export const RELEASES = ["458433f", "1538aea"] as const;
export type Release = typeof RELEASES[number];

export interface Topic {
  /** Those that are new with each release. Only recording asks for them: the test reads the files. */
  questions: Partial<Record<Release, (release: Checkout) => string[] | Promise<string[]>>>;
  answer(checkout: Checkout, question: string): Promise<Json>;
}

export function answersFile(release: Release, topic: string): URL {
  return new URL(`answers/${release}/${topic}.jsonl`, import.meta.url);
}

/** For each question, what each of these releases has stored. */
export function storedAnswers(
  topic: string,
  releases: readonly Release[] = RELEASES,
): Map<string, Json[]> {
  const answers = new Map<string, Json[]>();
  const files = releases.map((release) => answersFile(release, topic));
  for (const file of files.filter((file) => existsSync(file))) {
    for (const line of lines(Deno.readTextFileSync(file))) {
      const [question, answer] = JSON.parse(line);
      answers.set(question, [...answers.get(question) ?? [], answer]);
    }
  }
  return answers;
}

export function lines(text: string): string[] {
  return text.split("\n").map((line) => line.trim()).filter((line) => line !== "");
}

/** For short questions, which stand several to a line with two spaces between them. */
export function cells(text: string): string[] {
  return text.trim().split(/\s{2,}|\n/);
}

/** Rows by the names of their columns, so that a new column is an addition. */
export function csvRows(csv: string): Record<string, string>[] {
  const [header, ...rows] = lines(csv).map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
  return rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i]])));
}
