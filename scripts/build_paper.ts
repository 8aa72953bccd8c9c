/** Stores Sun's paper as a module, since a bare test and a bundled site cannot read its folder. */
import { fileURLToPath } from "node:url";
import { withCertificates } from "../lib/certify/proof_files.ts";
import { writeWholeFile } from "../lib/disk/whole_file.ts";
import { problemText, readPaperFiles } from "../lib/paper/markdown/read.ts";
import type { Paper } from "../lib/statements/paper.ts";

const ROOT = new URL("../", import.meta.url);
const FOLDER = "papers/sun-constructing-x2/";
export const STORED_PAPER: URL = new URL("lib/paper/sun.json", ROOT);

export function readSunsPaper(): Paper {
  const names = [...Deno.readDirSync(new URL(FOLDER, ROOT))]
    .flatMap(({ name }) => name.endsWith(".md") ? [FOLDER + name] : []);
  const paper = readPaperFiles(
    names.map((name) => ({ name, text: Deno.readTextFileSync(new URL(name, ROOT)) })),
  );
  return withCertificates(paper, fileURLToPath(new URL(FOLDER, ROOT)));
}

/** A line to a statement, so that changes to two of them merge. */
export function storedText({ statements, document }: Paper): string {
  const lines = statements.map((statement) => JSON.stringify(statement)).join(",\n");
  return `{"statements":[\n${lines}\n],\n"document":${JSON.stringify(document)}}\n`;
}

if (import.meta.main) {
  const paper = readSunsPaper();
  for (const warning of paper.document.warnings) console.warn(problemText(warning));
  writeWholeFile(STORED_PAPER, storedText(paper));
}
