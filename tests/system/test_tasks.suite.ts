/** A test file's name decides its task, so a wrong name would leave tests unrun, or slow the wrong one. */
import { deepStrictEqual } from "node:assert/strict";
import { join } from "node:path";
import { listFiles } from "../../lib/host/files.ts";
import { ROOT } from "./server.ts";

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

Deno.test("only the slow suites need a program besides Node", () => {
  const files = filesWith(/\b((browser|coq|gp|program)Test|testNeeding)\(/);
  deepStrictEqual(files.filter((file) => /\.(test|suite)\.ts$/.test(file)), []);
});
