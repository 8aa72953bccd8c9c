/**
 * A tree as a term of Coq, with the conditions under which it has a value. Coq's 7/0 is 0 and its
 * √8 is 2, so a term means what the tree means only where those conditions hold.
 */
import { gcd } from "../../arith/integers/gcd.ts";
import { denominator, numerator, type Rational } from "../../arith/integers/rational.ts";
import { entryOf } from "../../functions/mod.ts";
import { letterOf } from "../../syntax/letters.ts";
import { type Expr, isApply, literal } from "../../syntax/tree.ts";
import { isNumber, ValueSet } from "../../syntax/values.ts";
import { arithmetic } from "./arithmetic.ts";
import { boundSet } from "./binders.ts";
import { logic } from "./logic.ts";
import { coqName, coqType } from "./names.ts";
import {
  boolOf,
  call,
  ceilingOf,
  constant,
  type CoqNumber,
  type CoqWriter,
} from "../../syntax/notation/coq_terms.ts";
import {
  decided,
  floorOf,
  isScaled,
  isWhole,
  joined,
  partsOf,
  related,
} from "../../syntax/notation/coq_terms.ts";
import { asRational, type Truth, Untranslatable, whole } from "../../syntax/notation/coq_terms.ts";
import { kindOf } from "../../syntax/kinds/mod.ts";

/** Definitions that use one another twice double the text each time. */
const MAX_PARTS = 20_000;

/** What a name stands for: a term, or a definition that is written out where it is used. */
export type Meaning = string | CoqNumber | Expr;
type Names = ReadonlyMap<string, Meaning>;
type Role = "goal" | "assumed";

interface Shared {
  /** The variables and definitions of the statement. */
  names: Names;
  /**
   * A goal may have more conditions than the evaluator sets, such as that an exponent is not
   * negative, since they have to be proved. What is assumed must have just the evaluator's.
   */
  isGoal: boolean;
  parts: number;
}

export function translateClaim(
  claim: Expr,
  names: Names,
  role: Role,
): { conditions: string[]; truth: Truth } {
  const write = translatorFor(names, role);
  const truth = write.truth(claim, true);
  return { conditions: [...write.conditions], truth };
}

export function translatorFor(names: Names, role: Role): Translator {
  const taken = [...names.keys()].map(coqName);
  return new Translator({ names, isGoal: role === "goal", parts: 0 }, names, taken, new Set());
}

export class Translator implements CoqWriter {
  constructor(
    private readonly shared: Shared,
    private readonly names: Names,
    private readonly taken: readonly string[],
    readonly conditions: Set<string>,
  ) {}

  get isGoal(): boolean {
    return this.shared.isGoal;
  }

  require(condition: string): void {
    this.conditions.add(condition);
  }

  /** Translates with conditions of its own, and adds them as `wrap` puts them. */
  under<T>(wrap: (condition: string) => string, action: (write: Translator) => T): T {
    const inner = new Translator(this.shared, this.names, this.taken, new Set());
    const result = action(inner);
    for (const condition of inner.conditions) this.require(wrap(condition));
    return result;
  }

  /** With new variables, whose names in Coq hide no other. */
  binding(names: readonly string[]): [inside: Translator, letters: string[]] {
    const taken = [...this.taken];
    const letters = names.map((name) => {
      let letter = coqName(name);
      while (taken.includes(letter)) letter += "'";
      taken.push(letter);
      return letter;
    });
    const meanings = new Map([...this.names, ...names.map((n, i) => [n, letters[i]] as const)]);
    return [new Translator(this.shared, meanings, taken, this.conditions), letters];
  }

  /** Follows names and calls to a tree that says something itself, or to a term. */
  resolve<T>(
    expr: Expr,
    onTree: (write: Translator, tree: Expr) => T,
    onTerm: (term: string | CoqNumber) => T,
  ): T {
    if (++this.shared.parts > MAX_PARTS) throw new Untranslatable("it is too long for Coq");
    const kind = kindOf(expr.type);
    if (kind) throw new Untranslatable(`${kind.description} has no Coq definition`);
    if (expr.kind === "variable") {
      const meaning = this.names.get(expr.name)!;
      const isTree = typeof meaning === "object" && "kind" in meaning;
      return isTree ? this.#atTop([]).resolve(meaning, onTree, onTerm) : onTerm(meaning);
    }
    if (expr.kind !== "call") return onTree(this, expr);
    const { name, parameters, body, isRecursive } = expr.callee;
    if (isRecursive) {
      throw new Untranslatable(`the recurrence ${letterOf(name)} has no Coq definition`);
    }
    const args = parameters.map((letter, i) => [letter, this.number(expr.args[i])] as const);
    return this.#atTop(args).resolve(body, onTree, onTerm);
  }

