/** Collects a manuscript's parts, and keeps each `begin` paired with its `end`. */
import type { Begin, Part, Run, Span } from "./manuscript.ts";

const ROLES: [RegExp, Begin["role"]][] = [
  [/^(proof|pf|prf|demo|d[ée]monstration|beweis|preuve|solution)|\bproof\b/i, "proof"],
  [
    /\b(th(eo|m|éo)|lem|cor|prop|conj|claim|fact|identit|congruence|satz|result|observ|assertion)/i,
    "statement",
  ],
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
    for (const { begin } of this.open.splice(depth)) {
      if (this.place?.file === begin.file) begin.endLine = Math.max(begin.line, this.place.line);
      this.parts.push({ kind: "end" });
    }
  }

  /** A proof proves the statement that it names, or else the last one. */
  private link(proof: Begin): void {
    const nameAt = (index: number): string => (this.parts[index] as Begin).name;
    const target = /\bof (?:the )?(.+)/i.exec(proof.name)?.[1];
    const plain = (name: string): string => ` ${name.toLowerCase().replace(/[()]/g, " ")} `;
    const number = target && /\S*\d\S*/.exec(target)?.[0];
    const recent = this.statements.slice(-500);
    const index = !target || /^(the )?(theorem|lemma|proposition|corollary|claim)$/i.test(target)
      ? recent.findLast((i) => this.isProvable(i, target))
      : recent.findLast((i) => plain(target).startsWith(plain(nameAt(i)))) ??
        recent.findLast((i) => target === number && nameAt(i).endsWith(` ${number}`));
    if (index !== undefined) proof.proves = index;
    if (target) proof.name = `proof of ${target}`;
    else proof.name = index === undefined ? "proof" : `proof of ${nameAt(index)}`;
  }

  private isProvable(index: number, kind = ""): boolean {
    return (this.parts[index] as Begin).name.toLowerCase().startsWith(kind.toLowerCase());
  }
}
