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
  options: {
    from: { value: "PATH", help: "start from a TeX manuscript: a file, a folder or an archive" },
  },
  examples: ["qproof new my-paper", "qproof new notes.md", "qproof new my-paper --from paper.tex"],
  async run({ operands: [path], json, value }): Promise<void> {
    const isFile = /\.md$/i.test(path);
    const file = isFile ? path : join(path, "paper.md");
    if (basename(path) === "") throw new InputError("Name the paper, as in: qproof new my-paper");
    const from = value("from");
    const text = from === undefined ? Deno.readFileSync(TEMPLATE) : await paperFrom(from);
    writingTo(file, () => {
      Deno.mkdirSync(dirname(file), { recursive: true });
      const hasPaper = !isFile && Deno.readDirSync(path).some(({ name }) => /\.md$/i.test(name));
      if (hasPaper) throw new InputError(`Cannot start a paper in ${path}: it holds one already.`);
    });
    writeWholeFile(file, text, { isNew: true });
    if (json) return printJson({ file });
    const next = table([
      [`qproof serve ${shellWord(path)}`, "its site, which follows each save"],
      [`qproof verify ${shellWord(path)}`, "every step on many numbers"],
    ]);
    print(`Wrote ${file}. Next:`, ...indent(next));
  },
};

async function paperFrom(path: string): Promise<string> {
  const { readManuscriptAt } = await import("../paper_files/manuscript.ts");
  const { formulasInContext } = await import("../review/prose/context.ts");
  const { isListed } = await import("../review/listed.ts");
  const { findingsOf } = await import("./review.ts");
  const { toMarkdown } = await import("../review/to_markdown.ts");
  const manuscript = readManuscriptAt(path);
  const listed = formulasInContext(manuscript).filter(isListed);
  const findings = await findingsOf(listed, 1);
  return toMarkdown(manuscript, new Map(listed.map(({ formula }, i) => [formula, findings[i]])));
}
