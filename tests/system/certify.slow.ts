/** Tries to get a falsehood past `certify`. Each is true as far as it is tried, so no sweep sees it. */
import { deepStrictEqual, match, ok, strictEqual } from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { block, SQUARES } from "../unit/paper/support.ts";
import { coqTest } from "./coq.ts";
import { qproof, type Shell, startShell } from "./qproof.ts";

function lemma(id: string, statement: string, proof?: string) {
  const lines = (text: string) => block(...text.split("; "));
  return `# It {#${id}}${lines(statement)}${proof ? `## Proof${lines(proof)}` : ""}`;
}

async function save(shell: Shell, name: string, text: string) {
  await Deno.mkdir(join(shell.folder, name, ".."), { recursive: true });
  await Deno.writeTextFile(join(shell.folder, name), text);
}

/** As `verify` has them from the record, which is how pages get them too. */
async function statuses(shell: Shell, paper: string) {
  const { statements } = JSON.parse(
    (await shell.run(`qproof verify ${paper} --json 2>/dev/null`)).stdout,
  );
  return Object.fromEntries(
    statements.map((
      { id, proof }: { id: string; proof: { status: string } },
    ) => [id, proof.status]),
  );
}

const FALSEHOODS = {
  "zero-over-zero": lemma("@", "for n >= 0; try n in 1:5; claim 0/n = 0"),
  "root-of-two": lemma("@", "for n >= 0; try n in 0:1; claim sqrt(n) >= 0"),
  "negative-power": lemma("@", "for integer n; try n in 0:5; claim 2^n is an integer"),
  "modulo-zero": lemma("@", "for n >= 0; try n in 1:5; claim n ≡ n (mod n)"),
  "assumed-power": lemma("@", "for integer n; assume 2^n < 2; try n in 0:5; claim n >= 0"),
  "fraction-in-set": lemma("@", "for n >= 1; for x in {n/2}; try n in 2:2; claim x is an integer"),
  "case-without-value": lemma("@", "for n >= 0; try n in 1:5; case 1/n > 0; claim n >= 0"),
  "captured-name": lemma(
    "@",
    "for n >= 0; let f(k) = sum(k, j in 1:1); try n in 1:1; claim all(f(j) = 1, j in n:n)",
  ),
  "uncovered": lemma(
    "@",
    "for n >= 0; try n <= 5; claim n != 7",
    "case n < 7; step n != 7; case n > 7; step n != 7",
  ),
  "contradiction": lemma("@", "for n >= 0; assume n < 0; try n <= 5; claim n = 1"),
  "misapplied": lemma("small", "for n >= 0; assume n < 7; try n <= 9; claim n^2 < 49") +
    lemma("@", "for n >= 0; try n <= 5; claim n^2 < 49", "step n^2 < 49; by small"),
  "on-false-citation": lemma("cited", "for n >= 0; try n <= 9; claim n < 7; cite nobody") +
    lemma("@", "for n >= 0; try n <= 5; claim n < 7", "step n < 7; by cited"),
  "on-untried-citation": lemma(
    "@",
    "for n >= 0; try n <= 5; claim n < 7",
    "case n > 5; step n < 7; cite nobody",
  ),
  "on-open": lemma("unproved", "for n >= 0; try n <= 5; claim n < 7") +
    lemma("@", "for n >= 0; try n <= 5; claim n < 7", "step n < 7; by unproved"),
};

coqTest("no falsehood is proved", async () => {
  await using shell = await startShell();
  await save(
    shell,
    "p.md",
    Object.entries(FALSEHOODS).map(([id, text]) => text.replace("@", id)).join(""),
  );
  await shell.run("qproof certify p.md --jobs 2");
  const open = Object.fromEntries(
    [...Object.keys(FALSEHOODS), "cited", "unproved"].map((id) => [id, "open"]),
  );
  deepStrictEqual(await statuses(shell, "p.md"), { ...open, small: "proved" });
});

const SCRIPTS = [
  "admit.",
  "Admitted.",
  "Axiom cheat : False. destruct cheat.",
  "idtac. (* hidden *) Abort. Lemma step_c : True. trivial.",
  "idtac.(**)Axiom cheat : False. destruct cheat.",
  'Redirect "leak" Print nat.',
  "#[local] Axiom cheat : False.",
  "all: Unset Guard Checking.",
  "exact_no_check I.",
  "shelve.",
  "fix again 1. exact (again n).",
  "(* never closed",
];

