/** Puts a statement together from its lines, its prose and its headings. No formula is read here. */
import { didYouMean, TextError } from "../../syntax/read/text_error.ts";
import type { Assume, Case, Place, Problem, Statement, Step, Written } from "../statement.ts";
import { doubtfulComments } from "./comments.ts";
import { type ClaimInCase, narrowedByOpenCase } from "./narrowings.ts";
import { placeIn } from "./places.ts";
import { keywordAdvice, type Row } from "./rows.ts";
import { addToStep } from "./step_lines.ts";

/** `n:m` is a range, so a short label needs a space after its colon. */
const LABEL = /^([\p{L}\d][\p{L}\d-]*)\s*:(?:\s+|(?<=\p{L}{3}[\p{L}\d-]*:)(?!=))/u;

export class StatementBuilder {
  readonly problems: Problem[] = [];
  readonly warnings: Problem[] = [];
  readonly #statement: Statement & Required<Pick<Statement, "cases" | "phases">>;
  readonly #labels = new Map<string, Place>();
  #isInProof = false;
  #prose: string[] = [];
  /** The cases that are open, the outermost first, each with the depth of its heading. */
  #open: { id: string; depth: number }[] = [];
  #depth = 0;
  #sinceCase: ClaimInCase["between"] = "no claim";
  readonly #claimsInCases: ClaimInCase[] = [];
  #reached = 0;
  /** What a `from`, a `cite` or an `erratum` speaks of. */
  #step?: Step;
  #subject?: Step | Assume | Written;

  constructor(
    head: Pick<Statement, "id" | "title" | "summary" | "place">,
    private readonly keywords: readonly string[],
    private readonly hasLabels = true,
  ) {
    const empty = { overview: "", given: [], conclusions: [], steps: [], cases: {}, phases: [] };
    this.#statement = { ...head, ...empty };
  }

