/** Has Coq check what has changed since the record was made, or replay the whole record. */
import { axiomName, provedIn, theoremsFile } from "./project.ts";
import {
  currentEntry,
  type Entry,
  type ProofRecord,
  type Sources,
  statementHash,
} from "./record.ts";
import { type OpenLemma, searchLemmas } from "./search.ts";
import { derivationsOf } from "./status.ts";
import { swept, triedHash } from "./sweeps.ts";
import type { CoqRunner } from "./coq_runner.ts";

export interface Certification {
  sources: Sources;
  record: ProofRecord;
  runner: CoqRunner;
}

export interface Outcome {
  entry: Entry;
  open: OpenLemma[];
  /** Why Coq refused the file that joins the closed lemmas. They are then all open. */
  refusal?: string;
}

/** With `only`, just the steps with those ids are tried, and the outcome is not for the record. */
export async function certify(
  id: string,
  { sources, record, runner }: Certification,
  only?: readonly string[],
): Promise<Outcome> {
  const { paper } = sources.translations;
  const coq = sources.translations.of(id);
  const earlier = Object.hasOwn(record.statements, id) ? record.statements[id] : undefined;
  const hash = statementHash(sources, id);
  const tried = triedHash(paper, id, hash);
  const { sweep, instance } = earlier && (earlier.tried === tried || only)
    ? earlier
    : swept(paper, id);
  const entry: Entry = { hash, tried, sweep, lemmas: {} };
  if (coq.isCited || coq.reason || sweep !== "holds") return { entry, open: [] };
  entry.instance = instance;
  const isDone = Object.values(earlier?.lemmas ?? {}).every(([, by]) => by !== "open");
  if (earlier?.tried === tried && isDone && !only) return { entry: earlier, open: [] };
  await runner.ready();
  return runner.inTurn(async () => {
    const session = runner.session();
    const onLemma = (key: string): void => runner.onProgress(`${id}: ${key}`);
    const open = await searchLemmas(id, entry, { sources, session, earlier, only, onLemma })
      .finally(() => session.close());
    const isAsBefore = JSON.stringify(earlier) === JSON.stringify({ ...earlier, ...entry });
    if (only || isAsBefore) return { entry, open };
    runner.onProgress(`${id}: putting the theorem together`);
    const refusal = await runner.judge(id, entry);
    return { entry: refusal ? { ...entry, tried: "", lemmas: {} } : entry, open, refusal };
  });
}

/** Where the record says something else than the sweeps and Coq do now. */
export async function differences(
  ids: readonly string[],
  job: Certification,
): Promise<[id: string, text: string][]> {
  const { sources, record, runner } = job;
  await runner.ready();
  const replayed = await Promise.all(ids.map((id) => runner.inTurn(() => replay(id, job))));
  const found = replayed.flatMap((text, i): [string, string][] => text ? [[ids[i], text]] : []);
  if (found.length > 0) return found;
  const all = derivationsOf(sources, record);
  const certificates = Object.fromEntries(ids.map((id) => [id, all[id]]));
  runner.onProgress("joining the theorems");
  const { isAccepted, output } = await runner.compile(
    "Theorems",
    theoremsFile(sources, record, certificates),
  );
  const printed = output.split(/^Constant \S*proved_.*$/m).slice(1);
  return provedIn(sources, certificates).flatMap((id, i): [string, string][] => {
    const assumed = [...(printed[i] ?? "").matchAll(/^([\w.']+)\s+:/gm)].map(([, name]) => name);
    const recorded = certificates[id].restsOn.map((cited) => axiomName(sources, cited));
    const isSame = isAccepted && assumed.sort().join() === recorded.sort().join();
    return isSame
      ? []
      : [[id, `Coq does not derive it from just what it rests on.\n${printed[i] ?? output}`]];
  });
}

async function replay(
  id: string,
  { sources, record, runner }: Certification,
): Promise<string | undefined> {
  runner.onProgress(id);
  const entry = currentEntry(record, sources, id);
  if (!entry) return "The record does not have it as it is now. Run qproof certify.";
  const { sweep } = swept(sources.translations.paper, id);
  if (sweep !== entry.sweep) return `Its sweep is recorded as “${entry.sweep}”, and is “${sweep}”.`;
  return Object.keys(entry.lemmas).length > 0 ? await runner.judge(id, entry) : undefined;
}
