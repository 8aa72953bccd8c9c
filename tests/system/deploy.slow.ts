/** What Deno Deploy needs of the project, tried on its very version of Deno. */
import { deepStrictEqual, match, ok, strictEqual } from "node:assert";
import { join } from "node:path";
import { DEPLOY_ENV, DEPLOY_VERSION, deployDeno } from "./deploy_runtime.ts";
import { assertServesProof, copyProject, scratchFolder } from "./fixture.ts";
import { lemma, read } from "./other_paper.ts";
import { launch, ON_FRESH, ROOT, run, succeed, taskArguments } from "./server.ts";

// These say nothing about a server that is already running.
const ignore = ON_FRESH || Deno.env.has("BASE_URL");

/** As Fresh 2.3.3 asks for them. The last is not in our lock file, so all are resolved again. */
const FRESH_IMPORTS = [
  "npm:preact@^10.29.1",
  "npm:preact-render-to-string@^6.6.3",
  "npm:@preact/signals@^2.5.1",
  "npm:@opentelemetry/api@^1.9.0",
];

Deno.test(`Deno ${DEPLOY_VERSION}`, { ignore }, async (t) => {
  await using scratch = await scratchFolder();
  const cwd = await copyProject(scratch.path);
  const deno = await deployDeno();
  const env = { ...DEPLOY_ENV, PORT: "0" };
  const lock = (folder: string) => Deno.readTextFileSync(join(folder, "deno.lock"));

  await t.step("builds from our lock file, and serves with no flag but --allow-all", async () => {
    const build = [...taskArguments("start").toSpliced(1, 0, "--frozen"), "--build-only"];
    await succeed(deno, { args: build, cwd, env });
    const args = ["run", "--allow-all", "lib/host/start.ts"];
    await using server = await launch(deno, { args, cwd, env });
    await assertServesProof(server.url);
    // So long a text is read in a worker, whose bundle differs from the server's.
    const fromWorker = await fetch(`${server.url}/api/lambda?a=1&b=7&n=${"+".repeat(5000)}11`);
    deepStrictEqual((await fromWorker.json()).values, ["-6"]);
    strictEqual(lock(cwd), lock(ROOT));
  });

  await t.step("serves the paper that QPROOF_PAPER names, and fails on a broken one", async () => {
    const args = ["run", "--allow-all", "lib/host/start.ts"];
    const QPROOF_PAPER = "tests/system/papers/assorted";
    await using server = await launch(deno, { args, cwd, env: { ...env, QPROOF_PAPER } });
    match((await read(server.url)).text, /A\. Reader/);
    match((await read(`${server.url}/image?file=figures/stairs.svg`)).text, /^<svg/);
    const { text } = await read(`${server.url}/api/statements/lemma-1?m=${"+".repeat(5000)}9`);
    strictEqual(JSON.parse(text).verdict, "holds");

    await Deno.writeTextFile(join(cwd, "broken.md"), lemma(1, "n +"));
    const options = { cwd, env: { ...env, QPROOF_PAPER: "broken.md" } };
    const { code, stderr } = await run(deno, { args: [...args, "--build-only"], ...options });
    strictEqual(code, 2);
    match(stderr, /broken\.md:5:\d+: /);
  });
});

// Versions of Deno spell the peers of @preact/signals differently in a lock file.
Deno.test("Fresh's imports find one copy of signals, twice in a row", { ignore }, async (t) => {
  const source = `${FRESH_IMPORTS.map((name) => `import "${name}";`).join("\n")}
    import { signal } from "@preact/signals";
    console.log(signal("found").value);`;
  const runtimes = [
    { version: DEPLOY_VERSION, deno: await deployDeno(), env: DEPLOY_ENV },
    { version: Deno.version.deno, deno: Deno.execPath(), env: {} },
  ];
  for (const { version, deno, env } of runtimes) {
    await t.step(`on Deno ${version}`, async () => {
      await using scratch = await scratchFolder();
      const cwd = await copyProject(scratch.path);
      await Deno.writeTextFile(join(cwd, "module.ts"), source);
      const options = { args: ["run", "--allow-all", "module.ts"], cwd, env };
      for (const _ of [1, 2]) strictEqual(await succeed(deno, options), "found\n");
      const packages = Object.keys(JSON.parse(Deno.readTextFileSync(join(cwd, "deno.lock"))).npm);
      strictEqual(packages.filter((name) => name.startsWith("@preact/signals@")).length, 1);
    });
  }
});

Deno.test("deno.json has no deploy key that `deno deploy` would reject", () => {
  const { deploy } = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
  ok(deploy === undefined || typeof deploy.org === "string");
});
