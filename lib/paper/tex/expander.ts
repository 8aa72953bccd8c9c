/** Gives a manuscript's tokens with macros expanded, conditions decided and files put in. */
import { plainLines } from "../../statements/read/decode.ts";
import { ManuscriptError } from "./error.ts";
import { definedBy, type Macro, NO_VALUE, replacementOf } from "./macros.ts";
import { folderOf, pathInside } from "./main_file.ts";
import type { Manuscript } from "./manuscript.ts";
import { Stream } from "./stream.ts";
import { spanOf, spelled, type Token, tokensAt, tokensOf } from "./tokens.ts";

/** One call by the author may lead to this many calls, and bring in this many tokens. */
const [MAX_CALLS, MAX_PRODUCED] = [1000, 100_000];
const MAX_USES_OF_FILE = 8;
/** The tokens that may be taken: this many, and so many more for each character of the files. */
const [BASE_WORK, WORK_PER_CHARACTER] = [2_000_000, 20];

/** An author who defines these again changes their look, and their meaning is what we need. */
const STRUCTURAL =
  /^\\(begin|end|par|item|label|(eq)?ref|cite|(sub)*section|chapter|title|author|maketitle|footnote|caption|(end)?(proclaim|demo)|qed|tag|pmod|bmod|left|right)$/;
const CONDITIONAL = /^\\if(?!f$|thenelse$|toggle$|bool$|(str|def|blank)(empty|equal)?$)/;
const STYLE_FILE = /^(amstex|amssym|epsf|xy|pictex|psfig|cyracc|glyphtounicode)|\.(sty|def)$/;

/** Stands for what could not be expanded, so that the reader of formulas refuses it. */
const UNEXPANDED = "\\unexpanded";

export class Expander extends Stream {
  readonly macros = new Map<string, Macro>();
  readonly problems: Manuscript["problems"] = [];
  /** The text of each file that was read, by its path from the main file's folder. */
  readonly sources = new Map<string, string>();
  isInMath = false;
  /** For each open group, the meanings that come back at its end. */
  private groups: Map<string, Macro | undefined>[] = [];
  private switches = new Map([["\\iftrue", true], ["\\iffalse", false], ["\\ifpdf", true]]);
  private spent = new Map<Token, { calls: number; produced: number }>();
  private endless = new Set<Token>();
  private uses = new Map<string, number>();
  private includers = new Map<string, string>();
  private maxWork = BASE_WORK;
  private isGlobal = false;

  constructor(private files: Pick<ReadonlyMap<string, string>, "get">, private main: string) {
    super();
    this.open(main);
  }

  complain(token: Token, message: string): void {
    this.problems.push({ ...spanOf([token]), message });
  }

  enterGroup(): void {
    this.groups.push(new Map());
  }

  leaveGroup(): void {
    for (const [name, macro] of this.groups.pop() ?? []) {
      if (macro) this.macros.set(name, macro);
      else this.macros.delete(name);
    }
  }

  next(): Token | undefined {
    for (let token = this.take(); token; token = this.take()) {
      if (this.taken > this.maxWork) {
        const place = `${token.file}:${token.line}`;
        throw new ManuscriptError(
          `${place}: The macros or open braces here take too long to read.`,
        );
      }
      if (token.origin && this.endless.has(token.origin)) continue;
      if (token.text[0] !== "\\") return token;
      const macro = token.isFinal ? undefined : this.macros.get(token.text);
      if (macro ? !this.call(token, macro) : !this.obeys(token)) {
        return macro ? { ...token, text: UNEXPANDED } : token;
      }
    }
  }

  /** Whether `macro` could be put in the place of `call`. */
  call(call: Token, macro: Macro): boolean {
    const origin = call.origin ?? call;
    if (this.endless.has(origin)) return false;
    const before = this.taken;
    const tokens = replacementOf(call, macro, this);
    if (!tokens) {
      this.complain(call, `The arguments of ${call.text} do not fit its definition.`);
      // To look for a closing mark that never comes takes the rest of the text each time.
      if (this.taken - before > MAX_CALLS) this.giveUp(call);
      return false;
    }
    const spent = this.spent.get(origin) ?? { calls: 0, produced: 0 };
    this.spent.set(origin, spent);
    if (spent.calls++ > 0) spent.produced += tokens.length;
    if (spent.calls > MAX_CALLS || spent.produced > MAX_PRODUCED) {
      this.complain(origin, `The macro ${origin.text} expands without end, or too far.`);
      this.endless.add(origin);
      this.giveUp(origin);
      return false;
    }
    this.taken += tokens.length;
    this.putBack(tokens);
    return true;
  }

