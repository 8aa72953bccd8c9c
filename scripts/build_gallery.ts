/** Copies examples/*.txt into a module, since a bundled site cannot read the folder. */
import { writeWholeFile } from "../lib/disk/whole_file.ts";

const EXAMPLES = new URL("../examples/", import.meta.url);
const MODULE = new URL("../lib/lab/example_texts.json", import.meta.url);

export function readExamples(): Record<string, string> {
  const stems = [...Deno.readDirSync(EXAMPLES)]
    .flatMap(({ name }) => name.endsWith(".txt") ? [name.slice(0, -4)] : []);
  const files = stems.sort().map((stem) => `${stem}.txt`);
  return Object.fromEntries(
    files.map((file) => [file, Deno.readTextFileSync(new URL(file, EXAMPLES))]),
  );
}

if (import.meta.main) {
  writeWholeFile(MODULE, `${JSON.stringify(readExamples(), null, 2)}\n`);
}
