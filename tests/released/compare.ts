/** Sets today's answer against a released one. It may say more, and nothing less or else. */

// deno-lint-ignore no-explicit-any
export type Json = any;

/** Stands for any text in a stored answer. */
export const ANY_TEXT = "…";
const PROSE = new Set(
  "message reason claim case formula text printed fault mend read provedFor goal".split(" "),
);
/** Lists that may gain members anywhere. */
const GROWING = new Set(["uses", "anchors", "numbers", "members", "from", "warnings"]);
const STRENGTH: Json = { cited: 0, instances: 1, algebra: 2, residues: 2, finite: 2 };

export interface Break {
  path: string;
  released: Json;
  today: Json;
}

/** An answer as it is stored: without its sentences and typeset formulas. */
export function withoutProse(answer: Json): Json {
  return JSON.parse(JSON.stringify(answer, function (key, value) {
    const isProse = PROSE.has(key) || (key === "title" && "mend" in this);
    return isProse && typeof value === "string" ? ANY_TEXT : value;
  }));
}

export function breaks(released: Json, today: Json, path = "", key = ""): Break[] {
  const broken = [{ path, released, today }];
  if (kindOf(released) !== kindOf(today)) return broken;
  if (Array.isArray(released)) {
    if (GROWING.has(key)) {
      return lost(released, today).map((member) => ({
        path: `${path}/${member.line ?? member}`,
        released: member,
        today: undefined,
      }));
    }
    if (released[0]?.id !== undefined) return breaksById(released, today, path, key);
    if (released.length !== today.length) return broken;
    return released.flatMap((member, i) => breaks(member, today[i], `${path}/${i}`));
  }
  if (kindOf(released) === "object") {
    return Object.entries(withProgress(released, today))
      .flatMap(([name, value]) => breaks(value, today[name], `${path}/${name}`, name));
  }
  const isKept = released === today || released === ANY_TEXT ||
    (key === "evidence" && STRENGTH[today] >= STRENGTH[released]) ||
    // The step of the added statement that applies Theorem 3.1 now follows from it.
    (path === "/gives/algebra" && today === released + 1) ||
    (key === "follows" && today === true) ||
    (key === "verdict" && released === "holds" && today === "proved");
  return isKept ? [] : broken;
}

/** The part of a later release's answer that an earlier one has not promised, if there is any. */
export function additions(earlier: Json, later: Json, key = ""): Json {
  if (later === undefined || breaks(later, earlier, "", key).length === 0) return undefined;
  if (kindOf(earlier) !== kindOf(later)) return later;
  if (kindOf(later) === "object") {
    const added = Object.keys(later)
      .map((name) => [name, additions(earlier[name], later[name], name)]);
    return Object.fromEntries(added.filter(([, value]) => value !== undefined));
  }
  if (!Array.isArray(later)) return later;
  if (GROWING.has(key)) return lost(later, earlier);
  if (later[0]?.id === undefined) return later;
  const added = later.map((member) => ({
    id: member.id,
    ...additions(earlier.find(({ id }: Json) => id === member.id), member),
  }));
  // Statements stay for their order.
  return key === "statements" ? added : added.filter((member) => Object.keys(member).length > 1);
}

function lost(released: Json[], today: Json[]): Json[] {
  return released.filter((member) => !today.some((other) => breaks(member, other).length === 0));
}

function kindOf(value: Json): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

function breaksById(released: Json[], today: Json[], path: string, key: string): Break[] {
  const found = released.flatMap((member) =>
    breaks(member, today.find((other) => other?.id === member.id), `${path}/${member.id}`)
  );
  if (found.length > 0 || key !== "statements") return found;
  // A proof may be rearranged, but the statements are promised in the paper's order.
  const ids = released.map(({ id }) => id);
  return breaks(ids, today.map(({ id }) => id).filter((id) => ids.includes(id)), `${path}/order`);
}

/** The released object as it would be had the release afforded the checks that today's code does. */
function withProgress(released: Json, today: Json): Json {
  if (released.status === "skipped" && today.status === "holds") {
    const { reason: _, ...rest } = released;
    return { ...rest, status: "holds" };
  }
  if (released.steps && released.verdict === "incomplete" && today.verdict === "holds") {
    return { ...released, verdict: "holds" };
  }
  const gained = released.skipped - today.skipped;
  if (gained > 0) return { ...released, held: released.held + gained, skipped: today.skipped };
  return released;
}

/** A released answer that was wrong, and what is right in its place. */
export interface Correction {
  question: string;
  /** As a failure prints it, such as "/json/verdict". */
  path: string;
  today: Json;
  reason: string;
}

/** What breaks without a correction, and each correction that does not describe today's answer. */
export function complaints(
  question: string,
  found: Break[],
  corrections: readonly Correction[],
): string[] {
  const show = (value: Json) => JSON.stringify(value)?.slice(0, 300) ?? "missing";
  const own = corrections.filter((correction) => correction.question === question);
  const excuses = (correction: Correction, { path, today }: Break) =>
    correction.path === path && JSON.stringify(correction.today) === JSON.stringify(today);
  return [
    ...found.filter((one) => !own.some((correction) => excuses(correction, one)))
      .map(({ path, released, today }) => `${path} was ${show(released)}, and is ${show(today)}`),
    ...own.filter((correction) => !found.some((one) => excuses(correction, one)))
      .map(({ path }) => `the correction of ${path} does not apply`),
  ].map((complaint) => `${JSON.stringify(question)}: ${complaint}`);
}
