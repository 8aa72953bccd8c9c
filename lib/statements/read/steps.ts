/** Reads the cases and the steps of a statement, each with the names that stand before it. */
import { letterOf, namesake } from "../../syntax/letters.ts";
import { type Domain, parseDomain } from "../../syntax/read/domain.ts";
import { parse } from "../../syntax/read/parse.ts";
import { type Context, declare, knownGiven, knownIn } from "../../syntax/read/reading.ts";
import { didYouMean, TextError } from "../../syntax/read/text_error.ts";
import { apply, type Expr, literal, type Scope, type Type } from "../../syntax/tree.ts";
import type { CompiledCase, CompiledExhibit, CompiledStatement } from "../compiled.ts";
import type { CompiledStep } from "../compiled.ts";
import type { Case, Exhibit, Statement, Step, Use } from "../statement.ts";
import { Bindings } from "./bindings.ts";
import { originOf, withoutStop } from "./places.ts";
import type { Reader, Situation } from "./reader.ts";
import { asGiven } from "../../functions/irrational.ts";
import { assumedIn } from "../clauses.ts";

/** What a faulty claim is taken for, so that the lines that name it can be read. */
const UNREAD = literal(true);

/** The steps, with each conclusion at the place where it is reached. */
export function inProofOrder({ steps, conclusions }: Statement): Step[] {
  const ordered = [...steps];
  const placed = conclusions.toSorted((s, t) => (s.position ?? 1e9) - (t.position ?? 1e9));
  for (const conclusion of placed) ordered.splice(conclusion.position ?? 1e9, 0, conclusion);
  return ordered;
}

/** A place in the proof: what the lines before it have said, and what its letters mean. */
interface Standpoint extends Situation {
  bindings: Bindings;
  /** The names of the letters that an `each` or a table has brought in. */
  locals: ReadonlyMap<string, string>;
}

export class StepReader {
  /** What holds after 0, 1, 2, … of the given clauses, and how many definitions those make. */
  readonly #situations: [Situation, definitions: number][] = [];

  constructor(private readonly statement: CompiledStatement, private readonly reader: Reader) {}

  /** To be called before the first given clause is read, and after each. */
  noteSituation(situation: Situation): void {
    this.#situations.push([situation, this.statement.definitions.length]);
  }

  readCase(id: string, { label, when, within: outer, place, givenBefore }: Case): void {
    const here = this.#standpoint(givenBefore, outer);
    const passage = { text: when, place, name: `case ${id}` };
    const attempt = <T>(read: (text: string, context: Context) => T): T | undefined =>
      this.reader.attempt(passage, here, read);
    const read = attempt((text, context) => formula(text, here, "truth", context)) ?? UNREAD;
    const own = asGiven(read, assumedIn(this.statement.clauses));
    const within = attempt(() => this.#caseCalled(outer));
    const condition = within ? apply("and", "truth", within.condition, own) : own;
    this.statement.cases.push({ id, label, own, condition, within });
  }

  readStep(source: Step): CompiledStep {
    const { statement, reader } = this;
    const { id, place } = source;
    const name = `step ${id}`;
    const passage = { text: source.claim, place, name };
    let here = this.#standpoint(source.givenBefore, source.case);
    const split = reader.attempt(passage, here, () => {
      if (statement.steps.some((step) => step.id === id)) {
        throw new TextError("The id is taken.", 0);
      }
      return this.#caseCalled(source.case);
    });
    if (split) here = { ...here, known: knownGiven(here.known, split.condition) };
    const forEach = source.forEach === undefined ? undefined : reader.attempt(
      { text: source.forEach, place: source.eachPlace, name },
      here,
      (text, context) => this.#domain(text, here, context),
    );
    const isUnread = source.forEach !== undefined && !forEach;
    const within = inside(here, forEach);
    const body = !isUnread && reader.attempt(passage, within, (text, context) => {
          const body = formula(text, within, "truth", context);
          reader.sizes.check(body, 0);
          return body;
        }) || UNREAD;
    const reached = this.#standpoint(source.givenBeforeReached ?? source.givenBefore, source.case);
    const step: CompiledStep = {
      id,
      source,
      isConclusion: statement.source.conclusions.includes(source),
      body,
      claim: quantified(body, forEach),
      forEach,
      case: split,
      from: this.#premises(source),
      uses: isUnread
        ? []
        : (source.uses ?? []).map((use) => this.#use(use, inside(reached, forEach), name)),
      exhibits: (source.exhibits ?? []).flatMap((exhibit) =>
        reader.attempt(
          { text: "", place: exhibit.place, name },
          reached,
          (_, context) => this.#exhibit(exhibit, reached, context),
        ) ?? []
      ),
      definitions: [],
    };
    statement.steps.push(step);
    if (place) statement.origins.set(step, originOf(withoutStop(source.claim), place));
    return step;
  }

  #standpoint(givenBefore: number | undefined, split: string | undefined): Standpoint {
    const [situation, definitions] = this.#situations.at(givenBefore ?? -1)!;
    const bindings = new Bindings(this.statement, definitions, split);
    return { ...situation, scope: bindings.scope(situation.scope), bindings, locals: new Map() };
  }

  /** A later `let` or `for` may take a letter that runs through a set here. */
  #localName(letter: string): string {
    return this.statement.scope.has(letter) ? namesake(letter, "local") : letter;
  }

