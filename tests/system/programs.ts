import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

export const CHROMIUM = findProgram("chromium", "chromium-browser", "google-chrome");

/** Registers a test that needs a program. Without it the test is skipped, but in CI it fails. */
export function testNeeding(program: string, isPresent: boolean, test: Deno.TestDefinition): void {
  if (isPresent) return Deno.test(test);
  Deno.test({
    name: `${test.name} (needs ${program})`,
    ignore: Deno.env.get("CI") !== "true",
    fn() {
      throw new Error(`Cannot run this test without ${program} on PATH.`);
    },
  });
}

export function programTest(program: string, name: string, fn: Deno.TestDefinition["fn"]): void {
  testNeeding(program, findProgram(program) !== undefined, { name, fn });
}
