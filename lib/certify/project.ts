/** A paper as a Coq project: its statements, a file for each proof, and one that joins them. */
import { join } from "node:path";
import { writeWholeFile } from "../disk/whole_file.ts";
import type { Certificate } from "../statements/certificate.ts";
import { libraryNames, libraryText } from "./library.ts";
import { closedIn, type ProofRecord, type Sources } from "./record.ts";
import { inDependencyOrder } from "./status.ts";
import { ancestry, assumedBy, citedProposition, proofFile } from "./theorem.ts";
import { conclusionsOf, type CoqStatement, definitionOf, universal } from "./translation.ts";

/** Decisions.v is not imported, so it lends its instances and can give no name another meaning. */
const TRUSTED = "From QProof Require Import Definitions.\nFrom QProof Require Decisions.";

const MAKEFILE = `# Checks every proof, and prints what each theorem assumes.
all: CoqMakefile
\t$(MAKE) -f CoqMakefile

%.vo: CoqMakefile
\t$(MAKE) -f CoqMakefile $@

CoqMakefile: _CoqProject
\tcoq_makefile -f _CoqProject -o CoqMakefile
`;

export function statementsFile({ translations }: Sources, ids: readonly string[]): string {
  const defined = ids.map((id) => translations.of(id)).filter(definitionOf);
  return [
    "(** The statements of the paper, as qproof translates them. *)\n" + TRUSTED,
    ...defined.map((coq) =>
      `${definitionOf(coq)}\n#[global] Hint Unfold ${coq.name} : statements.`
    ),
  ].join("\n\n") + "\n";
}

export function proofFileName({ name }: CoqStatement): string {
  return `Proof_${name}`;
}

/** The name of the axiom for an id of `restsOn`. */
export function axiomName({ translations }: Sources, id: string): string {
  const [statement, step] = id.split("/");
  const { name, steps } = translations.of(statement);
  return `cited_${name}${step ? `__${steps.find((one) => one.step.id === step)!.name}` : ""}`;
}

export function provedIn(sources: Sources, certificates: Record<string, Certificate>): string[] {
  return inDependencyOrder(sources, Object.keys(certificates))
    .filter((id) => certificates[id]?.status === "proved");
}

/** The only file with axioms: one for each cited result that a proved statement rests on. */
export function theoremsFile(
  sources: Sources,
  record: ProofRecord,
  certificates: Record<string, Certificate>,
): string {
  const { translations } = sources;
  const proved = provedIn(sources, certificates);
  const axioms = [...new Set(proved.flatMap((id) => certificates[id].restsOn))].map((id) => {
    const [statement, label] = id.split("/");
    const coq = translations.of(statement);
    const step = coq.steps.find((one) => one.step.id === label);
    return `Axiom ${axiomName(sources, id)} : ${
      step ? citedProposition(coq, step) : universal(coq)
    }.`;
  });
  const theorems = proved.map((id) => {
    const coq = translations.of(id);
    const steps = ancestry(coq, conclusionsOf(coq), closedIn(record.statements[id]));
    const [used, cited] = assumedBy(translations, steps);
    const args = [
      ...used.map(({ name, isCited }) => isCited ? `cited_${name}` : `proved_${name}`),
      ...cited.map(({ step }) => axiomName(sources, `${id}/${step.id}`)),
    ];
    return [
      `From Paper Require ${proofFileName(coq)}.`,
      `Theorem proved_${coq.name} : ${universal(coq)}.`,
      `Proof. exact (${[`${proofFileName(coq)}.proof`, ...args].join(" ")}). Qed.`,
      `Locate proved_${coq.name}.\nPrint Assumptions proved_${coq.name}.`,
    ].join("\n");
  });
  const preamble = `${TRUSTED}\nFrom Paper Require Import Statements.`;
  return [preamble, axioms.join("\n"), ...theorems].join("\n\n") + "\n";
}

export function exportProject(
  folder: string,
  sources: Sources,
  record: ProofRecord,
  certificates: Record<string, Certificate>,
): void {
  const ids = Object.keys(certificates);
  const proofOf = (id: string): [string, string] => [
    `paper/${proofFileName(sources.translations.of(id))}.v`,
    proofFile(sources, id, record.statements[id]),
  ];
  const files = new Map([
    ...libraryNames().map((name) => [`library/${name}.v`, libraryText(name)] as const),
    ["paper/Statements.v", statementsFile(sources, ids)],
    ...ids.filter((id) => Object.keys(certificates[id].steps).length > 0).map(proofOf),
    ["paper/Theorems.v", theoremsFile(sources, record, certificates)],
  ]);
  const list = ["-Q library QProof", "-Q paper Paper", "-arg -w -arg -all", ...files.keys(), ""];
  files.set("_CoqProject", list.join("\n")).set("Makefile", MAKEFILE);
  for (const [name, text] of files) writeWholeFile(join(folder, name), text);
}