  /** A definition sees the statement's names, and none that is bound where it is used. */
  #atTop(more: readonly (readonly [string, Meaning])[]): Translator {
    const names = more.length > 0 ? new Map([...this.shared.names, ...more]) : this.shared.names;
    return new Translator(this.shared, names, this.taken, this.conditions);
  }

  /** A function of the language, by its entry. */
  applied(expr: Expr): string | CoqNumber | Truth {
    const notation = entryOf(expr)?.coq;
    if (notation) return notation(expr.args, this);
    const name = expr.kind === "apply" ? expr.name : expr.kind === "bind" ? expr.binder : expr.kind;
    throw new Untranslatable(`${name} has no Coq definition`);
  }

  number(expr: Expr): CoqNumber {
    return this.resolve(expr, (write, tree) => {
      if (tree.kind !== "literal") return arithmetic(tree, write);
      return constant(numerator(tree.value as Rational), denominator(tree.value as Rational));
    }, (term) => typeof term === "string" ? whole(term) : term);
  }

  /** `isAsserted`: the whole claim is false unless this part is true. */
  truth(expr: Expr, isAsserted = false): Truth {
    return this.resolve(expr, (write, tree) => logic(tree, write, isAsserted), () => {
      throw new Untranslatable("a variable that is a truth value has no Coq definition");
    });
  }

  integer(expr: Expr | CoqNumber): string {
    const u = "kind" in expr ? this.number(expr) : expr;
    if (isWhole(u)) return u.top;
    const [top, bottom] = partsOf(u);
    this.require(`(${top} mod ${bottom} = 0)`);
    return `(${top} / ${bottom})`;
  }

  /** For a place where the evaluator takes a fraction too. */
  supposedInteger(u: CoqNumber): string {
    if (this.isGoal || isWhole(u)) return this.integer(u);
    throw new Untranslatable("it is assumed, and has a fraction where Coq has only integers");
  }

  atLeast(least: bigint, expr: Expr): string {
    const u = this.number(expr);
    const n = this.integer(u);
    if (!isWhole(u) || u.constant === undefined || u.constant < least) {
      this.require(`(${n} >= ${least})`);
    }
    return n;
  }

  multipleTest(u: CoqNumber, modulus: Expr): string {
    if (isWhole(u)) return u.top;
    const m = this.number(modulus);
    const known = isWhole(m) ? m.constant : undefined;
    if (isScaled(u) && known !== undefined) {
      if (gcd(u.bottom, known) === 1n) return u.top;
      // Every prime of the denominator is in the modulus, so none of it may be left.
      if (known ** BigInt(u.bottom.toString(2).length) % u.bottom === 0n) return this.integer(u);
    }
    if (isScaled(u) && this.isGoal) return this.integer(u);
    this.require(`(Z.gcd (denominator ${asRational(u)}) ${this.integer(m)} = 1)`);
    return `(numerator ${asRational(u)})`;
  }

  ofInteger(expr: Expr, test: (n: string) => string): Truth {
    const u = this.number(expr);
    if (isWhole(u)) return decided(test(u.top));
    const [top, bottom] = partsOf(u);
    return joined("and", [related(`${top} mod ${bottom}`, "=", "0"), decided(test(floorOf(u)))]);
  }

  form(expr: Expr): string {
    return this.resolve(
      expr,
      (write, tree) =>
        isApply(tree, "tuple")
          ? `(${tree.args.map((entry) => write.integer(entry)).join(", ")})`
          : write.value(tree),
      String,
    );
  }

  value(expr: Expr): string {
    if (expr.type === "number") return this.supposedInteger(this.number(expr));
    if (expr.type === "truth" || expr.type.startsWith("set of set")) {
      throw new Untranslatable("a set of sets or of truth values has no Coq definition");
    }
    return this.resolve(expr, (write, tree) => write.#structure(tree), String);
  }

  #structure(expr: Expr): string {
    if (expr.kind === "bind") return boundSet(expr, this);
    const listed = expr.kind !== "literal" || isNumber(expr.value)
      ? isApply(expr, "tuple", "set") && expr.args
      : (expr.value instanceof ValueSet ? expr.value.members : expr.value as Rational[])
        .map((member) => literal(member));
    if (listed) {
      const terms = listed.map((part) => this.value(part));
      if (expr.type.startsWith("set")) return `[${terms.join("; ")}]`;
      coqType(expr.type);
      return `(${terms.join(", ")})`;
    }
    const [u, v, w] = expr.args;
    if (isApply(expr, "range")) {
      return call("range", ceilingOf(this.number(u)), floorOf(this.number(v)));
    }
    if (!isApply(expr, "if")) return this.applied(expr) as string;
    const [test, yes, no] = this.branches(u, v, w, (write, branch) => write.value(branch));
    return `(if ${test} then ${yes} else ${no})`;
  }

  /** The condition as a `bool`, and each branch with its conditions only where it is taken. */
  branches<T>(
    condition: Expr,
    yes: Expr,
    no: Expr,
    translate: (write: Translator, branch: Expr) => T,
  ): [string, T, T] {
    const test = this.truth(condition);
    return [
      boolOf(test),
      this.under((c) => `(${test.prop} -> ${c})`, (write) => translate(write, yes)),
      this.under((c) => `(~ ${test.prop} -> ${c})`, (write) => translate(write, no)),
    ];
  }
}