  prose(markdown: string): void {
    this.#prose.push(markdown);
    if (this.#sinceCase === "a claim") this.#sinceCase = "a claim and prose";
  }

  beginProof(): void {
    this.#settleProse();
    this.#isInProof = true;
    [this.#open, this.#depth, this.#step] = [[], 0, undefined];
  }

  /** A heading inside the statement or its proof. Those right under either have the depth 1. */
  heading(title: string, depth: number): void {
    this.#depth = depth;
    this.#open = this.#open.filter((split) => split.depth < depth);
    if (!this.#isInProof) return this.prose(`**${title}**`);
    this.#settleProse();
    this.#statement.phases.push({ title, depth: depth - 1 });
  }

  row(row: Row): void {
    this.warnings.push(...doubtfulComments(row, this.#statement.given));
    try {
      this.#read(row);
    } catch (error) {
      if (!(error instanceof TextError)) throw error;
      this.problems.push({ ...placeIn(row.text, row.place, error.offset), message: error.message });
    }
  }

  finish(): Statement {
    const { conclusions, steps } = this.#statement;
    const last = conclusions.find(({ position }) => position === undefined);
    if (this.#isInProof && last && steps.length > 0) last.why = this.#takeProse();
    this.#settleProse();
    this.warnings.push(...narrowedByOpenCase(this.#statement, this.#claimsInCases));
    return this.#statement;
  }

  #takeProse(): string {
    return this.#prose.splice(0).join("\n\n");
  }

  /** Prose that leads to no step. */
  #settleProse(): void {
    const statement = this.#statement;
    const joined = (before = ""): string =>
      [before, this.#takeProse()].filter(Boolean).join("\n\n");
    if (this.#prose.length === 0) return;
    if (!this.#isInProof) statement.text = joined(statement.text);
    else if (this.#step) this.#step.afterword = joined(this.#step.afterword);
    else statement.overview = joined(statement.overview);
  }

  #read(row: Row): void {
    const { keyword, text, place } = row;
    const statement = this.#statement;
    const split = this.#open.at(-1)?.id;
    switch (keyword) {
      case undefined: {
        const words = this.keywords.includes("step")
          ? "a keyword, such as for, assume, let, claim or step"
          : "for, assume, let or claim";
        const message = `A line starts with ${words}, or with # for a comment.`;
        throw new TextError(message + keywordAdvice(row, this.keywords), 0);
      }
      case "let":
        if (!this.#isInProof) return this.#give({ kind: keyword, text, place });
        return this.#give({ kind: keyword, text, place, isInProof: true, case: split });
      case "macro":
      case "try":
      case "example":
      case "limit":
        return this.#give({ kind: keyword, text, place });
      case "for":
      case "assume":
      case "claim":
        return this.#state(keyword, row);
      case "step":
      case "conclude":
        if (!this.#isInProof) throw new TextError("Put a heading Proof above the first step.", 0);
        return keyword === "step" ? this.#addStep(row) : this.#conclude(row);
      case "case":
        return this.#openCase(row);
      case "named":
      case "within":
        if (!split) throw new TextError(`${keyword} speaks of a case, and none is open.`, 0);
        if (keyword === "named") statement.cases[split].label = text;
        else statement.cases[split].within = text;
        return;
      case "cite":
        if (this.#isInProof && this.#step) this.#step.cited = text.replace(/\s*\n\s*/g, " ");
        else statement.source = text.replace(/\s*\n\s*/g, " ");
        return;
      case "erratum":
        if (!this.#subject) throw new TextError("An erratum follows a hypothesis or a step.", 0);
        this.#subject.erratum = text;
        return;
      default:
        if (!this.#step) throw new TextError(`${keyword} speaks of a step, and none is above.`, 0);
        addToStep(this.#step, row);
    }
  }

  #give(clause: Written | Assume): void {
    this.#statement.given.push(clause);
  }

  /** A row without its label. One that has none is numbered. */
  #labelled({ text, place }: Row, fallback?: string): { id?: string; text: string; place: Place } {
    const [prefix = "", label] = this.hasLabels && LABEL.exec(text) || [];
    const rest = { text: text.slice(prefix.length), place: placeIn(text, place, prefix.length) };
    if (!label && !fallback) return rest;
    const earlier = this.#labels.get(label);
    if (earlier) {
      const message = `The label ${label} is used twice: it is on line ${earlier.line} too.`;
      this.problems.push({ ...place, message });
    }
    return { id: this.#reserve(earlier ? label : label ?? fallback!, place), ...rest };
  }

  #reserve(wanted: string, place: Place): string {
    let id = wanted;
    for (let i = 2; this.#labels.has(id); i++) id = `${wanted}-${i}`;
    this.#labels.set(id, place);
    return id;
  }

  #state(keyword: "for" | "assume" | "claim", row: Row): void {
    const { given, conclusions } = this.#statement;
    if (this.#isInProof) {
      const instead = { for: "each, below a step", assume: "case", claim: "step" }[keyword];
      throw new TextError(`${keyword} belongs above the proof. In a proof, write ${instead}.`, 0);
    }
    if (keyword === "for") {
      return this.#give(this.#subject = { kind: "for", ...this.#labelled(row) });
    }
    const count = keyword === "claim"
      ? conclusions.length
      : given.filter(({ kind }) => kind === "assume").length;
    const stem = keyword === "claim" ? "claim" : "hypothesis";
    const { id, text: claim, place } = this.#labelled(row, `${stem}-${count + 1}`);
    if (keyword === "assume") {
      if (this.#open.length > 0) throw new TextError("Put every assume above the first case.", 0);
      return this.#give(this.#subject = { kind: "assume", id: id!, claim, place });
    }
    const split = this.#open.at(-1)?.id;
    const conclusion = { id: id!, why: "", claim, case: split, givenBefore: given.length, place };
    conclusions.push(this.#subject = this.#step = conclusion);
    if (split) this.#claimsInCases.push({ claim: conclusion, between: this.#sinceCase });
    this.#sinceCase = "a claim";
  }

  /** What a step gets from its place in the proof. */
  #here(): Pick<Step, "why" | "phase"> {
    const { length } = this.#statement.phases;
    this.#reached++;
    return { why: this.#takeProse(), phase: length > 0 ? length - 1 : undefined };
  }

  #addStep(row: Row): void {
    const { steps, given } = this.#statement;
    const { id, text: claim, place } = this.#labelled(row, `step-${this.#reached + 1}`);
    const split = this.#open.at(-1)?.id;
    const step = { id: id!, claim, case: split, givenBefore: given.length, place, ...this.#here() };
    steps.push(this.#subject = this.#step = step);
  }

  #conclude({ text, place }: Row): void {
    const { conclusions, steps, given, cases } = this.#statement;
    const label = text.replace(/\.$/, "") || (conclusions.length === 1 ? conclusions[0].id : "");
    const conclusion = conclusions.find(({ id }) => id === label);
    // The lines below a faulty one are then not taken for those of another step.
    this.#subject = this.#step = { id: "", why: "", claim: "" };
    if (!conclusion) {
      const advice = didYouMean(label, conclusions.map(({ id }) => id));
      throw new TextError(`The statement has no claim called ${label || "that"}.${advice}`, 0);
    }
    if (conclusion.position !== undefined) throw new TextError(`${label} is concluded twice.`, 0);
    const split = this.#open.at(-1)?.id;
    const isInside = (inner?: string, outer?: string): boolean =>
      inner === outer || (inner !== undefined && isInside(cases[inner]?.within, outer));
    const reached = { givenBeforeReached: given.length };
    if (isInside(conclusion.case, split)) {
      const position = this.#reached;
      this.#subject = this.#step = Object.assign(conclusion, { position }, reached, this.#here());
    } else if (isInside(split, conclusion.case)) {
      // It is reached in this case alone, and the whole claim at the end.
      const { claim, forEach, eachPlace, givenBefore } = conclusion;
      const id = this.#reserve(`${label}-${split}`, place);
      const part = { id, claim, forEach, eachPlace, givenBefore, place: conclusion.place };
      steps.push(
        this.#subject = this.#step = { ...part, case: split, ...reached, ...this.#here() },
      );
    } else {
      throw new TextError(`${label} belongs to the case ${conclusion.case}, not to this one.`, 0);
    }
  }

  #openCase({ text, place }: Row): void {
    const { cases, given } = this.#statement;
    const [prefix = "", label] = LABEL.exec(text) ?? [];
    const known = Object.keys(cases);
    this.#sinceCase = "no claim";
    this.#open = this.#open.filter(({ depth }) => depth < this.#depth);
    let id = text;
    if (label || !/^[\p{L}\d][\p{L}\d-]*$/u.test(text)) {
      id = label ?? `case-${known.length + 1}`;
      if (known.includes(id)) {
        this.#open.push({ id, depth: this.#depth });
        throw new TextError(
          `The label ${id} is used twice. To open it again, write: case ${id}`,
          0,
        );
      }
      const within = this.#open.at(-1)?.id;
      const number = Object.values(cases).filter((other) => other.within === within).length + 1;
      const split: Case = {
        label: within ? `${cases[within].label}.${number}` : `Case ${number}`,
        when: text.slice(prefix.length),
        within,
        place: placeIn(text, place, prefix.length),
        givenBefore: given.length,
      };
      cases[id] = split;
    } else if (!known.includes(id)) {
      throw new TextError(`No case above is called ${id}.${didYouMean(id, known)}`, 0);
    }
    this.#open.push({ id, depth: this.#depth });
  }
}
