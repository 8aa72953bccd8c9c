/**
 * Takes the formulas out of Markdown before it is parsed, which would otherwise see emphasis in
 * a_1 … b_1, a table's border in p | n, and a list in a display's line that starts with +.
 */

export interface Formula {
  /** With its dollar signs. */
  written: string;
  source: string;
  isDisplay: boolean;
}

/** Stands for the formula of that number. Markdown takes its ends for punctuation, as it does $. */
export const MARK = /⸦(\d+)⸧/g;

const LINE_GOES_ON = String.raw`\n(?![ \t>]*\n)`;
const PIECE = new RegExp(
  [
    // Code, escapes and addresses are passed over.
    String.raw`^[ \t]*(?<fence>\x60{3,}(?=[^\x60\n]*$)|~{3,})[^]*?(?:^[ \t]*\k<fence>|(?![^]))`,
    String
      .raw`(?<!\x60)(?<ticks>\x60{1,8})(?!\x60)(?:.|${LINE_GOES_ON})*?(?<!\x60)\k<ticks>(?!\x60)`,
    String.raw`\\.|\]\([^\s()\[$]*\$[^\s()\[]*\)`,
    String.raw`\$\$(?<display>(?:\\[^]|[^\\$]|\$(?!\$))+)\$\$`,
    // “$5 or $6” has no formula.
    String.raw`\$(?!\d[^$]*\$\d)(?<inline>(?:\\[^]|[^\\$\n]|${LINE_GOES_ON})+)\$`,
  ].join("|"),
  "gm",
);

export function withoutFormulas(markdown: string): { text: string; formulas: Formula[] } {
  const formulas: Formula[] = [];
  const clean = markdown.replaceAll("⸦", "⊂");
  const text = clean.replace(PIECE, (written, _fence, _ticks, display, inline, at: number) => {
    let source: string | undefined = display ?? inline;
    if (source === undefined) return written;
    const isQuoted = source.includes("\n") &&
      /^\s*>/.test(clean.slice(clean.lastIndexOf("\n", at) + 1, at));
    if (isQuoted) source = source.replace(/\n[ \t]*>/g, "\n");
    // GitHub also reads $`x`$.
    source = source.replace(/^`([^]*)`$/, "$1");
    return `⸦${formulas.push({ written, source, isDisplay: display !== undefined }) - 1}⸧`;
  });
  return { text, formulas };
}