  #domain(text: string, here: Standpoint, context: Context): Domain {
    const { names, set } = parseDomain(text, here.scope, context);
    return {
      names: names.map((letter) => this.#localName(letter)),
      set: asGiven(here.bindings.bound(set), assumedIn(this.statement.clauses)),
    };
  }

  #caseCalled(id: string | undefined): CompiledCase | undefined {
    const found = this.statement.cases.find((split) => split.id === id);
    if (id && !found) throw new TextError(`Nothing before this is called ${id}.`, 0);
    return found;
  }

  /** A hypothesis may be named too, though every step has them all. */
  #premises({ id: own, from = [], fromPlace }: Step): CompiledStep[] {
    const { steps, hypotheses, source } = this.statement;
    const passage = { text: from.join(", "), place: fromPlace, name: `step ${own}` };
    return [...new Set(from)].flatMap((id) =>
      this.reader.attempt(passage, this.#situations[0][0], () => {
        const found = steps.find((step) => step.id === id);
        if (found || hypotheses.some((hypothesis) => hypothesis.id === id)) return found;
        const advice = inProofOrder(source).some((step) => step.id === id)
          ? " A step follows only from earlier ones."
          : didYouMean(id, [...steps, ...hypotheses].map((other) => other.id));
        const at = from.slice(0, from.indexOf(id)).reduce((sum, { length }) => sum + length + 2, 0);
        throw new TextError(`Nothing before this is called ${id}.${advice}`, at);
      }) ?? []
    );
  }

  #use(use: Use, here: Standpoint, name: string): CompiledStep["uses"][number] {
    const substitution = Object.entries(use.with).flatMap(([letter, text]) => {
      const value = this.reader.attempt(
        { text, place: use.place, name },
        here,
        (text, context) => formula(text, here, undefined, context),
      );
      return value ? [[letter, value] as [string, Expr]] : [];
    });
    return { statement: use.statement, substitution };
  }

  #exhibit(exhibit: Exhibit, here: Standpoint, context: Context): CompiledExhibit {
    const optional = (text: string | undefined, at: Standpoint, type: Type): Expr | undefined =>
      text === undefined ? undefined : formula(text, at, type, context);
    const { caption } = exhibit;
    if (exhibit.kind === "table") {
      const over = this.#domain(exhibit.over, here, context);
      const row = inside(here, over);
      const { columns, hasTotal = false } = exhibit;
      if (columns.length === 0) throw new TextError("A table needs a line of columns.", 0);
      const typeAt = (i: number): Type | undefined =>
        hasTotal && i === columns.length - 1 ? "number" : undefined;
      return {
        kind: "table",
        caption,
        over,
        where: optional(exhibit.where, row, "truth"),
        columns: columns.map((column, i) => formula(column, row, typeAt(i), context)),
        mark: optional(exhibit.mark, row, "truth"),
        hasTotal,
      };
    }
    const over = exhibit.over ? this.#domain(exhibit.over, here, context) : undefined;
    const [x, y] = unknownsIn(here.scope).map((letter) => this.#localName(letter));
    const point = inside(here, { names: [x, y], set: apply("set", "set of tuple 2") });
    return {
      kind: "solutions",
      caption,
      over,
      unknowns: [x, y],
      form: formula(exhibit.form, here, "tuple 3", context),
      value: formula(exhibit.value, here, "number", context),
      formulas: (exhibit.formulas ?? [])
        .map((text) => formula(text, inside(here, over), "tuple 2", context)),
      mark: optional(exhibit.mark, point, "truth"),
      term: optional(exhibit.term, point, "number"),
    };
  }
}

function formula(text: string, here: Standpoint, type: Type | undefined, context: Context): Expr {
  return here.bindings.bound(parse(text, here.scope, type, context), here.locals);
}

function inside(here: Standpoint, domain: Domain | undefined): Standpoint {
  if (!domain) return here;
  const { names, set } = domain;
  const letters = names.map(letterOf);
  return {
    ...here,
    scope: new Map([...here.scope, ...declare(new Map(), letters, set.type, 0)]),
    known: knownIn(here.known, letters, set),
    locals: new Map(names.map((name) => [letterOf(name), name])),
  };
}

function quantified(body: Expr, domain: Domain | undefined): Expr {
  if (!domain) return body;
  const { names, set } = domain;
  return { kind: "bind", type: "truth", binder: "all", names, args: [set, body] };
}

/** X and Y, unless the statement has a use for them. */
export function unknownsIn(scope: Scope): readonly [string, string] {
  for (let i = 0;; i++) {
    const names = [`X${i || ""}`, `Y${i || ""}`] as const;
    if (!names.some((name) => scope.has(name))) return names;
  }
}
