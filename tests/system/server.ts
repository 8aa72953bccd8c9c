/** Servers for the system tests. */
import { join } from "node:path";
import { ROOT } from "../../lib/host/files.ts";

export { ROOT };

/** Set by `deno task test:fresh`, which has built the site. */
export const ON_FRESH = Deno.env.get("ON_FRESH") === "true";

/** Leaves every refusal to the estimates of work, so that a busy machine changes no result. */
export const UNHURRIED = { QPROOF_SECONDS: "60" };

export interface Server extends AsyncDisposable {
  /** The origin, without a final slash: "http://127.0.0.1:41234". */
  url: string;
  /** Unknown for the server at `BASE_URL`. */
  pid?: number;
}

export interface ServerProcess extends Server {
  /** Sends the signal, and waits for the process to end. */
  stop(signal?: Deno.Signal): Promise<Deno.CommandStatus & { printed: string }>;
}

/** The server at `BASE_URL`, or else a new one on a free port. Take it with `await using`. */
export async function startServer(env: Record<string, string> = {}): Promise<Server> {
  const url = Deno.env.get("BASE_URL");
  if (url) return { url: url.replace(/\/$/, ""), [Symbol.asyncDispose]: () => Promise.resolve() };
  const server = await startHost(ROOT, { ...UNHURRIED, ...env });
  return {
    url: server.url,
    pid: server.pid,
    async [Symbol.asyncDispose]() {
      const { printed } = await server.stop();
      // The log is the only place that says why a page was a 500.
      if (printed.includes("Cannot answer")) console.error(printed);
    },
  };
}

/** The host under test, serving the project in `root` with the permissions that its task gives. */
export function startHost(root: string, env: Record<string, string> = {}): Promise<ServerProcess> {
  const args = ON_FRESH
    ? taskArguments("start:fresh").toSpliced(1, 0, "--port=0")
    : taskArguments("start");
  return launch(Deno.execPath(), { args, cwd: root, env: { ...env, PORT: "0" } });
}

/** The arguments of a task that is one call of deno. Run directly, it gets our signals directly. */
export function taskArguments(name: string): string[] {
  const { tasks } = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
  return tasks[name].split(" ").slice(1);
}

/** Runs a command until it prints the loopback address at which it listens. */
export async function launch(
  command: string,
  options: Deno.CommandOptions,
): Promise<ServerProcess> {
  const pipes = { stdin: "null", stdout: "piped", stderr: "piped" } as const;
  const child = new Deno.Command(command, { ...options, ...pipes }).spawn();
  const address = Promise.withResolvers<string>();
  let printed = "";
  let running = true;

  async function read(stream: typeof child.stdout): Promise<void> {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) {
      printed += text;
      const match = printed.match(/(http:\/\/127\.0\.0\.1:\d+)\//);
      if (match) address.resolve(match[1]);
    }
  }
  const exited = child.status.finally(() => running = false);
  const ended = Promise.all([exited, read(child.stdout), read(child.stderr)]).then(([status]) => {
    address.reject(new Error(`${command} ended before it listened.\n${printed}`));
    return { ...status, printed };
  });
  const stop = (signal: Deno.Signal = "SIGINT") => {
    if (running) child.kill(signal);
    return ended;
  };
  return {
    url: await address.promise,
    pid: child.pid,
    stop,
    [Symbol.asyncDispose]: async () => void await stop(),
  };
}

/** Runs a command to its end. */
export async function run(
  command: string,
  options: Deno.CommandOptions,
): Promise<{ code: number; stdout: string; stderr: string }> {
  const { code, stdout, stderr } = await new Deno.Command(command, options).output();
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

/** Runs a command that must succeed, and returns what it printed. */
export async function succeed(command: string, options: Deno.CommandOptions): Promise<string> {
  const { code, stdout, stderr } = await run(command, options);
  if (code !== 0) throw new Error(`${command} ${options.args?.join(" ")} failed.\n${stderr}`);
  return stdout;
}
