/** Collects a manuscript's parts, and keeps each `begin` paired with its `end`. */
import type { Begin, Part, Run, Span } from "./manuscript.ts";

const ROLES: [RegExp, Begin["role"]][] = [
  [/^(proof|pf|prf|demo|d[ée]monstration|beweis|preuve|solution)|\bproof\b/i, "proof"],
  [
    /\b(th(eo|m|éo)|lem|cor|prop|conj|claim|fact|identit|congruence|satz|result|observ|assertion)/i,
    "statement",
  ],
  [/^(problem|exercise)/i, "statement"],
  [/^(d[ée]f|dfn|notation|convention)/i, "definition"],
  [/^(rem|rmk|note)/i, "remark"],
  [/^(example|exa?mp?l?$|ex$)/i, "example"],
  [/^abstract/i, "abstract"],
];

export function roleOf(name: string): Begin["role"] {
  return ROLES.find(([pattern]) => pattern.test(name))?.[1] ?? "other";
}

/** What closes a block that its author began with bare words, such as `{\bf Lemma 2.}`. */
export const BY_HAND = "by hand";
const MAX_DEPTH = 100;

export class Outline {
  readonly parts: Part[] = [];
  /** The paragraph being read. */
  runs: Run[] = [];
  /** Where the last thing printed stands. */
  place?: { file: string; line: number };
  private open: { begin: Begin; closer: string }[] = [];
  private lastEnded?: Begin;
  private statements: number[] = [];

  addWords(text: string): void {
    const last = this.runs.at(-1);
    if (last?.kind === "words") last.text += text;
    else if (last || text.trim()) this.runs.push({ kind: "words", text });
  }

  /** The runs so far, tidied. They are taken away. */
  takeRuns(): Run[] {
    const runs = this.runs;
    this.runs = [];
    return runs.flatMap((run, i): Run[] => {
      if (run.kind !== "words") return [run];
      let text = run.text.replace(/\s+/g, " ").replaceAll("---", "—").replaceAll("--", "–")
        .replaceAll("``", "“").replaceAll("''", "”").normalize();
      if (i === 0) text = text.trimStart();
      if (i === runs.length - 1) text = text.trimEnd();
      return text ? [{ kind: "words", text }] : [];
    });
  }

  endsSentence(): boolean {
    const last = this.runs.findLast((run) => run.kind !== "words" || run.text.trim());
    return !!last &&
      /\.\s*$/.test(last.kind === "words" ? last.text.slice(-20) : last.rows.at(-1)!.tex);
  }

  endParagraph(): void {
    const runs = this.takeRuns();
    if (runs.length > 0) this.parts.push({ kind: "paragraph", runs });
  }

  add(part: Part): void {
    this.endParagraph();
    this.parts.push(part);
  }

  get innermost(): { begin: Begin; closer: string } | undefined {
    return this.open.at(-1);
  }

  begin(role: Begin["role"], name: string, closer: string, span: Span, note?: string): void {
    if (role !== "item" && role !== "other") this.endByHand();
    if (this.open.length >= MAX_DEPTH) this.end(this.innermost!.closer);
    const begin: Begin = { kind: "begin", role, name, ...span, ...(note && { note }) };
    this.add(begin);
    if (role === "statement") this.statements.push(this.parts.length - 1);
    if (role === "proof") this.link(begin);
    this.open.push({ begin, closer });
  }

  /** Ends the innermost block that `closer` ends, and all inside it. */
  end(closer: string): void {
    const index = this.open.findLastIndex((block) => block.closer === closer);
    if (index >= 0) this.endFrom(index);
  }

  endByHand(): void {
    if (this.innermost?.closer === BY_HAND) this.end(BY_HAND);
  }

  endFrom(depth: number): void {
    this.endParagraph();
    this.lastEnded = this.open[depth]?.begin;
    for (const { begin } of this.open.splice(depth)) {
      if (this.place?.file === begin.file) begin.endLine = Math.max(begin.line, this.place.line);
      this.parts.push({ kind: "end" });
    }
  }

  /** A proof proves the statement that it names, or else the one just before it. */
  private link(proof: Begin): void {
    const at = (index: number): Begin => this.parts[index] as Begin;
    const plain = (name: string): string => ` ${name.toLowerCase().replace(/[()]/g, " ")} `;
    const target = /\bproofs? of (?:the )?(.+)/i.exec(proof.name)?.[1];
    const recent = this.statements.slice(-500);
    const isNamed = (index: number): boolean => {
      const [{ name, note = "" }, wanted] = [at(index), plain(target!)];
      return wanted.startsWith(plain(name)) || plain(name).startsWith(wanted) ||
        plain(name).endsWith(wanted) || plain(note) === wanted;
    };
    const isAdjacent = this.lastEnded === at(recent.at(-1)!) && this.parts.at(-2)?.kind === "end";
    const index = !target ? recent.at(-1) : recent.findLast(isNamed) ??
      (isAdjacent && !/^\p{L}+ \S*\d/u.test(target) ? recent.at(-1) : undefined);
    if (index !== undefined) proof.proves = index;
    if (target) proof.name = `proof of ${target}`;
    else proof.name = index === undefined ? "proof" : `proof of ${at(index).name}`;
  }
}
