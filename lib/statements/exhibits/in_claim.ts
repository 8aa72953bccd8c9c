/** The tables and ellipses that the tree of a claim suggests, the outermost first. */
import { needsPlan } from "../../analysis/bounds/facts.ts";
import { comparesSeries } from "../../evaluate/series/comparison.ts";
import type { Domain } from "../../syntax/read/domain.ts";
import { apply, type Bind, type Call, type Expr, freeVariables } from "../../syntax/tree.ts";
import { isApply, isEndless, literal, memberNamed, memberType } from "../../syntax/tree.ts";
import { type Scope, subexpressions, substitute, variable } from "../../syntax/tree.ts";
import type { CompiledExhibit } from "../compiled.ts";
import { unknownsIn } from "../read/steps.ts";
import { meaningOf } from "../clauses.ts";
import { kindOf } from "../../syntax/kinds/mod.ts";

type Solutions = Extract<CompiledExhibit, { kind: "solutions" }>;

const MOST_NODES = 2000;
const LAST_EXPONENT = 9n;
const MOST_SIDES = 3;

export class ClaimReader {
  constructor(private readonly scope: Scope, readonly lets: ReadonlyMap<string, Expr>) {}

  exhibitsIn(claim: Expr): CompiledExhibit[] {
    const found: CompiledExhibit[] = [];
    const visited = new Set<Expr>();
    const visit = (expr: Expr, bound: readonly string[]): void => {
      if (visited.has(expr) || visited.size > MOST_NODES) return;
      visited.add(expr);
      const hasValue = !bound.some((name) => freeVariables(expr).has(name));
      const exhibit = hasValue ? this.#exhibitOf(expr) : undefined;
      if (exhibit) found.push(exhibit);
      // The parts of a series are no numbers to look at, and a table shows its own set.
      if (kindOf(expr.type) || (exhibit?.kind === "table" && expr.kind === "bind")) return;
      const meaning = expr.kind === "call" ? this.#bodyOf(expr) : meaningOf(expr, this.lets);
      if (hasValue && meaning !== expr) visit(meaning, []);
      const inside = expr.kind === "bind" ? [...bound, ...expr.names] : bound;
      expr.args.forEach((arg, i) => visit(arg, i > 0 ? inside : bound));
    };
    visit(claim, []);
    return found;
  }

