/** A reviewed manuscript as a paper in Markdown. All its text is kept, checked or not. */
import { InputError } from "../base/errors.ts";
import type { Begin, Formula, Manuscript, Part, Run } from "../paper/tex/manuscript.ts";
import { linesOf, MACROS } from "./printed.ts";
import type { Finding } from "./reading.ts";
import { Blocks, type Checked, checkedIn, fenced } from "./to_markdown_blocks.ts";

/** Takes a formula into a statement, and gives what is to follow it, or nothing if it does not fit. */
type Take = (checked: Checked) => string | undefined;

export function toMarkdown(
  manuscript: Manuscript,
  findings: ReadonlyMap<Formula, Finding>,
): string {
  const { title = "Untitled", authors, parts, problems } = manuscript;
  const ids = new Set<string>(), pieces: string[] = [];
  /** Formulas with hypotheses of their own, which become statements once the text allows it. */
  const apart: string[] = [];
  let isInStatement = false;

  function heading(name: string, note?: string): string {
    const stem = name.toLowerCase().replace(/[^a-z\d.]+/g, "-").replace(/^[^a-z]+|\W+$/g, "");
    let id = stem || "statement";
    for (let k = 2; ids.has(id); k++) id = `${stem || "statement"}-${k}`;
    ids.add(id);
    return `### ${plain(name)}${note ? `: ${plain(note)}` : ""} {#${id}}`;
  }

  function formulaText(formula: Formula, take?: Take): string {
    const tex = texOf(formula), finding = findings.get(formula);
    if (!finding || finding.status === "definition") return tex;
    const { status, text, reason = "", number, line } = finding;
    const marked = (words: string): string => `${tex} *\\[${plain(words).trim()}\\]* `;
    // A failure under a guess is no verdict, so `verify` must not report it as one.
    if (status === "doubtful") return marked(`Doubtful, and not checked here. ${reason}`);
    if (status === "unread") return marked(`Not read. ${reason}`);
    if (status === "other" || !text) return formula.isDisplay ? marked("Not checked.") : tex;
    const checked = checkedIn(text), block = take?.(checked);
    if (block !== undefined) return (reason ? marked(reason) : tex) + block;
    const own = new Blocks(), name = number ? `Equation ${number}` : `The formula of line ${line}`;
    if (!own.addClaims(checked)) return marked("Not checked here, but by qproof review.");
    apart.push(`${heading(name)}\n\n${reason ? marked(reason) : tex}${fenced(own.statement)}`);
    return marked(`Checked apart, under “${name}”.`);
  }

  function runsText(runs: readonly Run[], take?: Take): string {
    return runs.map((run) => run.kind === "words" ? plain(run.text) : formulaText(run, take))
      .join("").replace(/\n\n +/g, "\n\n").trim();
  }

  function prose(some: readonly Part[], take?: Take): string {
    let lead = "";
    return some.flatMap((part) => {
      if (part.kind === "begin" && part.name) lead += `${leadOf(part)} `;
      if (!("runs" in part)) return [];
      const text = lead + runsText(part.runs, take);
      lead = "";
      return [text];
    }).join("\n\n");
  }

  function addProse(text: string): void {
    if (!text) return;
    // Only a heading ends a statement.
    if (isInStatement) pieces.push("### The text goes on");
    pieces.push(text);
    isInStatement = false;
  }

  /** A proof is moved to its statement, wherever the manuscript has it. */
  const moved = new Set<number>();
  function addStatement(at: number, begin: Begin): void {
    const blocks = new Blocks();
    const words = prose(
      parts.slice(at + 1, endOf(parts, at)),
      (checked) => blocks.addClaims(checked) ? "" : undefined,
    );
    if (blocks.statement.length === 0) return addProse(`${leadOf(begin)} ${words}`);
    pieces.push(heading(begin.name, begin.note), words + fenced(blocks.statement));
    isInStatement = true;
    const proof = parts.findIndex((part, i) => i > at && "proves" in part && part.proves === at);
    if (proof < 0) return;
    moved.add(proof);
    pieces.push(
      "#### Proof",
      prose(parts.slice(proof + 1, endOf(parts, proof)), (checked) => {
        const lines = blocks.addSteps(checked);
        return lines && fenced(lines);
      }),
    );
  }

  for (const { file, line, message } of problems) {
    addProse(`*\\[Not read: ${plain(`${file}:${line}: ${message}`)}\\]*`);
  }
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at], end = part.kind === "begin" ? endOf(parts, at) : at;
    if (part.kind === "heading") {
      pieces.push(`## ${runsText(part.runs).replace(/^(?=Proof)/i, "§ ")}`);
      isInStatement = false;
    } else if (part.kind === "begin" && part.role === "other" && !part.name) continue;
    else if (part.kind === "begin" && part.role === "statement") addStatement(at, part);
    else if (!moved.has(at)) addProse(prose(parts.slice(at, end + 1)));
    isInStatement ||= apart.length > 0;
    pieces.push(...apart.splice(0));
    at = end;
  }
  if (ids.size === 0) {
    throw new InputError(
      "Cannot make a paper: no formula could be checked. `qproof review` says why.",
    );
  }
  const body = pieces.join("\n\n").replace(/ +\n/g, "\n").replace(/\n{3,}/g, "\n\n").trim();
  const used = Object.entries(MACROS).filter(([name, tex]) => tex && body.includes(name));
  const front = [
    `title: ${JSON.stringify(title)}`,
    ...authors.length > 0 ? [`author: ${JSON.stringify(authors.join(", "))}`] : [],
    ...used.length > 0 ? [`macros: ${JSON.stringify(Object.fromEntries(used))}`] : [],
  ];
  return `---\n${front.join("\n")}\n---\n\n${body}\n`;
}

function endOf(parts: readonly Part[], begin: number): number {
  for (let at = begin, depth = 0; at < parts.length; at++) {
    depth += Number(parts[at].kind === "begin") - Number(parts[at].kind === "end");
    if (depth === 0) return at;
  }
  return parts.length;
}

function leadOf({ role, name, note }: Begin): string {
  if (role === "item") return plain(name);
  return `**${plain(name.charAt(0).toUpperCase() + name.slice(1))}${
    note ? ` (${plain(note)})` : ""
  }:**`;
}

/** Words that Markdown leaves as they are. */
function plain(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\`*_[\]<>#$|~{}&]/g, "\\$&");
}

function texOf(formula: Formula): string {
  const inner = (tex: string): string =>
    tex.replace(/\s+/g, " ").replace(/(?<!\\)\$([^$]*)\$/g, "\\($1\\)").replaceAll("<!", "< !")
      .replace(/^\{\}/, "").replace(/\\ $/, "").trim();
  if (!formula.isDisplay) return `$${inner(formula.rows.map(({ tex }) => tex).join(" "))}$`;
  return linesOf(formula).map(({ tex, number }) =>
    `\n$$${inner(tex)}${number ? ` \\qquad \\text{(${inner(number)})}` : ""}$$`
  ).join("");
}
