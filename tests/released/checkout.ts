/** A copy of qproof to put questions to: the released one when recording, and this one in the test. */
import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { launch, type ServerProcess, UNHURRIED } from "../system/server.ts";
import type { Json } from "./compare.ts";

export interface Printed {
  exit: number;
  stdout: string;
  stderr: string;
}

/** Processes run here, so that the stored paper is `paper` to them on every machine. */
const cwd = fileURLToPath(new URL(".", import.meta.url));

export class Checkout implements AsyncDisposable {
  readonly #servers = new Map<string, Promise<ServerProcess>>();
  readonly #scratch = Deno.makeTempDirSync({ prefix: "qproof-released-" });
  #files = 0;

  constructor(readonly root: string) {}

  import(path: string): Promise<Json> {
    return import(pathToFileURL(join(this.root, path)).href);
  }

  freePath(): string {
    return join(this.#scratch, String(++this.#files));
  }

  /** The path of a new copy of the stored paper, with its scripts and its record. */
  paper(): string {
    const path = this.freePath();
    cpSync(join(cwd, "paper"), path, { recursive: true });
    return path;
  }

  /** The path of a new file with this content. */
  file(content: string | Uint8Array, extension = "txt"): string {
    const path = `${this.freePath()}.${extension}`;
    Deno.writeFileSync(path, typeof content === "string" ? encode(content) : content);
    return path;
  }

  /** `/path` is on the site of Sun's paper, and `paper/path` on the stored one's. Follows no redirect. */
  async fetch(address: string): Promise<Response> {
    const [paper] = address.split("/");
    if (!this.#servers.has(paper)) {
      const args = this.#arguments(`serve ${paper} --port 0 --host 127.0.0.1`.split(/ +/));
      this.#servers.set(paper, launch(Deno.execPath(), { args, cwd, env: UNHURRIED }));
    }
    const { url } = await this.#servers.get(paper)!;
    return fetch(url + address.slice(paper.length), { redirect: "manual" });
  }

  /** Runs a command in this process, which saves its start. One at a time. */
  async command(args: string[]): Promise<Printed> {
    const { main } = await this.import("lib/cli/main.ts");
    const [stdout, stderr] = [capture(Deno.stdout), capture(Deno.stderr)];
    try {
      const exit = await main(args);
      const portable = stdout.text().replaceAll(
        new RegExp(`${RegExp.escape(this.#scratch)}/\\d+`, "g"),
        "PATH",
      );
      return { exit, stdout: portable, stderr: stderr.text() };
    } finally {
      stdout.release();
      stderr.release();
      Deno.exitCode = 0;
    }
  }

  /** Runs a command as a process of its own, with `input` on its standard input. */
  async pipe(input: string, args: string[]): Promise<Printed> {
    const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    const child = new Deno.Command(Deno.execPath(), { args: this.#arguments(args), cwd, ...pipes })
      .spawn();
    await ReadableStream.from([encode(input)]).pipeTo(child.stdin);
    const { code, stdout, stderr } = await child.output();
    return { exit: code, stdout: decode(stdout), stderr: decode(stderr) };
  }

  #arguments(args: string[]): string[] {
    const [config, entry] = [join(this.root, "deno.json"), join(this.root, "cli.ts")];
    return ["run", "-q", "--allow-all", "--config", config, entry, ...args];
  }

  async [Symbol.asyncDispose](): Promise<void> {
    for (const server of this.#servers.values()) await (await server).stop();
    await Deno.remove(this.#scratch, { recursive: true });
  }
}

const encode = (text: string) => new TextEncoder().encode(text);
const decode = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

function capture(stream: Pick<typeof Deno.stdout, "writeSync">) {
  const { writeSync } = stream;
  let text = "";
  stream.writeSync = (bytes) => {
    text += decode(bytes);
    return bytes.length;
  };
  return {
    text: () => stripVTControlCharacters(text),
    release: () => stream.writeSync = writeSync,
  };
}
