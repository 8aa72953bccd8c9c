/** Prints the result of a conjecture, for `check` and for `merge`. */
import { grouped } from "../base/english.ts";
import { toUnicode } from "../syntax/write/unicode.ts";
import { type CheckResult, conclude } from "../search/conjecture/check.ts";
import type { Conjecture, Warning } from "../search/conjecture/conjecture.ts";
import type { Findings } from "../search/runner/findings.ts";
import { resultJson } from "../search/conjecture/result_json.ts";
import type { Shard } from "../search/runner/shards.ts";
import { dropsToShow, metText, strongerText, summary } from "../search/conjecture/wording.ts";
import type { Proof } from "../provers/prove.ts";
import { VERDICTS } from "./command.ts";
import { failureLines } from "./failure_text.ts";
import { indent, passage, pointAtColumn, table, wrap } from "./layout.ts";
import { print, printJson } from "./output.ts";
import { shardHeading, shardJson } from "./shard_file.ts";
import { bold, WIDTH, yellow } from "./style.ts";

/** Returns the exit code. */
export function reportCheck(
  conjecture: Conjecture,
  found: Findings,
  json: boolean,
  shard?: Shard,
): number {
  const result = conclude(conjecture, found, shard !== undefined);
  // A shard without instances has done its work, and a scheduler should not call it failed.
  const verdict = shard && result.verdict === "vacuous" ? "holds" : result.verdict;
  const { code, colour } = VERDICTS[verdict];
  Deno.exitCode = code;
  if (json) {
    const record = shard && shardJson("check", shard, conjecture.text, found);
    printJson({ ...resultJson(result), shard: record });
    return code;
  }
  const [headline, ...rest] = summary(result);
  print(
    ...shard ? [shardHeading(shard)] : [],
    ...(result.proofs ? wrap(headline, WIDTH) : [headline]).map((row) => bold(colour(row))),
    ...rest.length > 0 ? wrap(rest.join(" "), WIDTH) : [],
    ...result.warnings.flatMap((warning) => warningLines(warning, conjecture.text)),
    ...details(result),
  );
  return code;
}

function warningLines({ line, column, message }: Warning, text: string): string[] {
  const place = bold(yellow(`Warning, line ${line}, column ${column}:`));
  return ["", place + pointAtColumn(text, line, column), ...passage(message)];
}

function details(result: CheckResult): string[] {
  const { failure, proofs, claims, instances } = result;
  const lines: string[] = [];
  if (failure) lines.push("", ...failureLines(failure, `Line ${failure.line} is false`));
  for (const stronger of result.stronger) {
    const heading = `More than line ${stronger.line} claims held on every instance:`;
    lines.push("", heading, ...indent([toUnicode(stronger.claim), strongerText(stronger)]));
  }
  lines.push("");
  claims.forEach(({ line: { line, claim }, conditions }, i) => {
    const notes = conditions
      .map(({ formula, met }) => `The condition ${toUnicode(formula)} ${metText(met, instances)}.`);
    if (proofs) notes.push(reasonText(proofs[i].proof));
    lines.push(`Line ${line} is read as: ${toUnicode(claim)}`);
    lines.push(...notes.flatMap((note) => passage(note)));
  });
  const rows = dropsToShow(result).map(({ line, removed }) => [
    String(line.line),
    grouped(removed),
    line.kind === "for" ? `${toUnicode(line.set)} has a member` : toUnicode(line.claim),
  ]);
  if (rows.length > 0) lines.push("", ...table([["line", "removed", "assumption"], ...rows], "rr"));
  return lines;
}

function reasonText(proof: Proof): string {
  if (proof.kind === "finite") return "It has no variable, and was computed exactly.";
  if (proof.kind === "follows") return "It follows from what is given, by algebra and plain logic.";
  if (proof.kind === "algebra") {
    const isIdentity = proof.replacements.length + proof.relations.length === 0;
    return `Both sides expand to one polynomial${isIdentity ? "" : ", given the equations above"}.`;
  }
  const { variables, modulus, classes } = proof;
  return `It depends only on ${variables.join(", ")} modulo ${modulus}, and is true on the ` +
    `${classes.length} residue ${classes.length === 1 ? "class" : "classes"} that can occur.`;
}
