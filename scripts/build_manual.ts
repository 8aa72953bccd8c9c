/** Writes the manual's tables of functions from their entries. */
// First, since some families import this table in turn.
import { FUNCTIONS } from "../lib/functions/mod.ts";
import { ARITHMETIC } from "../lib/functions/arithmetic.ts";
import { COMBINATORICS } from "../lib/functions/combinatorics.ts";
import { CONGRUENCES } from "../lib/functions/congruences.ts";
import { COUNTING } from "../lib/functions/counting.ts";
import { DIVISIBILITY } from "../lib/functions/divisibility.ts";
import { ELEMENTARY } from "../lib/functions/elementary.ts";
import type { Builtin } from "../lib/functions/entry.ts";
import { FORMS } from "../lib/functions/forms.ts";
import { LATTICES } from "../lib/functions/lattices.ts";
import { LUCAS_SEQUENCES } from "../lib/functions/lucas_sequences.ts";
import { MODULO_PRIMES } from "../lib/functions/modulo_primes.ts";
import { MULTIPLICATIVE } from "../lib/functions/multiplicative.ts";
import { Q_SERIES } from "../lib/functions/q_series.ts";
import { QUADRATIC_FIELDS } from "../lib/functions/quadratic_fields.ts";
import { REPRESENTATIONS } from "../lib/functions/representations.ts";
import { SERIES } from "../lib/functions/series.ts";
import { SETS } from "../lib/functions/sets.ts";
import { SPECIAL_NUMBERS } from "../lib/functions/special_numbers.ts";
import { writeWholeFile } from "../lib/disk/whole_file.ts";

export const MANUAL = new URL("../docs/functions.md", import.meta.url);
/** From here on the page is generated. */
const FIRST_HEADING = /^## /m;

const FAMILIES: Record<string, Record<string, Builtin>> = {
  "Size, rounding and roots": { ...ELEMENTARY },
  "Divisibility and congruences": { ...DIVISIBILITY, ...CONGRUENCES, ...MODULO_PRIMES },
  "Primes and arithmetic functions": { ...ARITHMETIC, ...MULTIPLICATIVE },
  "Counting": { ...COMBINATORICS, ...COUNTING },
  "Special numbers and polynomials": { ...SPECIAL_NUMBERS, ...LUCAS_SEQUENCES },
  "Quadratic forms": { ...REPRESENTATIONS, ...FORMS, ...QUADRATIC_FIELDS },
  "Series": { ...Q_SERIES, ...SERIES },
  "Sets": { ...SETS, ...LATTICES },
};

/** The ways to call a function: without its optional arguments, with them, and by other names. */
export function callsOf({ usage, optional = 0, spellings = [] }: Builtin): string {
  const [name, ...args] = usage.split(/[(), ]+/).filter(Boolean);
  const calls = Array.from(
    { length: optional + 1 },
    (_, i) => `${name}(${args.slice(0, args.length - optional + i).join(", ")})`,
  );
  return [...calls, ...spellings].map((call) => `\`${call}\``).join(", ");
}

/** Padded as `deno fmt` would pad it. */
function table(rows: string[][]): string {
  const cells = rows.map((row) => row.map((cell) => cell.replaceAll("|", "\\|")));
  const widths = cells[0].map((_, i) => Math.max(...cells.map((row) => row[i].length)));
  return cells.toSpliced(1, 0, widths.map((width) => "-".repeat(width)))
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |\n`).join("");
}

function section(title: string, entries: Builtin[]): string {
  const rows = entries.map((entry) => {
    const printed = entry.property
      ? [`${/\((\w+)/.exec(entry.usage)![1]} is ${entry.property}`]
      : entry.notations ?? [];
    const forms = printed.map((form) => `\`${form}\``).join(", ");
    return [callsOf(entry), forms, entry.meaning, entry.domain];
  });
  return `## ${title}\n\n${table([["function", "in print", "meaning", "defined for"], ...rows])}`;
}

export function withCurrentTable(manual: string): string {
  const families = Object.entries(FAMILIES).map(([title, family]) =>
    [title, Object.values(family)] as [string, Builtin[]]
  );
  const placed = new Set(families.flatMap(([, entries]) => entries));
  const others = Object.values(FUNCTIONS).filter((entry) => !placed.has(entry));
  if (others.length > 0) families.push(["Others", others]);
  const [introduction] = manual.split(FIRST_HEADING);
  return introduction + families.map(([title, entries]) => section(title, entries)).join("\n");
}

if (import.meta.main) {
  writeWholeFile(MANUAL, withCurrentTable(Deno.readTextFileSync(MANUAL)));
}
