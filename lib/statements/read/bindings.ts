/** Which meaning a letter has at a place in a proof, where several cases have each defined it. */
import { letterOf, namesake } from "../../syntax/letters.ts";
import { renamed } from "../../syntax/tree.ts";
import { apply, type DefinedFunction, type Expr, type Scope, variable } from "../../syntax/tree.ts";
import type { CompiledStatement, LocalDefinition } from "../compiled.ts";

export class Bindings {
  /** The case of this place, and then those around it. */
  readonly cases: (string | undefined)[] = [];
  readonly #meanings: Map<string, LocalDefinition[]>;

  /** For a place in the case `split`, after the first `count` definitions of the statement. */
  constructor(private readonly statement: CompiledStatement, count: number, split?: string) {
    const { cases = {} } = statement.source;
    for (let id = split; id && !this.cases.includes(id); id = cases[id]?.within) {
      this.cases.push(id);
    }
    this.cases.push(undefined);
    const written = statement.definitions.slice(0, count).filter(({ isJoined }) => !isJoined);
    this.#meanings = Map.groupBy(written, ({ name }) => letterOf(name));
  }

  /** Whether only other cases have defined `letter`, so that this one may define it again. */
  isFree(letter: string): boolean {
    return this.#meanings.has(letter) && !this.#own(letter);
  }

  /** The name for one more meaning of `letter`. */
  nextName(letter: string): string {
    const { length } = this.#meanings.get(letter) ?? [];
    return length === 0 ? letter : namesake(letter, length + 1);
  }

  /** `scope` with what this case has defined. Outside its cases, a function is the latest one. */
  scope(scope: Scope): Scope {
    const own = [...this.#meanings].flatMap(([letter, { length }]) => {
      const meaning = length > 1 ? this.#own(letter) : undefined;
      if (!meaning) return [];
      return [
        [letter, meaning.parameters ? meaning as DefinedFunction : meaning.body.type] as const,
      ];
    });
    return own.length > 0 ? new Map([...scope, ...own]) : scope;
  }

  /** `expr`, as it was read, with the name of its meaning for each letter. */
  bound(expr: Expr, locals: ReadonlyMap<string, string> = new Map()): Expr {
    const isPlain = [...locals].every(([letter, name]) => letter === name) &&
      this.#meanings.values().every(({ length }) => length === 1);
    if (isPlain) return expr;
    return renamed(expr, (letter) => locals.get(letter) ?? this.#nameOf(letter));
  }

  /** A function as it was read, under `name` and with its body bound. */
  boundFunction(callee: DefinedFunction, name: string): DefinedFunction {
    const variants = new Map<DefinedFunction, DefinedFunction>();
    const locals = new Map(callee.parameters.map((letter) => [letter, letter]));
    const bind = (read: DefinedFunction): DefinedFunction => {
      if (!variants.has(read)) {
        const body = this.bound(read.body, locals);
        const readWith: DefinedFunction["readWith"] = read.readWith &&
          ((takes) => bind(read.readWith!(takes)));
        const isSame = body === read.body && name === read.name;
        variants.set(read, isSame ? read : { ...read, name, body: recurAs(body, name), readWith });
      }
      return variants.get(read)!;
    };
    return bind(callee);
  }

  #own(letter: string): LocalDefinition | undefined {
    const meanings = this.#meanings.get(letter) ?? [];
    return this.cases.map((id) => meanings.find((one) => one.case === id)).find(Boolean);
  }

  #nameOf(letter: string): string {
    const meanings = this.#meanings.get(letter) ?? [];
    if (meanings.length < 2) return letter;
    return (this.#own(letter) ?? this.#joined(meanings.filter((one) => !one.parameters))).name;
  }

  /** Outside the cases that define it, a letter has the meaning of the first one that applies. */
  #joined(meanings: readonly LocalDefinition[]): LocalDefinition {
    const { definitions, clauses, cases } = this.statement;
    const name = namesake(meanings[0].name, `1-${meanings.length}`);
    const known = definitions.find((one) => one.name === name);
    if (known) return known;
    const { type } = meanings[0].body;
    const body = meanings.reduceRight((otherwise: Expr, meaning) => {
      const split = cases.find(({ id }) => id === meaning.case);
      const value = variable(meaning.name, type);
      return split ? apply("if", type, split.condition, value, otherwise) : value;
    }, apply("noCase", type));
    clauses.push({ kind: "let", name, value: body });
    definitions.push({ name, body, isInProof: true, isJoined: true });
    return definitions.at(-1)!;
  }
}

function recurAs(expr: Expr, name: string): Expr {
  const args = expr.args.map((arg) => recurAs(arg, name));
  return expr.kind === "recur" ? { ...expr, name, args } : { ...expr, args };
}
