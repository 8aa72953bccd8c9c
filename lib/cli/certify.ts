import { fileURLToPath } from "node:url";
import { InputError } from "../base/errors.ts";
import { type ProofFiles, proofFilesOf } from "../certify/proof_files.ts";
import { certify, differences, type Outcome } from "../certify/certify.ts";
import { coqVersion } from "../certify/coq_process.ts";
import { exportProject } from "../certify/project.ts";
import { recordText } from "../certify/record.ts";
import { certificatesOf, derivationsOf, inDependencyOrder } from "../certify/status.ts";
import { CoqRunner } from "../certify/coq_runner.ts";
import { writeWholeFile } from "../disk/whole_file.ts";
import { filesAt } from "../paper_files/read.ts";
import { readStatementId } from "../input/statement.ts";
import { checkConjecture } from "../search/conjecture/check.ts";
import { readPaperFiles } from "../paper/markdown/read.ts";
import { blankDocument, uncheckedIn } from "../statements/document.ts";
import { Paper } from "../statements/paper.ts";
import { oneOf } from "./arguments.ts";
import { certifyJson, certifyLines, scriptProblems } from "./certify_report.ts";
import { readConjectureFile } from "./check.ts";
import { type ChosenPaper, printWarnings } from "./chosen_paper.ts";
import { type Command, ExitCode, type Invocation } from "./command.ts";
import { JOB_OPTIONS, readJobs, showLine } from "./jobs.ts";
import { indent } from "./layout.ts";
import { print, printJson, warn } from "./output.ts";
import { isPaperPath } from "../paper_files/path.ts";

const SUNS_PAPER = fileURLToPath(new URL("../../papers/sun-constructing-x2", import.meta.url));

export const command: Command = {
  operands: ["[PAPER]", "[ID...]"],
  description: "Has Coq check the proofs of the named statements, or of the whole paper, and " +
    "records the outcome beside it. It redoes only what has changed, and prints the goal of each " +
    "open step. PAPER may also be a conjecture file. It exits with 3 if a statement is neither " +
    "proved nor cited.",
  options: {
    jobs: JOB_OPTIONS.jobs,
    check: { help: "replay the record without timeouts, and exit with 1 if it differs" },
    export: { value: "DIR", help: "write the recorded proofs as a Coq project, for make" },
    step: { value: "LABEL", isRepeatable: true, help: "try only this step, and record nothing" },
  },
  examples: [
    "qproof certify my-paper",
    "qproof certify my-paper lemma-1 --step expand",
    "qproof certify --check --jobs all",
    "qproof certify --export proofs",
  ],
  async run(invocation): Promise<number> {
    const mode = oneOf(invocation, "check", "export", "step");
    const { paper, path, rest } = await chosen(invocation.operands);
    printWarnings(paper);
    const files = proofFilesOf(paper, path);
    const named = rest.map((name) => readStatementId(paper, name));
    const asked = named.length > 0 ? named : paper.statements.map(({ id }) => id);
    const ids = inDependencyOrder(files.sources, asked);
    if (mode === "export") return exported(files, invocation);
    await coqVersion();
    using runner = new CoqRunner(files.sources, ids, readJobs(invocation), showLine);
    if (mode === "check") return await checked(ids, files, runner, invocation.json);

    const only = mode === "step" ? invocation.values("step") : undefined;
    const isStep = (label: string): boolean =>
      label === "instance" ||
      asked.some((id) =>
        [...paper.compiled(id).steps, ...paper.compiled(id).cases].some((one) => one.id === label)
      );
    const unknown = only?.find((label) => !isStep(label));
    if (unknown) throw new InputError(`There is no step “${unknown.slice(0, 60)}” here.`, "step");
    const outcomes = new Map<string, Outcome>();
    const settled = await Promise.allSettled((only ? asked : ids).map(async (id) => {
      const outcome = await certify(id, { ...files, runner }, only);
      outcomes.set(id, outcome);
      if (!only) save(files, id, outcome);
    }));
    showLine("");
    for (const result of settled) if (result.status === "rejected") throw result.reason;
    for (const line of scriptProblems(files, outcomes)) warn(line);
    const certificates = certificatesOf(files.sources, files.record);
    const report = { files, ids: asked, certificates, outcomes, isTrial: only !== undefined };
    if (invocation.json) printJson(certifyJson(report));
    else print(...certifyLines(report));
    if (asked.some((id) => outcomes.get(id)!.entry.sweep === "fails")) return ExitCode.failure;
    const isDone = (id: string): boolean =>
      only ? outcomes.get(id)!.open.length === 0 : /proved|cited/.test(certificates[id].status);
    const isWhole = asked.every(isDone) && uncheckedIn(paper.document).length === 0;
    return isWhole ? ExitCode.success : ExitCode.undecided;
  },
};

/** Sun's paper is read from its folder here, since its scripts and its record are there. */
async function chosen([first, ...rest]: string[]): Promise<Required<ChosenPaper>> {
  const isFile = first &&
    await Deno.stat(first).then(({ isFile }) => isFile, () => /\.txt$/i.test(first));
  if (isFile && !isPaperPath(first)) {
    const { statement, text } = await readConjectureFile(first);
    const warnings = checkConjecture(text).warnings.map((one) => ({ ...one, file: first }));
    const document = { ...blankDocument(), warnings };
    const paper = Paper.from({ statements: [statement.source], document });
    return { paper, path: first, rest };
  }
  const path = first && isPaperPath(first) ? first : SUNS_PAPER;
  const operands = path === first || !first ? rest : [first, ...rest];
  return { paper: readPaperFiles(filesAt(path)), path, rest: operands };
}

/** After each statement, so that Ctrl-C loses little. */
function save({ record, recordPath, sources }: ProofFiles, id: string, { entry }: Outcome): void {
  const before = recordText(record);
  const entries = new Map(Object.entries(record.statements)).set(id, entry);
  record.statements = Object.fromEntries(
    sources.translations.paper.statements.flatMap(({ id }) =>
      entries.has(id) ? [[id, entries.get(id)!]] : []
    ),
  );
  if (recordText(record) !== before) writeWholeFile(recordPath, recordText(record));
}

async function checked(
  ids: string[],
  files: ProofFiles,
  runner: CoqRunner,
  json: boolean,
): Promise<number> {
  const found = await differences(ids, { ...files, runner });
  showLine("");
  if (json) {
    printJson({
      isConfirmed: found.length === 0,
      differences: found.map(([id, message]) => ({ id, message })),
    });
  } else if (found.length > 0) {
    print(...found.flatMap(([id, text]) => [`${id}:`, ...indent(text.split("\n"))]));
  } else {
    const certificates = certificatesOf(files.sources, files.record);
    const report = { files, ids, certificates, outcomes: new Map(), isTrial: false };
    print(...certifyLines(report), "Coq has replayed every proof, and confirms the record.");
  }
  return found.length > 0 ? ExitCode.failure : ExitCode.success;
}

function exported({ sources, record }: ProofFiles, { value, json }: Invocation): number {
  const folder = value("export")!;
  if (Object.keys(record.statements).length === 0) {
    throw new InputError("Nothing is recorded for this paper. Run qproof certify first.");
  }
  exportProject(folder, sources, record, derivationsOf(sources, record));
  const advice = "Run make there: it prints what each theorem assumes.";
  if (json) printJson({ folder });
  else print(`Wrote a Coq project to ${folder}. ${advice}`);
  return ExitCode.success;
}
