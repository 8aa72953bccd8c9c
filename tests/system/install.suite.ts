/** The project as others get it: through npm, and on the oldest Deno that we support. */
import { deepStrictEqual, doesNotMatch, match, strictEqual } from "node:assert";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { listFiles } from "../../lib/host/files.ts";
import { scratchFolder } from "./fixture.ts";
import { launch, ON_FRESH, ROOT, run, succeed, taskArguments } from "./server.ts";

/** The version that Deno Deploy runs. */
const OLDEST_DENO = "deno@2.5";

// These say nothing about a server that is already running.
const ignore = ON_FRESH || Deno.env.has("BASE_URL");

/** Copies what a commit of the working tree would hold. */
async function copyProject(target: string): Promise<string> {
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const file of (await succeed("git", { args, cwd: ROOT })).split("\0")) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(target, file));
  }
  return target;
}

async function assertServesProof(url: string): Promise<void> {
  const page = await fetch(`${url}/statements/lemma-2.3?a=2&b=3&p=11`);
  const html = await page.text();
  strictEqual(page.status, 200);
  match(html, /class="katex"/);
  const stylesheet = await fetch(url + html.match(/\/assets\/site-\w+\.css/)![0]);
  match(await stylesheet.text(), /KaTeX_Main/);
}

/** The two things that `npm install` may be given. */
const SOURCES: Record<string, (project: string) => Promise<string>> = {
  async "its tarball"(cwd) {
    return join(cwd, (await succeed("npm", { args: ["pack", "--silent"], cwd })).trim());
  },
  async "its git repository"(cwd) {
    const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
    for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Test"]]) {
      await succeed("git", { args, cwd });
    }
    return `git+${pathToFileURL(cwd)}`;
  },
};

for (const [name, makeSource] of Object.entries(SOURCES)) {
  Deno.test(`qproof installed from ${name}`, { ignore }, async (t) => {
    await using scratch = await scratchFolder();
    const [prefix, cwd, tools] = ["installed here", "elsewhere", "tools"]
      .map((folder) => join(scratch.path, folder));
    for (const folder of [prefix, cwd, tools]) await Deno.mkdir(folder);
    const source = await makeSource(await copyProject(join(scratch.path, "project")));
    const flags = ["--prefer-offline", "--no-audit", "--no-fund"];
    await succeed("npm", { args: ["install", "--prefix", prefix, ...flags, source], cwd: prefix });

    // A PATH with Node on it and no Deno.
    const node = (await succeed("node", { args: ["-p", "process.execPath"] })).trim();
    await Deno.symlink(node, join(tools, "node"));
    const env = { PATH: tools, QPROOF_CACHE: join(scratch.path, "cache") };
    const qproof = join(prefix, "node_modules/.bin/qproof");

    // Root can write anywhere, so we look for writes instead of forbidding them.
    const installed = join(prefix, "node_modules/qproof");
    const modificationTimes = () =>
      listFiles(installed).map((file) => [file, Deno.statSync(join(installed, file)).mtime]);
    const asInstalled = modificationTimes();

    await t.step("checks a file where the user stands, and passes the exit code on", async () => {
      await Deno.writeTextFile(join(cwd, "true.txt"), "for n in 1:9\nclaim n^2 >= n\n");
      await Deno.writeTextFile(join(cwd, "false.txt"), "for n in 1:9\nclaim n^2 < 50\n");
      const check = (file: string) => run(qproof, { args: ["check", file, "--json"], cwd, env });
      strictEqual((await check("true.txt")).code, 0);
      const refuted = await check("false.txt");
      deepStrictEqual([refuted.code, JSON.parse(refuted.stdout).counterexample], [1, { n: "8" }]);
      strictEqual((await check("missing.txt")).code, 2);
    });

    await t.step("serves a proof until it gets a signal", async () => {
      for (const signal of ["SIGINT", "SIGTERM"] as const) {
        await using server = await launch(qproof, { args: ["serve", "--port", "0"], cwd, env });
        await assertServesProof(server.url);
        strictEqual((await server.stop(signal)).code, 0);
      }
    });

    await t.step("writes nothing into its package", () => {
      deepStrictEqual(modificationTimes(), asInstalled);
    });
  });
}

Deno.test(`${OLDEST_DENO} serves a proof from our lock file`, { ignore }, async () => {
  await using scratch = await scratchFolder();
  const cwd = await copyProject(scratch.path);
  const findDeno = ["-y", OLDEST_DENO, "eval", "--no-config", "console.log(Deno.execPath())"];
  const deno = (await succeed("npx", { args: findDeno, cwd })).trim();
  const args = taskArguments("start").toSpliced(1, 0, "--frozen");
  // By default this version ignores the system's certificates, which a registry mirror may need.
  const env = { PORT: "0", DENO_TLS_CA_STORE: "mozilla,system" };
  await using server = await launch(deno, { args, cwd, env });
  await assertServesProof(server.url);
  // So long a text is read in a worker, whose bundle differs from the server's.
  const fromWorker = await fetch(`${server.url}/api/lambda?a=1&b=7&n=${"+".repeat(5000)}11`);
  deepStrictEqual((await fromWorker.json()).values, ["-6"]);
  const lock = (folder: string) => Deno.readTextFileSync(join(folder, "deno.lock"));
  strictEqual(lock(cwd), lock(ROOT));
});

Deno.test("the lock file names no registry", () => {
  doesNotMatch(Deno.readTextFileSync(join(ROOT, "deno.lock")), /https?:/);
});
