/** The live example of the home page: one statement on the reader's numbers, and one step of it. */
import { keyOf, link } from "../display/links.ts";
import { definitionsIn } from "../statements/clauses.ts";
import { variablesOf } from "../statements/compiled.ts";
import type { Paper } from "../statements/paper.ts";
import type { ExhibitView } from "./proof_page/exhibit_view.ts";
import type { Choice, RunView } from "./proof_page/run_view.ts";
import { definitionTex, tex } from "./proof_page/tex.ts";
import type { StatementQuery } from "./statement_query.ts";

/** Of the paper's showpiece, or else its first statement. Other keys of the address are dropped. */
export function showpieceQuery(paper: Paper, url: URL): StatementQuery | undefined {
  const [chosen = ""] = paper.document.showpiece?.split("/") ?? [];
  const id = paper.has(chosen) ? chosen : paper.statements[0]?.id;
  if (id === undefined) return;
  const keys = [...variablesOf(paper.compiled(id)).map(keyOf), "move"];
  const typed = Object.fromEntries([...url.searchParams].filter(([key]) => keys.includes(key)));
  return { id, typed };
}

/** The home page on the numbers of a link to a statement's page. */
export function atHome(href: string): string {
  return link("/", Object.fromEntries(new URLSearchParams(href.split("?")[1])));
}

export function choicesAtHome(choices: readonly Choice[]): Choice[] {
  return choices.map((choice) => ({ ...choice, href: atHome(choice.href) }));
}

export interface Scene {
  /** In TeX: the names that the claim needs, the claim, and the claim on numbers. */
  definitions: string[];
  claim: string;
  lines: string[];
  figure?: ExhibitView;
}

/** The paper's chosen step. If these numbers take another case, a conclusion of that case. */
export function sceneOf(paper: Paper, id: string, run: RunView): Scene | undefined {
  const { steps, definitions } = paper.compiled(id);
  const taken = steps.flatMap((step, i) => {
    const view = run.steps[i];
    if (!view || view.status === "other-case") return [];
    return { step, view, figure: view.exhibits.find(({ ellipse, table }) => ellipse ?? table) };
  });
  const conclusions = taken.filter(({ step }) => step.isConclusion);
  const shown = taken.find(({ step }) => `${id}/${step.id}` === paper.document.showpiece) ??
    conclusions.find(({ figure }) => figure?.ellipse) ?? conclusions[0];
  if (!shown) return;
  const { step, view, figure } = shown;
  return {
    definitions: definitionsIn([step.claim], definitions).map(definitionTex),
    claim: tex(step.claim),
    lines: step.forEach ? [] : view.readings[0]?.lines ?? [],
    figure: figure?.ellipse ? { ...figure, table: undefined } : figure,
  };
}