coqTest("a script is tactics only", async () => {
  await using shell = await startShell();
  await save(
    shell,
    "p.md",
    [...SCRIPTS, ""].map((_, i) =>
      lemma(`s${i}`, `for n >= 0; try n <= 5; claim c: ${SCRIPTS[i] ? "n < 7" : "n > -1"}`)
    ).join(""),
  );
  for (const [i, script] of [...SCRIPTS, "(* honest *) lia."].entries()) {
    await save(shell, `p.scripts/s${i}.v`, `(* step c *)\n${script}`);
  }
  const { code, stdout } = await shell.run("qproof certify p.md --jobs 2");
  deepStrictEqual(Object.values(await statuses(shell, "p.md")), [
    ...SCRIPTS.map(() => "open"),
    "proved",
  ]);
  deepStrictEqual([code, existsSync(join(shell.folder, "leak.out"))], [3, false]);
  match(stdout, /p.scripts\/s2.v:1:1: A script is tactics only/);
});

coqTest("the record", async (t) => {
  await using shell = await startShell();
  const paper = SQUARES.replace("for prime p > 3", "for prime p > 3\ntry p <= 99") +
    lemma("known", "for n >= 1; try n <= 9; claim σ(n) >= n; cite any textbook") +
    lemma(
      "both",
      "for n >= 1; try n <= 9; claim a: σ(n) > 0; claim b: τ(n) != 0",
      "step σ(n) >= n; by known",
    );
  const proved = { "lemma-1": "proved", "theorem-2": "proved", "known": "cited", "both": "partly" };
  await save(shell, "p.md", paper);

  await t.step("has what the fixed tactics prove, and says what they cannot", async () => {
    const { stdout } = await shell.run("qproof certify p.md");
    match(stdout, /step b is open: tau has no Coq definition/);
    deepStrictEqual(await statuses(shell, "p.md"), proved);
    const { proof, steps } = JSON.parse((await shell.run("qproof show p.md both --json")).stdout);
    deepStrictEqual(proof, { status: "partly", restsOn: ["known"] });
    deepStrictEqual(steps.map((step: { isCertified: boolean }) => step.isCertified), [
      true,
      true,
      false,
    ]);
    strictEqual((await shell.run("qproof certify p.md --check")).code, 0);
  });

  await t.step("outlasts a change of prose, and no change of a claim", async () => {
    await save(shell, "p.md", paper.replace("That is all.", "Other\nwords.\n\n"));
    deepStrictEqual(await statuses(shell, "p.md"), proved);
    await save(shell, "p.md", paper.replace("2 | k(k + 1)", "2 | k(k + 3)"));
    deepStrictEqual(await statuses(shell, "p.md"), {
      ...proved,
      "lemma-1": "open",
      "theorem-2": "open",
    });
    strictEqual((await shell.run("qproof certify p.md --check")).code, 1);
    await save(shell, "p.md", paper);
  });

  await t.step("is exported as a project that make builds", async () => {
    const { code, stdout } = await shell.run(
      "qproof certify p.md --export out && make -C out -j2 paper/Theorems.vo",
    );
    strictEqual(code, 0, stdout);
    match(stdout, /proved_theorem_2\s+Closed under the global context/);
  });

  await t.step("may be forged, which --check finds", async () => {
    await save(shell, "f.txt", "for n >= 0\ntry n <= 5\nclaim n < 7");
    strictEqual((await shell.run("qproof certify f.txt")).code, 3);
    const { lemmas } =
      JSON.parse((await shell.run("cat p.proofs.json")).stdout).statements["lemma-1"];
    await shell.run(`sed -i 's/"open"/"${lemmas["step expand"][1]}"/' f.proofs.json`);
    const { code, stdout } = await shell.run("qproof certify f.txt --check");
    deepStrictEqual([code, /Error/.test(stdout)], [1, true]);
  });
});

Deno.test("without Coq, certify says how to get it", async () => {
  await using shell = await startShell();
  const { code, stdout } = await shell.run(
    "qproof new p >/dev/null; PATH=$PWD/.bin qproof certify p",
  );
  deepStrictEqual([code, /apt install coq/.test(stdout)], [2, true]);
});

coqTest(
  "Coq confirms the record of Sun's paper, in which all that it proves is proved",
  async () => {
    const { code, stdout } = await qproof("certify", "--check", "--jobs", "all");
    strictEqual(code, 0, stdout);
    ok(/statements: 29 proved, \d+ cited\.$/m.test(stdout), stdout);
  },
);
