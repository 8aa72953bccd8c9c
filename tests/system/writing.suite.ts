/** What becomes of files when a write fails, a cache is damaged or `certify` is cut short. */
import { deepStrictEqual, match, strictEqual, throws } from "node:assert/strict";
import { join } from "node:path";
import { writeWholeFile } from "../../lib/disk/whole_file.ts";
import { scratchFolder } from "./fixture.ts";
import { type Shell, startShell } from "./qproof.ts";
import { ROOT } from "./server.ts";

const namesIn = (folder: string) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

Deno.test("a file written whole keeps its links and its mode", async () => {
  await using scratch = await scratchFolder();
  const at = (name: string) => join(scratch.path, name);
  Deno.writeTextFileSync(at("file"), "old", { mode: 0o640 });
  Deno.symlinkSync("file", at("link"));
  Deno.symlinkSync("later", at("early"));
  writeWholeFile(at("link"), "new");
  writeWholeFile(at("early"), "made");
  throws(() => writeWholeFile(at("file"), "x", { isNew: true }), /file: something of that name/);
  throws(() => writeWholeFile(at("file/below"), "x"), /below: a part of that path is no folder/);
  deepStrictEqual(["file", "later"].map((name) => Deno.readTextFileSync(at(name))), [
    "new",
    "made",
  ]);
  strictEqual(Deno.statSync(at("file")).mode! & 0o777, 0o640);
  strictEqual(Deno.readLinkSync(at("link")), "file");
  deepStrictEqual(namesIn(scratch.path), ["early", "file", "later", "link"]);
});

Deno.test("a write that fails half way leaves the old file, and no draft", async () => {
  await using shell = await startShell();
  const helper = JSON.stringify(join(ROOT, "lib/disk/whole_file.ts"));
  const script = `(await import(${helper})).writeWholeFile("out/file", "x".repeat(2e7))`;
  const { stdout } = await shell.run(
    `mkdir out; echo old > out/file; trap '' XFSZ; ulimit -f 10000
    DENO_DIR=deno "${Deno.execPath()}" eval '${script}'`,
  );
  match(stdout, /Cannot write out\/file: file too large\./);
  strictEqual((await shell.run("cat out/file; ls -A out")).stdout, "old\nfile\n");
});

Deno.test("a damaged bundle is made again", async () => {
  await using shell = await startShell();
  const check = `QPROOF_CACHE=$PWD/cache qproof check c.txt >/dev/null; echo $?`;
  const { stdout } = await shell.run(
    `printf 'for n in 1:9\\nclaim n > 0' > c.txt; ${check}
    entry=$(echo cache/builds/*/lib/cli/check_entry.js); echo 'cut (' > $entry; ${check}
    grep -c '^cut (' $entry`,
  );
  strictEqual(stdout, "0\n0\n0\n");
});

Deno.test("serve names a cache that cannot be written", async () => {
  await using shell = await startShell();
  const { code, stdout } = await shell.run("touch file; QPROOF_CACHE=$PWD/file qproof serve");
  match(stdout, /Cannot write .*builds: a part of that path is no folder\. Set QPROOF_CACHE/);
  strictEqual(code, 2);
});

/** A paper, and in place of Coq a script that notes its process and then does `work` on "$file". */
async function withMockCoq(work: string): Promise<Shell> {
  const shell = await startShell();
  const script = `#!/bin/sh
    [ "$1" = --print-version ] && exec echo 1.0 4.0
    echo $$ >> "${shell.folder}/pids"; for file; do :; done; ${work}`;
  Deno.writeTextFileSync(join(shell.folder, ".bin/coqc"), script, { mode: 0o755 });
  await shell.run("mkdir tmp; qproof new p");
  return shell;
}

const CERTIFY = "TMPDIR=$PWD/tmp QPROOF_CACHE=$PWD/cache qproof certify p --jobs 2";
const LEFT = `ls -A tmp; for pid in $(cat pids); do ps -o stat= -p $pid | grep -v Z; done`;

for (const [signal, code] of [["INT", 130], ["TERM", 143]]) {
  Deno.test(`SIG${signal} leaves no folder, no Coq and no record of certify`, async () => {
    await using shell = await withMockCoq("exec sleep 60");
    const { stdout } = await shell.run(
      `${CERTIFY} & until [ -s pids ] || ! kill -0 $!; do sleep 0.05; done
      kill -${signal} $!; wait $!; echo $?; ${LEFT}; ls p`,
    );
    strictEqual(stdout, `${code}\npaper.md\n`);
  });
}

Deno.test("when one of two jobs fails, certify gives its reason and ends the other", async () => {
  await using shell = await withMockCoq(`case $file in
    Definitions.v | Decisions.v | Goals.v) echo compiled > \${file}o ;;
    *) if mkdir ../first 2>/dev/null; then for n in $(seq 50000); do : > $n; done; exit; fi
      until [ -e 9 ]; do sleep 0.05; done; echo "Error: no such lemma" >&2; exit 1 ;;
  esac`);
  const { stdout } = await shell.run(`${CERTIFY}; echo $?; ${LEFT}`);
  match(stdout, /^Coq 1\.0 does not compile qproof's coq\/\w+\.v\..*\nError: no such lemma\n2\n$/);
});

Deno.test("a job that writes late does not bring the temporary folder back", async () => {
  await using shell = await startShell();
  const load = (path: string) => `(await import(${JSON.stringify(join(ROOT, path))}))`;
  const script = `const folder = new ${load("lib/certify/scratch_folder.ts")}.ScratchFolder("q");
    folder[Symbol.dispose]();
    ${load("lib/disk/whole_file.ts")}.writeWholeFile(folder.path + "/late.v", "");
    console.log("written");`;
  const { stdout } = await shell.run(
    `mkdir tmp; TMPDIR=$PWD/tmp "${Deno.execPath()}" eval '${script}'; ls -A tmp`,
  );
  strictEqual(stdout, "written\n");
});

Deno.test("a damaged file of the compiled library is compiled again, and no other", async () => {
  await using shell = await withMockCoq(
    `[ $file = Statements.v ] && exit 1; echo $file > \${file}o; echo $file >> "$LOG"`,
  );
  const { stdout } = await shell.run(
    `LOG=$PWD/first ${CERTIFY} &>/dev/null; echo cut > cache/coq/Sums-*.vo
    LOG=$PWD/second ${CERTIFY} &>/dev/null; cat second`,
  );
  strictEqual(stdout, "Sums.v\n");
});
