/** What `certify` prints: the status of each statement, and the goal of each open step. */
import type { ProofFiles } from "../certify/proof_files.ts";
import type { Outcome } from "../certify/certify.ts";
import { problemText } from "../paper/markdown/read.ts";
import type { Certificate } from "../statements/certificate.ts";
import { extentOf } from "../statements/extent.ts";
import { withoutFixes } from "../statements/read/places.ts";
import { indent, wrap } from "./layout.ts";
import { counted } from "../base/english.ts";
import { bold, dim, green, WIDTH, yellow } from "./style.ts";

export interface Report {
  files: ProofFiles;
  ids: readonly string[];
  certificates: Record<string, Certificate>;
  outcomes: ReadonlyMap<string, Outcome>;
  /** Only some steps were tried. */
  isTrial: boolean;
}

const COLOURS = { proved: green, partly: yellow, cited: dim, open: yellow };

export function certifyJson({ files, ids, certificates, outcomes }: Report): unknown {
  const { paper } = files.sources.translations;
  return {
    warnings: withoutFixes(paper.document.warnings),
    statements: ids.map((id) => {
      const { status, restsOn, reason, steps } = certificates[id];
      return {
        id,
        proof: { status, restsOn, reason },
        provedFor: status === "proved" ? extentOf(paper.compiled(id)) : undefined,
        steps: Object.entries(steps).map(([id, { isCertified }]) => ({ id, isCertified })),
        open: outcomes.get(id)?.open.map(({ key, text: goal, trouble }) => ({
          key,
          goal,
          trouble,
        })),
      };
    }),
  };
}

export function certifyLines(report: Report): string[] {
  const { ids, certificates, isTrial } = report;
  const { paper } = report.files.sources.translations;
  const details = ids.flatMap((id) => openLines(report, id));
  if (isTrial) {
    return details.length > 0 ? details : ["Closed. Run certify without --step to record it."];
  }
  const width = ids.reduce((most, { length }) => Math.max(most, length), 0);
  const rows = ids.flatMap((id) => {
    const { status, restsOn, reason } = certificates[id];
    const extent = status === "proved" && extentOf(paper.compiled(id));
    const note = reason ??
      [extent && `for ${extent}`, restsOn.length > 0 && `from ${restsOn.join(", ")}`]
        .filter(Boolean).join("; ");
    const [first = "", ...rest] = wrap(note, Math.max(30, WIDTH - width - 10));
    return [
      `${id.padEnd(width)}  ${COLOURS[status](status.padEnd(6))}  ${first}`.trimEnd(),
      ...indent(rest, width + 10),
    ];
  });
  const counts = Object.keys(COLOURS).flatMap((status) => {
    const { length } = ids.filter((id) => certificates[id].status === status);
    return length > 0 ? [`${length} ${status}`] : [];
  });
  return [...details, ...rows, "", `${counted(ids.length, "statement")}: ${counts.join(", ")}.`];
}

function openLines({ files, outcomes, isTrial }: Report, id: string): string[] {
  const { open = [], refusal } = outcomes.get(id) ?? {};
  const untranslated = isTrial || files.sources.translations.of(id).isCited
    ? []
    : files.sources.translations.of(id).steps.filter(({ reason }) => reason);
  return [
    ...untranslated
      .flatMap(({ step, reason }) => [`${bold(`${id}, step ${step.id} is open`)}: ${reason}.`, ""]),
    ...open.flatMap(({ key, text, trouble }) => [
      bold(`${id}, ${key} is open.`) +
      (trouble ? "" : ` Write its script in ${files.scriptPath(id)}, below a line (* ${key} *)`),
      ...indent((trouble ?? text).split("\n")),
      "",
    ]),
    ...refusal ? [bold(`${id}: Coq refuses the theorem.`), ...indent(refusal.split("\n")), ""] : [],
  ];
}

/** With those for scripts that belong to no lemma, such as after a label has changed. */
export function scriptProblems(
  { sources, problems }: ProofFiles,
  outcomes: ReadonlyMap<string, Outcome>,
): string[] {
  const unused = [...outcomes].flatMap(([id, { entry: { lemmas } }]) =>
    [...sources.scriptsOf(id)].filter(([key]) => Object.keys(lemmas).length > 0 && !(key in lemmas))
      .map(([key, { file, line }]) => ({
        file,
        line,
        column: 1,
        message: `Nothing asks for a script for ${key}.`,
      }))
  );
  return [...problems, ...unused].map(problemText);
}
