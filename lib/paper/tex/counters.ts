/** LaTeX's counters, by which sections, statements and equations are numbered. */

const ROMAN = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];

/** `style` is arabic, alph, Alph, roman or Roman. */
export function numeral(value: number, style: string): string {
  if (style === "arabic" || !(value >= 1 && value <= 26)) return String(value);
  const small = /alph/i.test(style)
    ? String.fromCharCode(96 + value)
    : "x".repeat(value / 10) + ROMAN[value % 10];
  return /^[AR]/.test(style) ? small.toUpperCase() : small;
}

export class Counters {
  readonly values = new Map<string, number>();
  readonly styles = new Map<string, string>();
  /** A counter starts again with each step of its parent, and is printed after it. */
  private parents = new Map([["subsection", "section"], ["subsubsection", "subsection"]]);

  putWithin(name: string, parent: string): void {
    if (!this.lineOf(parent).includes(name)) this.parents.set(name, parent);
  }

  value(name: string): number {
    return this.values.get(name) ?? 0;
  }

  step(name: string): void {
    this.values.set(name, this.value(name) + 1);
    for (const other of this.parents.keys()) {
      if (this.lineOf(other).includes(name, 1)) this.values.delete(other);
    }
  }

  printed(name: string): string {
    return this.lineOf(name).reverse()
      .map((each) => numeral(this.value(each), this.styles.get(each) ?? "arabic")).join(".");
  }

  /** `name` and the counters above it. */
  private lineOf(name: string): string[] {
    const line = [name];
    while (line.length < 8 && this.parents.has(line.at(-1)!)) {
      line.push(this.parents.get(line.at(-1)!)!);
    }
    return line;
  }
}
