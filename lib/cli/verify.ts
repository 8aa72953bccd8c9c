import { InputError } from "../arith/errors.ts";
import { readInteger } from "../input/integer.ts";
import { readStatementId } from "../input/statement.ts";
import { quoted } from "../input/typed.ts";
import { paper } from "../paper/mod.ts";
import { defaultRanges, type Ranges, sweep } from "../proof/sweep.ts";
import type { Command } from "./command.ts";
import { print, printJson } from "./output.ts";
import { exitCodeOf, overallVerdict, type Verified, verified } from "./verify_result.ts";
import { headerLine, statementLines, totalLines } from "./verify_text.ts";

export const command: Command = {
  operands: ["[ID...]"],
  description: "Checks every step of the named statements, or of the whole paper, on every " +
    "instance in a range. It counts the steps by their evidence: algebra, residues and finite " +
    "are proved for all values, while instances and cited are only tried. A check that is too " +
    "costly is skipped, and never counted as true.",
  options: {
    range: { value: "NAME=LO:HI", isRepeatable: true, help: "another range for a variable" },
    steps: { help: "list the steps too, as is done for named statements" },
  },
  examples: [
    "qproof verify",
    "qproof verify lemma-2.3 'thm 3.1'",
    "qproof verify theorem-3.1 --range p=3:5000 --range a=1:3",
  ],
  run({ operands, json, has, values }): number {
    const named = [...new Set(operands.map((text) => readStatementId(text)))];
    const ids = named.length > 0 ? named : paper.statements.map(({ id }) => id);
    const ranges = readRanges(values("range"), ids);
    const withSteps = has("steps") || named.length > 0;
    const results: Verified[] = [];
    for (const id of ids) {
      const result = verified(paper, id, sweep(paper, id, { ranges: rangesFor(id, ranges) }));
      results.push(result);
      // If the reader of our output leaves early, a failure that we met is still reported.
      Deno.exitCode = exitCodeOf(overallVerdict(results));
      if (json) continue;
      if (withSteps || results.length === 1) print(headerLine());
      print(...statementLines(result, withSteps));
    }
    const verdict = overallVerdict(results);
    if (json) printJson({ verdict, statements: results });
    else print(...withSteps ? [] : [""], ...totalLines(results));
    return exitCodeOf(verdict);
  },
};

function variablesOf(id: string): string[] {
  return Object.keys(defaultRanges(paper.compiled(id)));
}

/** Those of `ranges` for which the statement has a variable. */
function rangesFor(id: string, ranges: Ranges): Ranges {
  const names = variablesOf(id);
  return Object.fromEntries(Object.entries(ranges).filter(([name]) => names.includes(name)));
}

function readRanges(texts: readonly string[], ids: readonly string[]): Ranges {
  const ranges: Record<string, Ranges[string]> = {};
  const refuse = (text: string, reason: string): InputError =>
    new InputError(`Cannot use the range ${quoted(text)}: ${reason}.`, "range");
  for (const text of texts) {
    const [, name, ...ends] = /^\s*(\w+)\s*=([^:]+)(?::|\.\.)([^:]+)$/.exec(text) ?? [];
    if (!name) throw refuse(text, "write it as in p=3:5000");
    const known = [...new Set(ids.flatMap(variablesOf))];
    if (!known.includes(name)) throw refuse(text, `the variables here are ${known.join(", ")}`);
    if (name in ranges) throw refuse(text, `${name} has a range already`);
    const [lo, hi] = ends.map((end) => readInteger(end, "range"));
    if (lo > hi) throw refuse(text, "its lower end comes first");
    ranges[name] = [lo, hi];
  }
  return ranges;
}
