/** The fixed tactics alone prove routine statements. */
import { deepStrictEqual, ok } from "node:assert/strict";
import { basename, join } from "node:path";
import { proofFilesOf } from "../../lib/certify/proof_files.ts";
import type { Entry } from "../../lib/certify/record.ts";
import { searchLemmas } from "../../lib/certify/search.ts";
import { swept } from "../../lib/certify/sweeps.ts";
import { derivedConclusions } from "../../lib/certify/theorem.ts";
import { CoqRunner } from "../../lib/certify/coq_runner.ts";
import { filesAt } from "../../lib/paper_files/read.ts";
import { readPaperFiles } from "../../lib/paper/markdown/read.ts";
import { coqTest } from "./coq.ts";
import { qproof } from "./qproof.ts";
import { ROOT } from "./server.ts";

// One session serves the whole paper: certify would start Coq twice for each statement.
coqTest("the fixed tactics close every lemma of the routine paper", async () => {
  const path = join(ROOT, "tests/system/routine_paper.md");
  const paper = readPaperFiles(await filesAt(path));
  const { sources } = proofFilesOf(paper, path);
  const ids = paper.statements.map(({ id }) => id);
  using runner = new CoqRunner(sources, ids, 2, () => {});
  await runner.ready();
  const session = runner.session();
  try {
    for (const id of ids) {
      const entry: Entry = { hash: "", tried: "", lemmas: {}, ...swept(paper, id) };
      deepStrictEqual(await searchLemmas(id, entry, { sources, session, onLemma() {} }), []);
      const claims = paper.compiled(id).steps.filter(({ isConclusion }) => isConclusion);
      const derived = derivedConclusions(sources.translations.of(id), entry);
      deepStrictEqual(derived.map(({ step }) => step.id), claims.map(({ id }) => id), id);
    }
  } finally {
    await session.close();
  }
});

const FILES = [
  "papers/template.md",
  "examples/prime-squares.txt",
  "examples/brahmagupta.txt",
];

for (const file of FILES) {
  coqTest(`${file} is proved without a script`, async () => {
    // The record is written beside the paper, so certify gets a copy.
    const folder = await Deno.makeTempDir({ prefix: "qproof-routine-" });
    try {
      const copy = join(folder, basename(file));
      await Deno.copyFile(join(ROOT, file), copy);
      const { stdout, stderr } = await qproof("certify", copy, "--json", "--jobs", "all");
      const { statements } = JSON.parse(stdout);
      ok(statements?.length > 0, stdout + stderr);
      const open = statements.filter((one: { proof: { status: string } }) =>
        one.proof.status !== "proved"
      );
      deepStrictEqual(open, []);
    } finally {
      await Deno.remove(folder, { recursive: true });
    }
  });
}
