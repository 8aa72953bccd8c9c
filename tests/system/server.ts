/** Servers for the system tests. */
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export interface Server extends AsyncDisposable {
  /** The origin, without a final slash: "http://127.0.0.1:41234". */
  url: string;
}

export interface ServerProcess extends Server {
  /** Sends the signal and waits for the process to end. */
  stop(signal?: Deno.Signal): Promise<Deno.CommandStatus>;
}

/** The server at `BASE_URL`, or else the standalone host on a free port. Take it `await using`. */
export async function startServer(): Promise<Server> {
  const url = Deno.env.get("BASE_URL");
  if (!url) return await startStandalone();
  return { url: url.replace(/\/$/, ""), [Symbol.asyncDispose]: () => Promise.resolve() };
}

/** The standalone host of the project in `root`, with the permissions of `deno task start`. */
export function startStandalone(root = ROOT): Promise<ServerProcess> {
  return launch(Deno.execPath(), {
    args: taskArguments("start"),
    cwd: root,
    env: { PORT: "0" },
  });
}

/** The arguments of a task that is one call of deno. Run directly, it gets our signals directly. */
export function taskArguments(name: string): string[] {
  const { tasks } = JSON.parse(Deno.readTextFileSync(`${ROOT}/deno.json`));
  return tasks[name].split(" ").slice(1);
}

/** Runs a command until it prints the address at which it listens. */
export async function launch(
  command: string,
  options: Deno.CommandOptions,
): Promise<ServerProcess> {
  const child = new Deno.Command(command, { ...options, stdin: "null", stdout: "piped" }).spawn();
  const address = Promise.withResolvers<string>();
  let running = true;
  const ended = (async () => {
    let printed = "";
    for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
      printed += text;
      const match = printed.match(/(http:\/\/\S+:\d+)\//);
      if (match) address.resolve(match[1]);
    }
    running = false;
    address.reject(new Error(`${command} ended before it listened.\n${printed}`));
    return await child.status;
  })();
  const stop = (signal: Deno.Signal = "SIGINT") => {
    if (running) child.kill(signal);
    return ended;
  };
  return { url: await address.promise, stop, [Symbol.asyncDispose]: async () => void await stop() };
}
