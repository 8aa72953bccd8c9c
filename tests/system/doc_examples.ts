/**
 * Runs the examples of README.md and docs/.
 *
 * - In a `console` block each `$` line is run, and must print the lines under it. An ellipsis
 *   stands for any text, and on a line of its own for any lines.
 * - A block that opens with `file=NAME` is saved under that name for the commands after it.
 * - A `ts` block is run as a module, and each line `expression; // => value` is checked.
 *   `ts ignore` marks a fragment.
 */
import { strictEqual } from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Shell, startShell } from "./qproof.ts";
import { ROOT } from "./server.ts";

export const FENCE = /^(`{3,})(.*)\n([^]*?)^\1$/gm;
export const PAGES = [
  "README.md",
  ...[...Deno.readDirSync(join(ROOT, "docs"))].map((f) => `docs/${f.name}`),
]
  .filter((page) => page.endsWith(".md")).sort();

export function matches(actual: string, expected: string): boolean {
  const pattern = expected.split("\n").slice(0, -1).map((line) =>
    line.trim() === "…"
      ? "(?:.*\n)*?"
      : `${line.trimEnd().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("…", ".*")} *\n`
  );
  return new RegExp(`^${pattern.join("")}$`).test(actual.replace(/([^\n])$/, "$1\n"));
}

async function runSession(shell: Shell, block: string): Promise<void> {
  let status = 0;
  const [stray, ...exchanges] = block.split(/^\$ /m);
  strictEqual(stray, "", "A console block starts with a command.");
  for (const exchange of exchanges) {
    const [, command, expected] = /^((?:.*\\\n)*.*)\n([^]*)$/.exec(exchange)!;
    const { code, stdout } = await shell.run(`(exit ${status})\n${command}`);
    status = code;
    const wanted = expected.replace(/\n+$/, "\n").replace(/^\n$/, "");
    if (!matches(stdout, wanted)) strictEqual(stdout, wanted, `$ ${command}\n${stdout}`);
  }
}

async function runModule(shell: Shell, block: string, name: string): Promise<void> {
  const source = block
    .replace(/from "\.\//g, `from "${pathToFileURL(ROOT).href.replace(/\/$/, "")}/`)
    .replace(
      /^(.+); \/\/ => (.*)$/gm,
      (_, expression, value) => `shown.push([${expression}, ${JSON.stringify(value)}]);`,
    );
  const path = join(shell.folder, `${name}.ts`);
  await Deno.writeTextFile(path, `export const shown = [];\n${source}`);
  const { shown } = await import(pathToFileURL(path).href);
  const squeezed = (text: string) => `${text.replace(/\s/g, "")}\n`;
  for (const [value, expected] of shown) {
    const actual = Deno.inspect(value, { depth: 9, breakLength: Infinity, compact: true });
    if (!matches(squeezed(actual), squeezed(expected))) strictEqual(actual, expected);
  }
}

/** The programs besides qproof that a page's commands run. `certify` stands for Coq. */
export function programsOf(page: string): string[] {
  const commands = [...Deno.readTextFileSync(join(ROOT, page)).matchAll(FENCE)]
    .flatMap(([, , info, block]) => info === "console" && block.match(/^\$ (?:.*\\\n)*.*/gm) || []);
  const names = commands.join("\n").match(
    /(?<=qproof )certify\b|(?<=[$|&;] )(gp|make|parallel)\b/g,
  );
  return [...new Set(names)].map((name) => name.replace("certify", "coqc"));
}

export async function runExamples(page: string, t: Deno.TestContext): Promise<void> {
  const text = await Deno.readTextFile(join(ROOT, page));
  await using shell = await startShell();
  await Deno.symlink(join(ROOT, "examples"), join(shell.folder, "examples"));
  for (const { 2: info, 3: block, index } of text.matchAll(FENCE)) {
    const line = `line ${text.slice(0, index).split("\n").length}`;
    const file = /\bfile=(\S+)/.exec(info)?.[1];
    if (file) await Deno.writeTextFile(join(shell.folder, file), block);
    else if (info === "console") await t.step(line, () => runSession(shell, block));
    else if (info === "ts") await t.step(line, () => runModule(shell, block, line));
  }
}
