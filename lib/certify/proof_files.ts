/** The scripts and the record that lie beside a paper. */
import { join } from "node:path";
import { unreadable } from "../disk/unreadable.ts";
import { Paper } from "../statements/paper.ts";
import { decodeText, plainLines } from "../statements/read/decode.ts";
import type { Problem } from "../statements/statement.ts";
import { libraryText } from "./library.ts";
import { type ProofRecord, readRecord, type Sources } from "./record.ts";
import { readScripts, type Script } from "./scripts.ts";
import { certificatesOf } from "./status.ts";
import { Translations } from "./translation.ts";

export interface ProofFiles {
  sources: Sources;
  record: ProofRecord;
  recordPath: string;
  /** The file for the scripts of one statement. */
  scriptPath(id: string): string;
  /** What is wrong with the scripts that have been looked at. */
  problems: Problem[];
}

function textAt(path: string): string | undefined {
  try {
    return plainLines(decodeText(Deno.readFileSync(path)));
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
    throw unreadable(path, error);
  }
}

/** In a paper's folder: proofs.json and scripts/. Beside notes.md: notes.proofs.json and notes.scripts/. */
function companionPath(path: string, name: string): string {
  return Deno.statSync(path).isDirectory
    ? join(path, name)
    : `${path.replace(/\.\w+$/, "")}.${name}`;
}

export function recordPathOf(path: string): string {
  return companionPath(path, "proofs.json");
}

export function proofFilesOf(paper: Paper, path: string): ProofFiles {
  const recordPath = recordPathOf(path);
  const scriptPath = (id: string): string => join(companionPath(path, "scripts"), `${id}.v`);
  const problems: Problem[] = [];
  const scripts = new Map<string, Map<string, Script>>();
  const scriptsOf = (id: string): Map<string, Script> => {
    if (!scripts.has(id)) {
      scripts.set(id, readScripts(textAt(scriptPath(id)) ?? "", scriptPath(id), problems));
    }
    return scripts.get(id)!;
  };
  const definitions = libraryText("Definitions");
  const sources = { translations: new Translations(paper), scriptsOf, definitions };
  const record = readRecord(textAt(recordPath), recordPath);
  return { sources, record, recordPath, scriptPath, problems };
}

/** The paper with what its record, if it has one, says of each statement. */
export function withCertificates(paper: Paper, path: string): Paper {
  const { sources, record } = proofFilesOf(paper, path);
  if (Object.keys(record.statements).length === 0) return paper;
  const certificates = certificatesOf(sources, record);
  return Paper.from({ ...paper.data, document: { ...paper.document, certificates } });
}
