/** The command line, run as its task runs it. */
import { join } from "node:path";
import { ROOT, run } from "./server.ts";

const PERMISSIONS = ["net", "read", "env", "write", "run"].map((name) => `--allow-${name}`);
const ARGUMENTS = ["run", "-q", ...PERMISSIONS, "--config", join(ROOT, "deno.json")];
const ENTRY = join(ROOT, "cli.ts");

export function qproof(...args: string[]): ReturnType<typeof run> {
  return run(Deno.execPath(), { args: [...ARGUMENTS, ENTRY, ...args], stdin: "null" });
}

export interface Shell extends AsyncDisposable {
  folder: string;
  /** Standard error is mixed into `stdout`, as on a terminal. */
  run(script: string): ReturnType<typeof run>;
}

/** Bash in a scratch folder with these files, and `qproof` on its PATH. Take it with `await using`. */
export async function startShell(files: Record<string, string> = {}): Promise<Shell> {
  const folder = await Deno.makeTempDir({ prefix: "qproof-shell-" });
  for (const [name, text] of Object.entries(files)) {
    await Deno.writeTextFile(join(folder, name), text);
  }
  const words = [Deno.execPath(), ...ARGUMENTS, ENTRY].map((w) =>
    `'${w.replaceAll("'", "'\\''")}'`
  );
  const bin = join(folder, ".bin");
  await Deno.mkdir(bin);
  await Deno.writeTextFile(join(bin, "qproof"), `#!/bin/sh\nexec ${words.join(" ")} "$@"\n`, {
    mode: 0o755,
  });
  const env = { PATH: `${bin}:${Deno.env.get("PATH")}`, INIT_CWD: folder };
  return {
    folder,
    run: (script) => run("bash", { args: ["-c", `exec 2>&1\n${script}`], cwd: folder, env }),
    [Symbol.asyncDispose]: () => Deno.remove(folder, { recursive: true }),
  };
}
