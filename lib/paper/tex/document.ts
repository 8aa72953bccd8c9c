/** Follows a document's commands: its environments, headings, lists, labels and running text. */
import { numeral } from "./counters.ts";
import type { Expander } from "./expander.ts";
import { DISPLAY, formulaFrom, REFERENCE, type Surroundings } from "./formulas.ts";
import type { Manuscript, Run } from "./manuscript.ts";
import { capitalized, type Label, Numbering } from "./numbering.ts";
import { BY_HAND, Outline, roleOf } from "./outline.ts";
import { spanOf, spelled, type Token, tokensAt } from "./tokens.ts";
import { printedBy } from "./words.ts";

const LEVELS = new Map(Object.entries({
  chapter: 1,
  section: 1,
  head: 1,
  heading: 1,
  subheading: 1,
  subsection: 2,
  subhead: 2,
  subsubsection: 3,
  subsubhead: 3,
}));
const UNREAD = /^(thebibliography|biblist|tikz.*|(ps)?picture|keywords?|algorithm.*|tabular.*)$/;
const LIST = /^(enumerate|itemize|description|compact(enum|item)|inparaenum)\*?$/;
const END_OF_PROOF = /^\\(qed|qedsymbol|square|Box|blacksquare|endproof)$/;
const STATEMENT_HEAD =
  /^((?:Main )?(?:Theorem|Lemma|Corollary|Proposition|Conjecture|Definition|Remark|Example|Claim)(?: (?:[A-Z]|[A-Z]?[\d.]*\d[a-z']?))?) ?(?:[([](.*)[)\]])? ?([.:]?)$/i;
const PROOF_HEAD = /^((?:\w+ )?Proof(?: of (?:the )?\w+(?: \(?[\w.]*\w\)?)?)?) ?([.:]?)$/i;
const FONT = /^(text(bf|it|sc|sl)|bf|it|sc|sl|em|emph|smc|bfseries|itshape|scshape|underline)$/;
const HEAD_AHEAD =
  /^\{? ?(Proof( of [^{}]*(\{[^{}]*\})?)?|(Theorem|Lemma|Corollary|Proposition|Conjecture|Definition|Remark|Example)[ ~][\d.]*\d)([.:] ?\}|\}[.:])/;
const MAX_NESTING = 30;

export class DocumentReader implements Surroundings {
  readonly numbering: Numbering;
  private outline = new Outline();
  private lists: { count: number; pattern: string }[] = [];
  private title?: string;
  private authors: string[] = [];
  private nesting = 0;
  /** The first token of the paragraph being read. */
  private first?: Token;
  /** The block in which each environment of the author's own last began. */
  private around = new Map<string, Outline["innermost"]>();
  private beforePreamble?: Outline;

  constructor(readonly tex: Expander, labels: Map<string, Label>) {
    const print = (text: string): void => this.outline.addWords(text);
    this.numbering = new Numbering(tex, labels, (tokens) => this.textOf(tokens), print);
  }

  read(): Manuscript {
    this.readAll();
    this.outline.endFrom(0);
    const { title, authors, outline: { parts }, tex: { problems } } = this;
    return { ...(title && { title }), authors, parts, problems };
  }

  runsOf(tokens: Token[]): Run[] {
    if (this.nesting >= MAX_NESTING) return [];
    const outer = this.outline;
    const inner = this.outline = new Outline();
    this.nesting++;
    this.tex.within(tokens, () => this.readAll());
    this.nesting--;
    this.outline = outer;
    inner.endParagraph();
    return inner.parts.flatMap((part) => part.kind === "paragraph" ? part.runs : []);
  }

  textOf(tokens: Token[]): string {
    return this.runsOf(tokens).map((run) =>
      run.kind === "words" ? run.text : `$${run.rows.map((row) => row.tex).join(" ")}$`
    ).join("");
  }

  hint(token: Token): void {
    this.outline.add({ kind: "hint", text: token.hint!, ...spanOf([token]) });
  }

  private readAll(): void {
    const { tex } = this;
    for (let token = tex.next(); token; token = tex.next()) {
      const { text } = token;
      if (this.outline.runs.length === 0) this.first = token;
      if (token.hint) this.hint(token);
      else if (text === "{") tex.enterGroup();
      else if (text === "}") {
        tex.leaveGroup();
        this.noticeHead(true);
      } else if (text === "$") {
        this.formula(token, tex.peek()?.text === "$" && tex.take() ? "$$" : "$");
      } else if (text[0] === "\\") this.command(token);
      else if (text === " " || text === "~") {
        this.noticeHead(false);
        this.outline.addWords(" ");
      } else {
        const isStray = this.outline.runs.length === 0 && /[.:]/.test(text);
        if (!isStray) this.outline.addWords(text);
        this.outline.place = token;
      }
    }
  }

  private formula(open: Token, closer: string): void {
    const runs = formulaFrom(open, closer, this);
    const [only] = runs;
    this.outline.place = this.tex.last ?? open;
    if (only?.kind === "formula" && END_OF_PROOF.test(only.rows[0].tex)) this.endProof();
    else for (const run of runs) this.outline.runs.push(run);
  }

  private endProof(): void {
    if (this.outline.innermost?.begin.role === "proof") this.outline.endByHand();
  }

  /** Begins a block if the paragraph so far is a head typed by hand, such as "Lemma 2.1." */
  private noticeHead(endsGroup: boolean): void {
    const [run, more] = this.outline.runs;
    if (this.nesting > 0 || more || run?.kind !== "words" || run.text.length > 120) return;
    const text = run.text.replace(/\s+/g, " ").trim();
    const head = /^[A-Z]/.test(text) && (STATEMENT_HEAD.exec(text) ?? PROOF_HEAD.exec(text));
    if (!head) return;
    // "{\bf Theorem 2} shows that" only mentions one.
    const goesOn = /^[a-z,\d]/.test(
      this.tex.peek(this.tex.peek()?.text === " " ? 1 : 0)?.text ?? "",
    );
    if (!head.at(-1) && (!endsGroup || goesOn)) return;
    this.outline.takeRuns();
    const note = head.length > 3 ? head[2] : undefined;
    this.outline.begin(roleOf(head[1]), head[1], BY_HAND, spanOf([this.first!]), note);
  }

  private command(token: Token): void {
    const { tex, outline } = this;
    const name = token.text.slice(1);
    if (FONT.test(name) && HEAD_AHEAD.test(tex.ahead()) && outline.endsSentence()) {
      outline.endParagraph();
      this.first = token;
    } else if (/^(med|big)(skip|break|pagebreak)$/.test(name)) this.skip();
    else if (name === "par") {
      this.noticeHead(false);
      outline.endParagraph();
    } else if (name === "documentclass" && this.nesting === 0) {
      printedBy(token.text, tex);
      this.beforePreamble ??= outline;
      this.outline = new Outline();
    } else if (name === "begin") this.begin(token, tex.name());
    else if (name === "end" && tex.peek()?.text === "{") this.end(token, tex.name());
    else if (name === "[" || name === "(") this.formula(token, name === "[" ? "\\]" : "\\)");
    else if (name === "ensuremath") {
      tex.putBack([...tex.argument(), { ...token, text: "\\)" }]);
      this.formula(token, "\\)");
    } else if (LEVELS.has(name)) this.heading(token, name);
    else if (name === "item") this.item(token);
    else if (name === "label") this.numbering.labels.set(tex.name(), this.numbering.current);
    else if (REFERENCE.test(token.text)) outline.addWords(this.numbering.reference(token.text));
    else if (END_OF_PROOF.test(token.text)) this.endProof();
    else if (name === "proof") outline.begin("proof", "proof", BY_HAND, spanOf([token]));
    else if (name === "title") this.title = this.textOf(this.enclosed(name));
    else if (name === "author") {
      const names = spelled(this.enclosed(name)).split(/\\and\b/).map((tex) =>
        this.textOf(tokensAt(tex.split("\\\\")[0], token))
      );
      this.authors.push(...names.filter(Boolean));
    } else if (name === "footnote") {
      tex.takeMatch(/^"[^"]*"/);
      tex.optional();
      tex.argument();
    } else if (/^(bye|enddocument)$/.test(name)) tex.takeWhile(() => true);
    else if (!this.obeysAmsTex(token, name) && !this.numbering.obeys(name)) {
      outline.addWords(printedBy(token.text, tex));
    }
  }

  /** Space after a statement typed by hand ends it, unless a part such as (ii) follows. */
  private skip(): void {
    const { outline, tex } = this;
    if (outline.runs.length > 0 && !outline.endsSentence()) return;
    outline.endParagraph();
    const last = outline.parts.at(-1);
    const hasPart = /^[ {$]*(\(|(Then|Moreover|Further|Also|In particular|where)\b)/
      .test(tex.ahead().replaceAll("\\par", " ").replace(/\\[a-z]+/g, " "));
    const isWhole = last?.kind === "paragraph" && last.runs.some(({ kind }) => kind === "formula");
    if (isWhole && !hasPart && outline.innermost?.begin.role !== "proof") outline.endByHand();
  }

  /** The argument of `\title{…}`, or of AMS-TeX's `\title … \endtitle`. */
  private enclosed(name: string): Token[] {
    const { tex } = this;
    tex.optional();
    return (tex.peek()?.text !== "{" && tex.until(`\\end${name}`)) || tex.argument();
  }

  private obeysAmsTex(token: Token, name: string): boolean {
    const { tex, outline } = this;
    if (/^(proclaim|demo|definition|remark|example)$/.test(name)) {
      const isPlain = name === "proclaim" && !tex.takes("\\nofrills") && tex.peek()?.text !== "{";
      const head = this.textOf((isPlain && tex.until(".", " ")) || tex.argument());
      const [, title, note] = /^(.*?)(?: ?\((.*)\))?[.:]?$/.exec(head.slice(0, 300))!;
      const role = roleOf(title) === "other" && name === "proclaim" ? "statement" : roleOf(title);
      outline.end(name);
      if (role === "proof") outline.end("proclaim");
      const printed = role === "proof" ? head.replace(/[.:]$/, "") : title;
      outline.begin(role, printed, isPlain ? BY_HAND : name, spanOf([token]), note);
    } else if (name === "abstract") {
      outline.begin("abstract", "Abstract", BY_HAND, spanOf([token]));
    } else if (/^end(abstract|topmatter)$/.test(name)) outline.endByHand();
    else if (/^end(proclaim|demo|definition|remark|example)$/.test(name)) {
      outline.end(name.slice(3));
    } else if (name === "roster") this.lists.push({ count: 0, pattern: "(1)" });
    else if (name === "endroster") this.endList();
    else if (name === "Refs") tex.until("\\endRefs");
    else if (/^(affil|address|email|thanks|keywords|subjclass|date)$/.test(name)) {
      this.enclosed(name);
    } else return false;
    return true;
  }

  private heading(token: Token, name: string): void {
    const isCounted = !this.tex.takes("*") && /section|chapter/.test(name);
    if (name === "chapter") this.numbering.counters.putWithin("section", name);
    if (name === "chapter") this.numbering.counters.putWithin("equation", name);
    if (isCounted) {
      this.numbering.current = { number: this.numbering.stepped(name), kind: "Section" };
    }
    const runs = this.runsOf(this.enclosed(name));
    this.outline.endByHand();
    this.outline.add({ kind: "heading", level: LEVELS.get(name)!, runs, ...spanOf([token]) });
  }

  private begin(token: Token, name: string): void {
    const { tex, outline } = this;
    if (name === "document") {
      // What a preamble seems to print are the settings of packages.
      if (!this.beforePreamble) return;
      const hints = outline.parts.filter(({ kind }) => kind === "hint");
      [this.outline, this.beforePreamble] = [this.beforePreamble, undefined];
      return hints.forEach((hint) => this.outline.add(hint));
    }
    if (UNREAD.test(name)) {
      if (!tex.until("\\end", "{", ...name, "}")) tex.complain(token, `This ${name} never ends.`);
      return;
    }
    tex.enterGroup();
    const macro = tex.macros.get(`begin ${name}`);
    const theorem = this.numbering.theorems.get(name);
    if (DISPLAY.test(name) || name === "math") {
      if (/alignat|IEEE/.test(name)) tex.argument();
      this.formula(token, `\\end{${name}}`);
      tex.leaveGroup();
    } else if (macro && !theorem && name !== "proof" && name !== "abstract") {
      this.around.set(name, outline.innermost);
      tex.call(token, macro);
    } else if (name === "subequations") {
      this.numbering.current = { number: this.numbering.stepped("equation"), kind: "" };
      this.numbering.subequations = { number: this.numbering.current.number, count: 0 };
    } else if (LIST.test(name)) {
      const usual = name.includes("enum") ? ["(1)", "(a)", "(i)"][this.lists.length % 3] : "•";
      this.lists.push({ count: 0, pattern: listPattern(spelled(tex.optional() ?? [])) ?? usual });
    } else if (theorem || roleOf(name) !== "other") {
      const title = theorem?.title ?? capitalized(name.replace("*", ""));
      const role = roleOf(title) === "other" ? roleOf(name) : roleOf(title);
      const isCounted = !theorem && !/proof|abstract/.test(role) && !name.endsWith("*");
      const counter = isCounted ? name : theorem?.counter;
      const number = counter ? this.numbering.stepped(counter) : "";
      if (counter) this.numbering.current = { number, kind: title };
      const note = this.textOf(tex.optional() ?? []);
      const span = spanOf([token]);
      if (role !== "proof") outline.begin(role, `${title} ${number}`.trim(), name, span, note);
      else outline.begin(role, note.replace(/[.:]$/, ""), name, span);
    } else {
      tex.optional();
      if (/^(minipage|multicols|spacing)$/.test(name)) tex.argument();
    }
  }

  private end(token: Token, name: string): void {
    const { tex } = this;
    const macro = tex.macros.get(`end ${name}`);
    this.outline.place = token;
    if (name === "document") {
      // A file that is put in may be a whole document itself, as figures are.
      tex.takeWhile(({ file }) => file === token.file);
      return;
    }
    if (name === "subequations") this.numbering.subequations = undefined;
    else if (LIST.test(name)) this.endList();
    else if (macro && !token.isFinal && name !== "proof" && name !== "abstract") {
      tex.putBack(tokensAt(`\\end{${name}}`, token).map((each) => ({ ...each, isFinal: true })));
      return void tex.call(token, macro);
    } else if (this.around.has(name) && this.around.get(name) !== this.outline.innermost) {
      this.outline.endByHand();
    }
    this.outline.end(name);
    tex.leaveGroup();
  }

  private item(token: Token): void {
    const { tex, outline } = this;
    const list = this.lists.at(-1);
    const own = tex.takes('"') ? tex.until('"') : tex.optional();
    if (!list) {
      outline.endParagraph();
      return tex.putBack(own ? [...own, { ...token, text: " " }] : []);
    }
    const name = own ? this.textOf(own) : list.pattern.replace(
      /[1aAiI]/,
      (first) => numeral(++list.count, LIST_STYLES[first]),
    );
    if (list.pattern !== "•") {
      this.numbering.current = { number: name.replace(/[().]/g, ""), kind: "" };
    }
    outline.end(`item ${this.lists.length}`);
    outline.begin("item", name, `item ${this.lists.length}`, spanOf([token]));
  }

  private endList(): void {
    this.outline.end(`item ${this.lists.length}`);
    this.lists.pop();
  }
}

const LIST_STYLES: Record<string, string> = {
  1: "arabic",
  a: "alph",
  A: "Alph",
  i: "roman",
  I: "Roman",
};

/** The first item's name, from `[(i)]` or `[label=(\roman*)]`. */
function listPattern(options: string): string | undefined {
  const style = /\\(arabic|alph|roman)\*/i.exec(options)?.[1];
  const first = Object.keys(LIST_STYLES).find((key) => LIST_STYLES[key] === style);
  return first
    ? `(${first})`
    : /^\(?[1aAiI][).]?$/.exec(options.replace(/\\[a-z]+ ?|[{}]/g, ""))?.[0];
}
