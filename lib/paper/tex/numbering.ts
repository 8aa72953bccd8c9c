/** The numbers of a manuscript's statements and equations, and the labels that refer to them. */
import { Counters, numeral } from "./counters.ts";
import type { Expander } from "./expander.ts";
import { spelled, type Token } from "./tokens.ts";

export interface Label {
  number: string;
  /** "Lemma", for the references that print it. */
  kind: string;
}

export class Numbering {
  readonly counters = new Counters();
  readonly theorems = new Map<string, { title: string; counter?: string }>();
  /** What a `\label` here would refer to. */
  current: Label = { number: "", kind: "" };
  subequations?: { number: string; count: number };
  missedLabel = false;

  constructor(
    private tex: Expander,
    readonly labels: Map<string, Label>,
    private textOf: (tokens: Token[]) => string,
    private print: (text: string) => void,
  ) {}

  nextEquation(): string {
    const group = this.subequations;
    return group ? group.number + numeral(++group.count, "alph") : this.stepped("equation");
  }

  label(key: string, number: string): void {
    this.labels.set(key, { number, kind: "" });
  }

  reference(command: string): string {
    this.tex.takes("*");
    const keys = this.tex.name();
    return (/cref/i.test(command) ? keys.split(",") : [keys]).map((key) => {
      const { number, kind } = this.labels.get(key.trim()) ?? { number: "??", kind: "" };
      this.missedLabel ||= number === "??";
      if (command === "\\ref") return number;
      return command === "\\eqref" || !kind ? `(${number})` : `${kind} ${number}`;
    }).join(" and ");
  }

  /** Whether `name` is a command about counters. If so, it is carried out. */
  obeys(name: string): boolean {
    const { tex, counters } = this;
    if (/^((sp)?newtheorem|newdefinition|newproof)$/.test(name)) {
      const isCounted = !tex.takes("*") && name !== "newproof";
      const [environment, shared, title] = [tex.name(), tex.optional(), tex.argument()];
      const [counter, parent] = [shared ? spelled(shared) : environment, tex.optional()];
      if (parent) counters.putWithin(counter, spelled(parent));
      this.theorems.set(environment, { title: this.textOf(title), ...(isCounted && { counter }) });
    } else if (name === "declaretheorem") {
      const [before, environment, after] = [tex.optional(), tex.name(), tex.optional()];
      const option = (keys: string): string | undefined =>
        new RegExp(`\\b(?:${keys}) ?= ?\\{?([^,}]+)`).exec(spelled(before ?? after ?? []))?.[1];
      const parent = option("numberwithin|within|parent");
      if (parent) counters.putWithin(environment, parent);
      const counter = option("sibling|numberlike|sharenumber") ?? environment;
      const title = option("name|title") ?? capitalized(environment);
      this.theorems.set(environment, { title, counter });
    } else if (/^(number|counter)within$/.test(name)) counters.putWithin(tex.name(), tex.name());
    else if (name === "@addtoreset") counters.putWithin(tex.name(), tex.name());
    else if (name === "newcounter") {
      const [counter, parent] = [tex.name(), tex.optional()];
      counters.values.set(counter, 0);
      if (parent) counters.putWithin(counter, spelled(parent));
    } else if (name === "setcounter" || name === "addtocounter") {
      const [counter, value] = [tex.name(), Number(tex.name()) || 0];
      counters.values.set(counter, value + (name === "setcounter" ? 0 : counters.value(counter)));
    } else if (/^(ref)?stepcounter$/.test(name)) {
      this.current = { number: this.stepped(tex.name()), kind: "" };
    } else if (/^(arabic|[aA]lph|[rR]oman)$/.test(name) && tex.peek()?.text === "{") {
      const counter = tex.name();
      this.print(
        counters.values.has(counter) || counter.endsWith("section")
          ? numeral(counters.value(counter), name)
          : counter,
      );
    } else if (
      name.startsWith("the") && /section$/.test(name) || counters.values.has(name.slice(3))
    ) {
      this.print(counters.printed(name.slice(3)));
    } else if (name === "appendix") {
      counters.values.set("section", 0);
      counters.styles.set("section", "Alph");
    } else return false;
    return true;
  }

  /** The next number of `counter`, in the author's `\theequation` or the like if there is one. */
  stepped(counter: string): string {
    this.counters.step(counter);
    const form = this.tex.macros.get(`\\the${counter}`)?.body;
    return (form && this.textOf(form.map((token) => ({ ...token })))) ||
      this.counters.printed(counter);
  }
}

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