  #bodyOf(call: Call): Expr {
    const { body, parameters, isRecursive } = call.callee;
    const isCaptured = call.args.some((arg) => bindsAny(body, [...freeVariables(arg)]));
    if (isRecursive || isCaptured) return call;
    return substitute(body, (name) => call.args[parameters.indexOf(name)]);
  }

  #exhibitOf(expr: Expr): CompiledExhibit | undefined {
    if (comparesSeries(expr)) return this.#coefficients(expr);
    if (expr.kind === "compare") return this.#listedSolutions(expr);
    if (expr.kind === "bind") return this.#ofBind(expr);
    if (isApply(expr, "solutions", "R")) return this.#solutions(expr);
    if (isApply(expr, "H")) {
      return this.#members(expr, "K", "The classes, each by its reduced form.");
    }
    if (!isApply(expr, "size")) return undefined;
    const set = meaningOf(expr.args[0], this.lets);
    if (set.kind === "bind" || isApply(set, "solutions", "H", "set")) return undefined;
    return this.#members(expr.args[0], "m", "The members that are counted.");
  }

  #solutions({ args: [form, value] }: Expr): Solutions {
    const caption = "The solutions, on their ellipse.";
    return {
      kind: "solutions",
      caption,
      form,
      value,
      unknowns: unknownsIn(this.scope),
      formulas: [],
    };
  }

  #listedSolutions(claim: Expr & { relations: readonly string[] }): Solutions | undefined {
    if (claim.relations.some((relation) => relation !== "==")) return undefined;
    const sides = claim.args.map((side) => meaningOf(side, this.lets));
    const set = sides.find((side) => isApply(side, "solutions"));
    const listed = set && sides.map((side) => this.#pairsIn(side)).find(Boolean);
    if (!listed?.formulas.length) return undefined;
    const caption = "The listed pairs, beside the solutions that a search finds.";
    return { ...this.#solutions(set!), caption, ...listed };
  }

  #pairsIn(set: Expr): { formulas: Expr[]; over?: Domain } | undefined {
    if (isApply(set, "set")) return { formulas: [...set.args] };
    if (isApply(set, "union")) {
      const parts = set.args.map((part) => meaningOf(part, this.lets));
      if (!parts.every((part) => isApply(part, "set"))) return undefined;
      return { formulas: parts.flatMap((part) => part.args) };
    }
    if (set.kind !== "bind" || set.binder !== "setOf" || set.args[2] || needsPlan(set)) return;
    const bind = this.#withFreeLetters(set);
    return bind && { formulas: [bind.args[1]], over: { names: bind.names, set: bind.args[0] } };
  }

  #ofBind(written: Bind): CompiledExhibit | undefined {
    const set = meaningOf(written.args[0], this.lets);
    if (isApply(set, "solutions")) return this.#overSolutions(written, set);
    const bind = this.#withFreeLetters(written);
    if (!bind || kindOf(bind.type) || ["det", "unionOf"].includes(bind.binder)) return;
    const { binder, names, args: [own, term, condition] } = bind;
    const member = memberNamed(names, own);
    const isClasses = isApply(set, "H");
    if (bind.type === "truth" && !isClasses) return undefined;
    // Points of a lattice are found by the bind's own plan.
    const points: Expr = {
      ...bind,
      type: own.type,
      binder: "setOf",
      args: bind.args.with(1, member),
    };
    const table = {
      kind: "table" as const,
      over: { names, set: needsPlan(bind) ? points : own },
      where: needsPlan(bind) ? undefined : condition,
      columns: [member],
      hasTotal: false,
    };
    const what = isClasses ? "classes" : "members";
    if (bind.type === "truth") return { ...table, caption: "The classes that the claim is about." };
    if (binder === "sum" && isOne(term)) {
      return { ...table, caption: `The ${what} that are counted.` };
    }
    const columns = isSame(term, member) ? [member] : [member, term];
    if (binder === "setOf") {
      if (term.type.startsWith("set")) return undefined;
      return { ...table, columns, caption: `The ${what} of the set.` };
    }
    return binder === "sum"
      ? { ...table, columns, hasTotal: true, caption: "The terms of the sum." }
      : { ...table, columns, hasProduct: true, caption: "The factors of the product." };
  }

  #overSolutions(bind: Bind, set: Expr): Solutions | undefined {
    const plain = this.#solutions(set);
    const { names, binder, args: [, ...inside] } = bind;
    if (inside.some((part) => bindsAny(part, plain.unknowns))) return plain;
    const pair = memberNamed(plain.unknowns, set);
    const letters = names.length > 1 ? pair.args : [pair];
    const [term, mark] = inside.map((part) =>
      substitute(part, (name) => letters[names.indexOf(name)])
    );
    if (binder === "sum" && term.type === "number" && !isOne(term)) {
      const caption = `The ${mark ? "marked " : ""}solutions, and the term of the sum at each.`;
      return { ...plain, caption, mark, term };
    }
    return mark
      ? { ...plain, mark, caption: "The solutions that meet the condition are marked." }
      : plain;
  }

  #members(set: Expr, letter: string, caption: string): CompiledExhibit | undefined {
    if (isEndless(set) || /^set of (set|any)/.test(set.type)) return undefined;
    const name = this.#freeLetter(letter);
    const columns = [variable(name, memberType(set.type))];
    return { kind: "table", caption, over: { names: [name], set }, columns, hasTotal: false };
  }

  #coefficients(claim: Expr): CompiledExhibit {
    const sides = claim.kind === "compare" ? claim.args : claim.args.slice(0, -1);
    const n = variable(this.#freeLetter("n", sides));
    const set = apply("range", "set of number", literal(0n), literal(LAST_EXPONENT));
    return {
      kind: "table",
      caption: "The first coefficients of each side.",
      over: { names: [n.name], set },
      columns: [n, ...sides.slice(0, MOST_SIDES).map((f) => apply("coefficient", "number", f, n))],
      hasTotal: false,
    };
  }

  /** A table sets its letters beside the statement's variables, so they must not be among those. */
  #withFreeLetters(bind: Bind): Bind | undefined {
    if (!bind.names.some((name) => this.scope.has(name))) return bind;
    const names = bind.names.map((name) =>
      this.scope.has(name) ? this.#freeLetter(name, [bind]) : name
    );
    if (new Set(names).size < names.length) return undefined;
    const member = memberNamed(names, bind.args[0]);
    const letters = names.length > 1 ? member.args : [member];
    const rename = (part: Expr): Expr =>
      substitute(part, (name) => letters[bind.names.indexOf(name)]);
    return { ...bind, names, args: bind.args.map((part, i) => i > 0 ? rename(part) : part) };
  }

  #freeLetter(letter: string, around: readonly Expr[] = []): string {
    for (let i = 0;; i++) {
      const name = `${letter}${i || ""}`;
      if (!this.scope.has(name) && !around.some((expr) => bindsAny(expr, [name]))) return name;
    }
  }
}

function bindsAny(expr: Expr, names: readonly string[]): boolean {
  return subexpressions(expr)
    .some((part) => part.kind === "bind" && part.names.some((name) => names.includes(name)));
}

function isOne(term: Expr): boolean {
  return term.kind === "literal" && term.value === 1n;
}

function isSame(term: Expr, member: Expr): boolean {
  if (member.kind === "variable") return term.kind === "variable" && term.name === member.name;
  return isApply(term, "tuple") && term.args.length === member.args.length &&
    term.args.every((entry, i) => isSame(entry, member.args[i]));
}
