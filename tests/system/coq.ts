import { programTest } from "./programs.ts";

export function coqTest(name: string, test: (t: Deno.TestContext) => Promise<void>): void {
  programTest("coqc", name, test);
}
