/** The project as others get it: through npm and git. */
import { deepStrictEqual, doesNotMatch, strictEqual } from "node:assert";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { listFiles } from "../../lib/host/files.ts";
import { assertServesProof, copyProject, scratchFolder } from "./fixture.ts";
import { launch, ON_FRESH, ROOT, run, succeed } from "./server.ts";

// These say nothing about a server that is already running.
const ignore = ON_FRESH || Deno.env.has("BASE_URL");

async function commitAll(cwd: string): Promise<void> {
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Test"]]) {
    await succeed("git", { args, cwd });
  }
}

/** The two things that `npm install` may be given. */
const SOURCES: Record<string, (project: string) => Promise<string>> = {
  async "its tarball"(cwd) {
    return join(cwd, (await succeed("npm", { args: ["pack", "--silent"], cwd })).trim());
  },
  async "its git repository"(cwd) {
    await commitAll(cwd);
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

    await t.step("starts, verifies and serves a paper of the user's", async () => {
      for (const command of ["new", "verify"]) {
        await succeed(qproof, { args: [command, "my paper"], cwd, env });
      }
      const args = ["serve", "my paper", "--port", "0"];
      await using server = await launch(qproof, { args, cwd, env });
      const answer = await fetch(new URL("/api/statements/theorem-2?n=3", server.url));
      strictEqual((await answer.json()).verdict, "holds");
    });

    await t.step("writes nothing into its package", () => {
      deepStrictEqual(modificationTimes(), asInstalled);
    });
  });
}

Deno.test("a clone with core.autocrlf has the same bytes", { ignore }, async () => {
  await using scratch = await scratchFolder();
  const [project, clone] = ["project", "clone"].map((folder) => join(scratch.path, folder));
  await commitAll(await copyProject(project));
  await succeed("git", { args: ["clone", "--config", "core.autocrlf=true", project, clone] });
  const bytes = (folder: string, file: string) =>
    Buffer.from(Deno.readFileSync(join(folder, file)));
  const files = (await succeed("git", { args: ["ls-files", "-z"], cwd: clone })).split("\0");
  const changed = files.filter((file) => file && !bytes(clone, file).equals(bytes(project, file)));
  deepStrictEqual(changed, []);
});

Deno.test("the lock file names no registry", () => {
  doesNotMatch(Deno.readTextFileSync(join(ROOT, "deno.lock")), /https?:/);
});
