import { existsSync } from "node:fs";
import { counted } from "../base/english.ts";
import { InputError } from "../base/errors.ts";
import { isPaperPath } from "../paper_files/path.ts";
import { serve } from "../host/serve.ts";
import type { Edition } from "../views/edition.ts";
import type { Command } from "./command.ts";
import { warn } from "./output.ts";

/** A browser asks more often. This is for an author who watches the terminal. */
const MILLISECONDS_BETWEEN_LOOKS = 1000;

export const command: Command = {
  operands: ["[PAPER]"],
  description: "Serves a paper's proofs and the lab. The browser follows each save of PAPER, and " +
    "shows its errors. Without PAPER it serves Sun's paper and the workbench. " +
    "It prints its address, and runs until Ctrl-C.",
  options: {
    port: { value: "N", short: "p", help: "by default PORT, or 8000; 0 takes any free port" },
    host: { value: "ADDRESS", help: "by default QPROOF_HOST, or 127.0.0.1: this machine alone" },
  },
  examples: ["qproof serve", "qproof serve my-paper --port 3000"],
  async run({ operands: [path], value }): Promise<never> {
    const newest = path === undefined ? undefined : await follow(path);
    return serve({ port: value("port"), host: value("host"), newest });
  },
};

async function follow(path: string): Promise<() => Edition> {
  if (!existsSync(path)) {
    throw new InputError(`Cannot read ${path}: there is no such file or folder.`);
  }
  if (!isPaperPath(path)) {
    throw new InputError(`Cannot serve ${path}: a paper is a .md file, or a folder of them.`);
  }
  const newest = (await import("../paper_files/editions.ts")).followSaves(path, report);
  newest();
  Deno.unrefTimer(setInterval(newest, MILLISECONDS_BETWEEN_LOOKS));
  return newest;
}

function report({ data: { statements: { length } }, draft }: Edition): void {
  const { errors, warnings } = draft!;
  const read = `Read ${counted(length, "statement")}.`;
  warn((errors.length > 0 ? errors : [...warnings, read]).join("\n"));
}
