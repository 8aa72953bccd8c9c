/** A paper's Markdown as paragraphs of plain words, with each formula between single dollar signs. */

const FORMULA = /\$\$([^]+?)\$\$|(?<!\\)\$((?:\\.|[^$\\])+?)\$/g;
/** An author's macros may expand so often, and to so many characters. */
const MAX_ROUNDS = 20;
const MAX_LENGTH = 5000;
const ARGUMENT = String.raw`\s*(\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\\[a-zA-Z]+|[^\s{}])`;

export function plainParagraphs(markdown: string, macros: Record<string, string>): string[] {
  const formulas: string[] = [];
  const restored = (_: string, i: number): string =>
    `$${expanded(formulas[i], macros).replaceAll("$", "")}$`;
  return markdown.replaceAll("\0", "")
    .replace(FORMULA, (_, display, inline) => `\0${formulas.push(display ?? inline) - 1}\0`)
    .replace(/!?\[([^\][]*)\]\([^()\s]*\)/g, "$1")
    .replace(/(?<![\p{L}\d\\])(\*{1,2}|_{1,2}|`)(?=\S)([^]{1,500}?)(?<=\S)\1(?![\p{L}\d])/gu, "$2")
    .replace(/\\([!-/:-@[-`{-~])/g, "$1").replaceAll("$", "＄")
    .split(/\n\s*\n|\n(?=\s*(?:[-*+]|\d+\.) )/)
    .map((paragraph) => paragraph.replace(/\0(\d+)\0/g, restored).replace(/\s+/g, " ").trim())
    .filter(Boolean);
}

function expanded(formula: string, macros: Record<string, string>): string {
  let text = formula;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const before = text;
    for (const name of new Set(text.match(/\\[a-zA-Z]+/g))) {
      if (!Object.hasOwn(macros, name)) continue;
      const count = Math.max(0, ...[...macros[name].matchAll(/#(\d)/g)].map(([, k]) => Number(k)));
      const call = new RegExp(`\\${name}(?![a-zA-Z])${ARGUMENT.repeat(count)}`, "g");
      const body = macros[name];
      text = text.replace(call, (...found) => `${body.replace(/#(\d)/g, (_, k) => found[k])} `);
      if (text.length > MAX_LENGTH) return formula;
    }
    if (text === before) return text.trim();
  }
  return formula;
}
