/** What `by`, `erratum` and the front matter point to: it exists, it fits, and it is no circle. */
import { letterOf } from "../../syntax/letters.ts";
import { didYouMean } from "../../syntax/read/text_error.ts";
import { describeType } from "../../functions/type_rules.ts";
import {
  type CompiledStatement,
  type CompiledStep,
  variablesOf,
} from "../../statements/compiled.ts";
import type { Document } from "../../statements/document.ts";
import { placeIn, startOf } from "../../statements/read/places.ts";
import type { Place, Problem, Statement, Use } from "../../statements/statement.ts";
import type { Type } from "../../syntax/tree.ts";
import { idNamedBy, numberOf } from "./headings.ts";

export class References {
  readonly #ids = new Map<string, string>();

  constructor(
    private readonly statements: ReadonlyMap<string, CompiledStatement>,
    document: Document,
    private readonly unclaimed: ReadonlySet<string>,
    private readonly problems: Problem[],
  ) {
    for (const [alias, id] of Object.entries(document.aliases)) {
      if (statements.has(id)) this.#ids.set(alias.toLowerCase(), id);
    }
    for (const { id, source: { title } } of statements.values()) {
      // “Theorem 2 (Fermat)” is Theorem 2, also where it has an id of its own.
      for (const name of [title, numberOf(title)]) {
        if (name) this.#ids.set(keyOf(name), id);
      }
    }
    for (const id of statements.keys()) this.#ids.set(id.toLowerCase(), id);
  }

  /** The id of the statement that `name` means, or undefined and a problem. */
  find(name: string, place: Place): string | undefined {
    const numbered = idNamedBy(/^\(.*\)$/.test(name) ? `equation ${name}` : name) ?? "";
    const id = this.#ids.get(keyOf(name)) ?? this.#ids.get(numbered);
    if (id) return id;
    const titles = [...this.statements.values()].map(({ source }) => source.title);
    const message = this.unclaimed.has(numbered)
      ? `${name} has no claim line, so nothing follows from it.`
      : `The paper has no statement “${name}”.${didYouMean(name, titles)}`;
    this.problems.push({ ...place, message });
  }

  /** Puts ids for names, and its own letter for each variable left out. True if one was. */
  resolveUses(user: CompiledStatement): boolean {
    let isFilled = false;
    for (const step of user.steps) {
      const uses = step.source.uses ?? [];
      const found = uses.filter((use, i) => {
        const id = this.find(use.statement, use.place!);
        if (!id) return false;
        use.statement = id;
        this.#checkValues(use, step.uses[i]?.substitution ?? []);
        isFilled = this.#fill(use, user, step) || isFilled;
        return true;
      });
      if (uses.length > 0) step.source.uses = found;
    }
    return isFilled;
  }

  #checkValues(use: Use, substitution: CompiledStep["uses"][number]["substitution"]): void {
    const used = this.statements.get(use.statement)!;
    const names = variablesOf(used);
    for (const [name, { type }] of substitution) {
      const wanted = used.scope.get(name) as Type;
      const message = !names.includes(name)
        ? `${used.source.title} has no variable ${name}. It has ${names.join(", ") || "none"}.`
        : wanted !== type &&
          `${name} is ${describeType(wanted)}, but this is ${describeType(type)}.`;
      const text = use.with[name];
      if (message) this.problems.push({ ...placeIn(text, use.place!, startOf(text)), message });
    }
  }

  /** A solved variable that has no namesake here is left to be solved for. */
  #fill(use: Use, user: CompiledStatement, step: CompiledStep): boolean {
    const used = this.statements.get(use.statement)!;
    const left = variablesOf(used).filter((name) => !Object.hasOwn(use.with, name));
    const definedLater = user.steps.slice(user.steps.indexOf(step) + 1).flatMap((later) =>
      later.definitions
    );
    for (const name of left) {
      const type = step.forEach?.names.map(letterOf).includes(name)
        ? used.scope.get(name)
        : !definedLater.some((one) => one.name === name) && user.scope.get(name);
      if (type === used.scope.get(name)) use.with[name] = name;
      else if (used.chosen.some((chosen) => chosen.name === name)) {
        const { title } = used.source;
        const message = `${title} needs a value for ${name}. Write: by ${title} with ${name} = …`;
        this.problems.push({ ...use.place!, message });
      }
    }
    return left.some((name) => Object.hasOwn(use.with, name));
  }
}

function keyOf(name: string): string {
  return name.toLowerCase().replace(/^the /, "").replaceAll("’", "'").replace(/\s+/g, " ");
}

/** A problem for each `by` that closes a circle. The walk keeps its own stack: chains may be long. */
export function circlesIn(statements: readonly Statement[]): Problem[] {
  const byId = new Map(statements.map((statement) => [statement.id, statement]));
  const usesOf = ({ steps, conclusions }: Statement): Use[] =>
    [...steps, ...conclusions].flatMap((step) => step.uses ?? []);
  const states = new Map<Statement, "open" | "done">();
  const problems: Problem[] = [];
  for (const root of statements) {
    if (states.has(root)) continue;
    const path = [{ user: root, uses: usesOf(root) }];
    states.set(root, "open");
    while (path.length > 0) {
      const { user, uses } = path.at(-1)!;
      const use = uses.shift();
      const used = use && byId.get(use.statement);
      if (!use) states.set(path.pop()!.user, "done");
      else if (used && !states.has(used)) {
        states.set(used, "open");
        path.push({ user: used, uses: usesOf(used) });
      } else if (used && states.get(used) === "open") {
        const message = used === user
          ? `${user.title} cannot apply itself.`
          : `${user.title} cannot apply ${used.title}, which rests on it.`;
        problems.push({ ...use.place!, message });
      }
    }
  }
  return problems;
}
