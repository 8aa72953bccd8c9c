/** Servers for a paper that is not Sun's. */
import { join } from "node:path";
import { launch, ROOT, type ServerProcess, startHost, taskArguments, UNHURRIED } from "./server.ts";

export const ASSORTED = join(ROOT, "tests/system/papers/assorted");

/** On the host under test, as it is deployed. */
export function deployPaper(path: string): Promise<ServerProcess> {
  return startHost(ROOT, { ...UNHURRIED, QPROOF_PAPER: path });
}

export function servePaper(path: string, cwd: string): Promise<ServerProcess> {
  const options = [...taskArguments("start").slice(0, -1), "--config", join(ROOT, "deno.json")];
  const args = [...options, join(ROOT, "cli.ts"), "serve", path, "--port", "0"];
  return launch(Deno.execPath(), { args, cwd, env: UNHURRIED });
}

export async function read(url: string) {
  const response = await fetch(url);
  return { status: response.status, headers: response.headers, text: await response.text() };
}

export function lemma(number: number, claim: string, rest = ""): string {
  return `## Lemma ${number}\n\n~~~qproof\nfor n >= 1\nclaim ${claim}\n~~~\n\n${rest}\n\n`;
}
