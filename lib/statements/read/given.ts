/** Reads what a statement is given: its variables, hypotheses and names, each after those before. */
import { compareIntegers } from "../../arith/integers/integers.ts";
import { Formal } from "../../series/formal/formal.ts";
import { letterOf } from "../../syntax/letters.ts";
import { withMacrosOf } from "../../syntax/read/macros.ts";
import { parse } from "../../syntax/read/parse.ts";
import { type Context, declare, knownGiven, knownIn } from "../../syntax/read/reading.ts";
import { TextError } from "../../syntax/read/text_error.ts";
import { apply, comparison, type Expr, isApply, literal, memberType } from "../../syntax/tree.ts";
import { type DefinedFunction, quadratic, type Type } from "../../syntax/tree.ts";
import { memberNamed } from "../../syntax/tree.ts";
import { toText } from "../../syntax/write/text.ts";
import { assumedIn, definitionsIn, formulaOf } from "../clauses.ts";
import type { LetClause, LoopClause } from "../clauses.ts";
import type { CompiledStatement, Hypothesis, SolvedClause } from "../compiled.ts";
import { setOf } from "../loops/ranges.ts";
import type { Assume, Choose, Clause, Place, Written } from "../statement.ts";
import { Bindings } from "./bindings.ts";
import { assumptionsOf, boundsOf, type Declaration, endsOf } from "./declaration.ts";
import { readDeclarations } from "./declaration.ts";
import { definitionsOn, Lets, namesDefinedBy } from "./lets.ts";
import { originOf, startOf } from "./places.ts";
import type { Reader, Situation } from "./reader.ts";
import { constantEnds, readExample, readLimit, readTry } from "./settings.ts";
import { asGiven, asRational } from "../../functions/irrational.ts";

/** Each `for` and `assume` is a level of the search. */
const MAX_LEVELS = 500;

export class GivenReader {
  situation: Situation = { scope: new Map(), known: new Map(), macros: new Map() };
  /** The functions that got a starting value after their rule, each with that line. */
  readonly lateStarts: [name: string, line: Written][] = [];
  readonly lets = new Lets();
  #levels = 0;

  constructor(private readonly statement: CompiledStatement, private readonly reader: Reader) {}

  read(given: Clause): void {
    if (given.kind === "solve") {
      return this.read({ kind: "for", text: `[x, y] in solutions(${given.form}, ${given.value})` });
    }
    if (given.kind === "define") {
      return this.read({ kind: "let", text: `${given.head} = ${given.body}` });
    }
    const text = given.kind === "assume"
      ? given.claim
      : given.kind === "choose"
      ? given.sweep
      : given.text;
    const passage = { text, place: (given as Written).place, name: `${given.kind} ${text}` };
    const isRead = this.reader.attempt(passage, this.situation, (body, context) => {
      this.#read(given, body, context);
      return true;
    });
    if (!isRead && (given.kind === "for" || given.kind === "let")) this.#standIn(given);
  }

