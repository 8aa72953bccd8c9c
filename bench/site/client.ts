/** Starts servers on loopback, and times requests to them. */
import { fileURLToPath } from "node:url";
import { launch, ROOT, type ServerProcess, taskArguments } from "../../tests/system/server.ts";

/** The page to which the home page leads. */
export const FIRST_PAGE = "/statements/lemma-2.3";

/** Milliseconds to the last byte. A quick wrong answer is no figure, so another status throws. */
export async function timeRequest(url: string, ...statuses: number[]): Promise<number> {
  const start = performance.now();
  const response = await fetch(url);
  await response.arrayBuffer();
  if (statuses.includes(response.status)) return performance.now() - start;
  throw new Error(`${url} answered ${response.status}, not ${statuses.join(" or ")}.`);
}

export async function statementPaths(origin: string): Promise<string[]> {
  const { statements } = await (await fetch(`${origin}/api/statements`)).json();
  return statements.map(({ id }: { id: string }) => `/statements/${id}`);
}

/** Runs a script of this folder that prints its address. */
export function launchScript(name: string, flags: string[]): Promise<ServerProcess> {
  const script = fileURLToPath(new URL(name, import.meta.url));
  return launch(Deno.execPath(), { args: ["run", ...flags, script], cwd: ROOT });
}

/** Runs `action` on a new server, and gives the server's peak resident memory, workers included. */
export async function withMeteredServer<T>(
  action: (origin: string) => Promise<T>,
  extraFlags: string[] = [],
): Promise<{ result: T; megabytes: number }> {
  const v8Flags = taskArguments("start").filter((flag) => flag.startsWith("--v8-flags"));
  const flags = ["--allow-all", ...v8Flags, ...extraFlags];
  await using server = await launchScript("metered_server.ts", flags);
  const result = await action(server.url);
  const { printed } = await server.stop();
  return { result, megabytes: Number(/peak ([\d.]+) MB/.exec(printed)![1]) };
}
