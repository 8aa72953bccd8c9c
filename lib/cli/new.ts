import { basename, dirname, join } from "node:path";
import { InputError } from "../base/errors.ts";
import { writeWholeFile, writingTo } from "../disk/whole_file.ts";
import { shellWord } from "./chosen_paper.ts";
import type { Command } from "./command.ts";
import { indent, table } from "./layout.ts";
import { print, printJson } from "./output.ts";

const TEMPLATE = new URL("../../papers/template.md", import.meta.url);

export const command: Command = {
  operands: ["PAPER"],
  description: "Writes a small working paper to start from: PAPER/paper.md, or PAPER itself if " +
    "that ends in .md. It never overwrites a file.",
  examples: ["qproof new my-paper", "qproof new notes.md"],
  run({ operands: [path], json }): void {
    const isFile = /\.md$/i.test(path);
    const file = isFile ? path : join(path, "paper.md");
    if (basename(path) === "") throw new InputError("Name the paper, as in: qproof new my-paper");
    writingTo(file, () => {
      Deno.mkdirSync(dirname(file), { recursive: true });
      const hasPaper = !isFile && Deno.readDirSync(path).some(({ name }) => /\.md$/i.test(name));
      if (hasPaper) throw new InputError(`Cannot start a paper in ${path}: it holds one already.`);
    });
    writeWholeFile(file, Deno.readFileSync(TEMPLATE), { isNew: true });
    if (json) return printJson({ file });
    const next = table([
      [`qproof serve ${shellWord(path)}`, "its site, which follows each save"],
      [`qproof verify ${shellWord(path)}`, "every step on many numbers"],
    ]);
    print(`Wrote ${file}. Next:`, ...indent(next));
  },
};
