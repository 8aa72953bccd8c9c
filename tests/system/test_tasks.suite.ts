/** A test file's name decides its task, so a wrong name would leave tests unrun, or slow the wrong one. */
import { deepStrictEqual } from "node:assert/strict";
import { join } from "node:path";
import { listFiles } from "../../lib/host/files.ts";
import { scratchFolder } from "./fixture.ts";
import { ROOT, succeed } from "./server.ts";

const TESTS = join(ROOT, "tests");

function filesWith(pattern: RegExp): string[] {
  return listFiles(TESTS).filter((file) =>
    /\.tsx?$/.test(file) && pattern.test(Deno.readTextFileSync(join(TESTS, file)))
  );
}

Deno.test("every file with tests has a name that a task runs", () => {
  const files = filesWith(/^(for .*\n +)?(Deno\.test|\w+Test|testNeeding)\(/m);
  deepStrictEqual(files.filter((file) => !/\.(test|suite|slow)\.ts$/.test(file)), []);
});

// Deno passes over a pattern in silence if a folder beside it has the same base.
Deno.test("the tasks find each kind of file, in any folder", async () => {
  await using scratch = await scratchFolder();
  const write = (file: string, text: string) => Deno.writeTextFile(join(scratch.path, file), text);
  const { tasks } = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
  await write("deno.json", JSON.stringify({ tasks: { ...tasks, start: "true" } }));
  await Deno.mkdir(join(scratch.path, "tests/any/where"), { recursive: true });
  for (const kind of ["test", "suite", "slow"]) {
    await write(`tests/any/where/a.${kind}.ts`, `Deno.test("ran ${kind}", () => {});`);
  }
  async function kindsRunBy(task: string) {
    const printed = await succeed(Deno.execPath(), { args: ["task", task], cwd: scratch.path });
    return printed.match(/(?<=ran )\w+/g)?.sort();
  }
  deepStrictEqual(await kindsRunBy("test"), ["suite", "test"]);
  deepStrictEqual(await kindsRunBy("test:slow"), ["slow"]);
});

Deno.test("only the slow suites need a program besides Node", () => {
  const files = filesWith(/\b((browser|coq|gp|program)Test|testNeeding)\(/);
  deepStrictEqual(files.filter((file) => /\.(test|suite)\.ts$/.test(file)), []);
});