  #read(given: Written | Assume | Choose, text: string, context: Context): void {
    const { statement, situation } = this;
    switch (given.kind) {
      case "macro":
        return this.#learn({ macros: withMacrosOf(given.text, situation.macros) });
      case "try":
        return readTry(statement, text, context);
      case "example":
        return readExample(statement, text, context);
      case "limit":
        return readLimit(statement, text);
      case "choose":
        return this.#choose(given, parse(text, situation.scope, "set of any"));
      case "assume": {
        const claim = this.#asGiven(parse(text, situation.scope, "truth", context));
        return this.#assume({ id: given.id, claim, erratum: given.erratum }, text, given.place);
      }
      case "for":
        for (const declaration of readDeclarations(text, situation.scope, context)) {
          if (declaration.kind === "open") this.#open(declaration, given, text);
          else if (declaration.kind === "indeterminate") {
            this.#indeterminate(declaration.name, given, text);
          } else {
            const set = this.#asGiven(declaration.domain.set);
            this.#solve({ kind: "for", ...declaration.domain, set }, given, text);
          }
        }
        return;
      case "let":
        for (const part of definitionsOn(text)) this.#let(part, given, context);
    }
  }

  #asGiven(expr: Expr): Expr {
    return asGiven(expr, assumedIn(this.statement.clauses));
  }

  /** Where a line speaks of squares, a named root stays a number, which has no irrational value. */
  #asNamed(value: Expr): Expr {
    const { given, cases = {} } = this.statement.source;
    const conditions = [
      ...given.flatMap((one) => one.kind === "assume" ? one.claim : []),
      ...Object.values(cases).map(({ when }) => when),
    ];
    const isRational = isApply(value, "sqrt") &&
      conditions.some((text) =>
        /square\b/i.test(text.replace(/not (a |is)(perfect )?square/gi, ""))
      );
    return isRational ? value : this.#asGiven(value);
  }

  #learn(news: Partial<Situation>): void {
    this.situation = { ...this.situation, ...news };
    this.statement.scope = this.situation.scope;
  }

  /** Later lines are read on, as if the names of a faulty one were numbers. */
  #standIn({ kind, text }: Written): void {
    const head = text.split(/\bin\b|∈|[<>≤≥]/)[0].replace(/^(\s*\p{L}{3,}\s+)+(?=\p{L})/u, "");
    const scope = new Map(this.situation.scope);
    for (const name of namesDefinedBy(kind === "for" ? `[${head}]` : text)) {
      if (scope.has(name)) continue;
      this.reader.broken.add(name);
      if (kind === "for" || !/^\s*[\p{L}\d]+\s*[(_]/u.test(text)) scope.set(name, "number");
    }
    this.#learn({ scope });
  }

  #add(clause: LoopClause, text: string, place: Place | undefined): void {
    this.reader.sizes.check(formulaOf(clause), 0, clause.kind === "let" ? clause.name : undefined);
    if (clause.kind !== "let" && ++this.#levels === MAX_LEVELS + 1) {
      const message = `The text passes the limit of ${MAX_LEVELS} for and assume lines.`;
      throw new TextError(message, 0, "limit");
    }
    this.statement.clauses.push(clause);
    if (place) this.statement.origins.set(clause, originOf(text, place));
    if (clause.kind !== "let") this.#doubtNamedRoots(formulaOf(clause));
  }

  /** A prover takes a hypothesis to have a value, which would make a root named in it rational. */
  #doubtNamedRoots(hypothesis: Expr): void {
    const { clauses, definitions } = this.statement;
    for (const definition of definitionsIn([hypothesis], definitions)) {
      if (definition.body.type !== "number" || !isApply(definition.body, "sqrt")) continue;
      const clause = clauses.find((one) => one.kind === "let" && one.name === definition.name);
      if (clause?.kind !== "let") continue;
      definition.body = clause.value = asRational(this.#asGiven(clause.value));
    }
  }

  #declare(names: readonly string[], set: Expr): void {
    const { scope, known } = this.situation;
    this.#learn({ scope: declare(scope, names, set.type, 0), known: knownIn(known, names, set) });
  }

  #assume(hypothesis: Omit<Hypothesis, "clause" | "text">, text: string, place?: Place): void {
    const { id, claim } = hypothesis;
    const clause: LoopClause = { kind: "assume", claim };
    this.#add(clause, text, place);
    this.statement.hypotheses.push({ ...hypothesis, text, clause });
    this.#learn({ known: knownGiven(this.situation.known, claim) });
    const [subject] = claim.args;
    if (!isApply(claim, "isPrime") || subject.kind !== "variable") return;
    const chosen = this.statement.chosen.find(({ name }) => name === subject.name);
    if (chosen) chosen.primeBy ??= id;
  }

  #choose({ name, example, limitExponent }: Choose, set: Expr): void {
    const clause: LoopClause = { kind: "for", names: [name], set };
    const [lo, hi] = isApply(set, "range") ? constantEnds(this.statement, set.args) : [];
    const tried = [lo, hi].map((end, i) => end === undefined ? set.args[i] : literal(end));
    this.#declare(clause.names, set);
    this.#add(clause, "", undefined);
    const type = memberType(set.type);
    this.statement.chosen.push({ name, type, clause, tried: [tried[0], tried[1]], limitExponent });
    this.statement.example[name] = parse(example);
  }

  #open(declaration: Extract<Declaration, { kind: "open" }>, given: Written, text: string): void {
    const { name, type, adjectives, bound } = declaration;
    // In `positive n > -5` two bounds lie on one side, and the tighter one is the end.
    const ends = boundsOf(adjectives, bound)
      .map((one) => constantEnds(this.statement, endsOf([one])));
    const least = ends.flatMap(([lo]) => lo ?? []).sort(compareIntegers).at(-1);
    const greatest = ends.flatMap(([, hi]) => hi ?? []).sort(compareIntegers).at(0);
    const lowest = adjectives.includes("prime") && (least ?? 0n) < 2n ? 2n : least;
    const chosen = { name, type, least: lowest, greatest, tried: [] as [] };
    const set = type === "number" ? setOf(chosen) : apply("set", `set of ${type}`);
    const clause: LoopClause = { kind: "for", names: [name], set };
    this.#declare(clause.names, set);
    this.#add(clause, text, given.place);
    this.statement.chosen.push({ ...chosen, clause });
    for (const [id, claim] of assumptionsOf(declaration)) {
      this.#assume(
        { id, claim, declares: name, erratum: given.erratum },
        toText(claim),
        given.place,
      );
    }
  }

  /** It is no loop, but a name that stands for itself. */
  #indeterminate(name: string, given: Written, text: string): void {
    const scope = declare(this.situation.scope, [name], "set of formal", startOf(text));
    const value = literal(Formal.variable(name));
    this.#add({ kind: "let", name, value }, text, given.place);
    this.statement.definitions.push({ name, body: value });
    this.#learn({ scope });
  }

  #solve(clause: SolvedClause, given: Written, text: string): void {
    const { names, set } = clause;
    const { hypotheses, solved } = this.statement;
    this.#declare(names, set);
    this.#add(clause, text, given.place);
    const member = memberNamed(names, set);
    const [x, y] = member.args;
    const value = isApply(set, "solutions") && y && quadratic(set.args[0], x, y);
    const claim = value
      ? comparison(set.args[1], "==", value)
      : apply("member", "truth", member, set);
    const id = [given.id, isApply(set, "solutions") && "solution", `${names.join("-")}-in-set`]
      .find((id) => id && hypotheses.every((other) => other.id !== id)) as string;
    hypotheses.push({ id, text: toText(claim), claim, clause, erratum: given.erratum });
    solved.push(clause);
  }

  #let(text: string, given: Written, context: Context): void {
    const { statement } = this;
    const bindings = new Bindings(statement, statement.definitions.length, given.case);
    for (const clause of this.lets.read(text, this.situation.scope, bindings, context)) {
      const [letter, meaning] = clause.kind === "let"
        ? [clause.name, this.#defineValue(clause, bindings, given, text)]
        : [clause.callee.name, this.#defineFunction(clause.callee, bindings, given, text)];
      this.#learn({ scope: new Map(this.situation.scope).set(letter, meaning) });
    }
  }

  #defineValue(read: LetClause, bindings: Bindings, given: Written, text: string): Type {
    const earlier = this.situation.scope.get(read.name);
    const value = this.#asNamed(bindings.bound(read.value));
    if (earlier && earlier !== value.type) {
      throw new TextError(`In another case ${read.name} is a value of another kind.`, 0);
    }
    const name = bindings.nextName(read.name);
    this.#add({ kind: "let", name, value }, text, given.place);
    const { isInProof, case: split } = given;
    this.statement.definitions.push({ name, body: value, isInProof, case: split });
    return value.type;
  }

  #defineFunction(
    read: DefinedFunction,
    bindings: Bindings,
    given: Written,
    text: string,
  ): DefinedFunction {
    const { definitions, origins } = this.statement;
    const earlier = definitions
      .find((one) => letterOf(one.name) === read.name && one.case === given.case);
    const callee = bindings.boundFunction(read, earlier?.name ?? bindings.nextName(read.name));
    this.reader.sizes.check(callee.body, 0, callee.name);
    if (!earlier) {
      definitions.push({ ...callee, isInProof: given.isInProof, case: given.case });
      if (given.place) origins.set({ kind: "function", callee }, originOf(text, given.place));
      return callee;
    }
    Object.assign(earlier, callee);
    for (const line of origins.keys()) {
      if ("callee" in line && line.callee.name === callee.name) line.callee = callee;
    }
    this.lateStarts.push([callee.name, given]);
    return callee;
  }
}
