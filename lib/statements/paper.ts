/** Statements that may use one another, and the text around them. */
import { Refusal } from "../base/errors.ts";
import { didYouMean } from "../syntax/read/text_error.ts";
import type { CompiledStatement } from "./compiled.ts";
import { blankDocument, type Document } from "./document.ts";
import { methodTable } from "./run/method_table.ts";
import type { MethodTable } from "./run/methods.ts";
import { compileStatement } from "./read/compile.ts";
import type { Statement } from "./statement.ts";

/** A paper as plain data, which can go to a worker or be stored as JSON. */
export interface PaperData {
  statements: readonly Statement[];
  document: Document;
}

export class Paper implements PaperData {
  #places: Map<string, number>;
  #compiled = new Map<string, CompiledStatement>();
  #users?: Map<string, string[]>;

  constructor(
    readonly statements: readonly Statement[],
    readonly methods: MethodTable,
    readonly document: Document = blankDocument(),
  ) {
    this.#places = new Map(statements.map(({ id }, i) => [id, i]));
  }

  static from({ statements, document }: PaperData): Paper {
    return new Paper(statements, methodTable(document.methods, statements), document);
  }

  get data(): PaperData {
    return { statements: this.statements, document: this.document };
  }

  /** What it takes to run one statement: that one, and those that it applies. */
  excerpt(id: string): PaperData {
    const { methods, macros } = this.document;
    const ids = this.#inOrder([...this.uses(id), id]);
    const document = { ...blankDocument(), methods, macros };
    return { statements: ids.map((id) => this.source(id)), document };
  }

  has(id: string): boolean {
    return this.#places.has(id);
  }

  source(id: string): Statement {
    if (this.has(id)) return this.statements[this.#places.get(id)!];
    const advice = didYouMean(id, [...this.#places.keys()]);
    throw new Refusal("not-found", `The paper has no statement “${id.slice(0, 60)}”.${advice}`);
  }

  /** Parsed on first use, so that a cold start pays for one page and not for the paper. */
  compiled(id: string): CompiledStatement {
    if (!this.#compiled.has(id)) this.#compiled.set(id, compileStatement(this.source(id)));
    return this.#compiled.get(id)!;
  }

  /** The statements that the steps of `id` apply, in the order of the paper. */
  uses(id: string): string[] {
    const { steps, conclusions } = this.source(id);
    const uses = [...steps, ...conclusions].flatMap((step) => step.uses ?? []);
    return this.#inOrder(uses.map((use) => use.statement));
  }

  usedBy(id: string): string[] {
    if (!this.#users) {
      this.#users = new Map(this.statements.map(({ id }) => [id, []]));
      for (const { id: user } of this.statements) {
        for (const used of this.uses(user)) this.#users.get(used)!.push(user);
      }
    }
    return this.#users.get(id) ?? [];
  }

  /** `id` and all that it rests on, in the order of the paper. */
  ancestry(id: string): string[] {
    const found = new Set([id]);
    for (const member of found) for (const used of this.uses(member)) found.add(used);
    return this.#inOrder(found);
  }

  #inOrder(ids: Iterable<string>): string[] {
    return [...new Set(ids)].filter((id) => this.has(id))
      .sort((u, v) => this.#places.get(u)! - this.#places.get(v)!);
  }
}