  /** No formula that uses this macro will be read. */
  private giveUp(call: Token): void {
    if (!this.macros.has(call.text)) return;
    this.macros.set(call.text, { parameters: [], body: tokensAt(UNEXPANDED, call) });
  }

  /** Whether `token` is a command that prints nothing itself. If so, it is carried out. */
  private obeys(token: Token): boolean {
    const { text } = token;
    const defined = definedBy(token, this, this.macros);
    if (defined) {
      for (const [name, macro] of defined) this.define(token, name, macro);
      this.isGlobal = false;
    } else if (text === "\\global") this.isGlobal = true;
    else if (text === "\\newif") this.switches.set(this.name(), false);
    else if (CONDITIONAL.test(text)) this.holds(token) || this.skipBranch(token, "\\else");
    else if (text === "\\else" || text === "\\or") this.skipBranch(token, "\\fi");
    else if (text === "\\comment" && this.until("\\endcomment")) return true;
    else if (/^\\(input|include|subfile)$/.test(text)) this.input(token, this.fileName());
    else if (/^\\(sub)?import$/.test(text)) this.input(token, `${this.name()}/${this.name()}`);
    else if (text === "\\endinput") this.takeWhile(({ file }) => file === token.file);
    else if (text === "\\usepackage" || text === "\\RequirePackage") {
      this.optional();
      for (const name of this.name().split(",").reverse()) {
        this.open(pathInside(folderOf(this.main), `${name.trim()}.sty`));
      }
    } else if (text === "\\csname") {
      const name = `\\${spelled(this.until("\\endcsname") ?? [])}`;
      this.putBack([{ ...token, text: name }]);
    } else if (text === "\\expandafter") {
      const [first, second] = [this.take(), this.peek()];
      const macro = second && this.macros.get(second.text);
      if (macro) this.call(this.take()!, macro);
      else if (second?.text === "\\csname") this.obeys(this.take()!);
      if (first) this.putBack([first]);
    } else if (text === "\\mathchoice") {
      this.putBack([this.argument(), this.argument(), this.argument(), this.argument()][0]);
    } else if (text === "\\AtBeginDocument") this.putBack(this.argument());
    else if (text === "\\@ifstar") this.choose(this.takes("*"), true);
    else if (/^\\If(No)?Value(TF|T|F)$|^\\IfBoolean(TF|T|F)$/.test(text)) {
      const isGiven = ![NO_VALUE, "\\BooleanFalse"].includes(this.name());
      this.choose((isGiven !== text.includes("No")) !== /[^T]F$/.test(text), text.endsWith("TF"));
    } else if (text === "\\ifthenelse") {
      const test = this.name();
      const sides = /^\\equal\{([^{}\\]*)\}\{([^{}\\]*)\}$|^\\isempty\{(.*)\}$/.exec(test);
      this.choose(!sides || (sides[1] ?? sides[3]) === (sides[2] ?? ""), true);
      if (!sides) this.guessed(token);
    } else if (/^\\if(strempty|blank)$/.test(text)) this.choose(this.name() === "", true);
    else {
      const [, name, value] = /^\\(.+)(true|false)$/.exec(text) ?? [];
      if (this.switches.has(`\\if${name}`)) this.switches.set(`\\if${name}`, value === "true");
      else return /^\\(fi|relax|protect|long|xspace|noexpand|ignorespaces|unskip)$/.test(text);
    }
    return true;
  }

  private define(command: Token, name: string, macro: Macro): void {
    if (STRUCTURAL.test(name)) return;
    const group = this.isGlobal || /^\\[gx]def/.test(command.text) ? undefined : this.groups.at(-1);
    if (group && !group.has(name)) group.set(name, this.macros.get(name));
    if (/^\\[ex]def/.test(command.text)) {
      macro.body = macro.body.flatMap((token) => {
        const inner = this.macros.get(token.text);
        const isPlain = inner?.parameters.length === 0 && this.taken < this.maxWork;
        if (isPlain) this.taken += inner.body.length;
        return isPlain ? inner.body : [token];
      });
    }
    this.macros.set(name, macro);
  }

