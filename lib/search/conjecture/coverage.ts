/** What a search left untried: the values that lines dropped, and the conditions never met. */
import type { Expr } from "../../syntax/tree.ts";
import { watchedClaims } from "./conditions.ts";
import { type Conjecture, type Line, linesOf } from "./conjecture.ts";
import { type Findings, total } from "../runner/findings.ts";

/** Null where it was not counted: see `Findings.coverage`. */
export type Count = number | null;

export interface ClaimReport {
  line: Line<"claim">;
  /** `met` counts instances. */
  conditions: { formula: Expr; within?: number; met: Count }[];
}

export interface Drop {
  line: Line<"for" | "assume">;
  /** How often an assumption was false, or the set of a loop was empty. */
  removed: Count;
}

export function claimReports(conjecture: Conjecture, found: Findings): ClaimReport[] {
  let index = 0;
  return watchedClaims(conjecture).map(({ line, conditions }) => ({
    line,
    conditions: conditions
      .map(({ formula, within }) => ({ formula, within, met: sum(found, "met", index++) })),
  }));
}

export function dropsOf(conjecture: Conjecture, found: Findings): Drop[] {
  let column = 2;
  return linesOf(conjecture, "for", "assume").map((line) => ({
    line,
    removed: line.kind === "for" ? sum(found, "empty", line.line) : total(found, column++),
  }));
}

function sum({ coverage }: Findings, field: "empty" | "met", key: number): Count {
  return coverage?.reduce((sum, chunk) => sum + (chunk[field]?.[key] ?? 0), 0) ?? null;
}