  private choose(isFirst: boolean, hasSecond: boolean): void {
    const [first, second] = [this.argument(), hasSecond ? this.argument() : []];
    this.putBack(isFirst ? first : second);
  }

  private holds(test: Token): boolean {
    const known = this.switches.get(test.text);
    if (known !== undefined) return known;
    const meaning = (): string => {
      const text = this.take()?.text ?? "";
      const macro = this.macros.get(text);
      if (macro) return spelled(macro.body);
      return /^\\@?empty$/.test(text) ? "" : /^\\(?!relax$)/.test(text) ? "undefined" : text;
    };
    if (test.text === "\\ifmmode") return this.isInMath;
    if (test.text === "\\ifdefined") return meaning() !== "undefined";
    if (test.text === "\\ifx" || test.text === "\\if") return meaning() === meaning();
    if (test.text === "\\ifnum") {
      const macro = this.macros.get(this.peek()?.text ?? "");
      if (macro) this.call(this.take()!, macro);
      const [left, sign, right] = this.takeMatch(/^\d+ ?[<=>] ?\d+/).split(/([<=>])/);
      if (sign) return Math.sign(Number(left) - Number(right)) === "<=>".indexOf(sign) - 1;
    }
    this.guessed(test);
    return true;
  }

  private guessed(test: Token): void {
    this.complain(test, `The condition ${test.text} was not understood, and is taken to hold.`);
    if (this.isInMath) this.putBack(tokensAt(UNEXPANDED, test));
  }

  private skipBranch(from: Token, mark: string): void {
    for (let depth = 0, token = this.take(); token; token = this.take()) {
      const body = this.macros.get(token.text)?.body;
      const { text } = body?.length === 1 && body[0].isFinal ? body[0] : token;
      if (depth === 0 && (text === mark || text === "\\fi")) return;
      if (text === "\\fi") depth--;
      else if (CONDITIONAL.test(text) && !this.macros.has(text)) depth++;
    }
    this.complain(from, `This ${from.text} has no \\fi, so nothing after it was read.`);
  }

  private fileName(): string {
    const tokens = this.peek()?.text === "{"
      ? this.argument()
      : this.takeWhile(({ text }) => /^[^\s\\%{}]$/.test(text));
    return tokens.flatMap((token) => this.macros.get(token.text)?.body ?? [token])
      .map(({ text }) => text).join("").replaceAll('"', "").trim();
  }

  private input(command: Token, name: string): void {
    const folder = folderOf(this.main);
    const paths = [folder, `${folder}/${folderOf(command.file)}`].flatMap((from) =>
      [`${name}.tex`, name].map((file) => pathInside(from, file))
    );
    const path = paths.find((path) => path !== undefined && this.files.get(path) !== undefined);
    if (path === undefined) {
      if (STYLE_FILE.test(name)) return;
      this.complain(
        command,
        `The file ${name} is not in the manuscript's folder, so it was not read.`,
      );
    } else if (this.isInside(command.file, this.shown(path)) || !this.open(path)) {
      this.complain(command, `The file ${name} is put in again and again, and was left out here.`);
    } else this.includers.set(this.shown(path), command.file);
  }

  private isInside(file: string | undefined, outer: string): boolean {
    while (file !== undefined && file !== outer) file = this.includers.get(file);
    return file === outer;
  }

  private shown(path: string): string {
    const folders = folderOf(this.main).split("/").filter(Boolean);
    const names = path.split("/");
    while (folders.length > 0 && folders[0] === names[0]) {
      [folders, names].map((all) => all.shift());
    }
    return "../".repeat(folders.length) + names.join("/");
  }

  private open(path: string | undefined): boolean {
    const saved = path && this.files.get(path);
    if (path === undefined || saved === undefined) return false;
    const source = plainLines(saved).replaceAll("\0", " ");
    // A journal's style defines again, in TeX's inner terms, what we know by name.
    if (path.endsWith(".sty") && source.split(/\\[a-z]*@/, 11).length > 10) return true;
    const uses = this.uses.get(path) ?? 0;
    if (uses >= (path.endsWith(".sty") ? 1 : MAX_USES_OF_FILE)) return false;
    if (uses === 0) this.maxWork += WORK_PER_CHARACTER * source.length;
    this.uses.set(path, uses + 1);
    this.sources.set(this.shown(path), source);
    this.putBack(tokensOf(source, this.shown(path)));
    return true;
  }
}
