/** A formula in a paper's prose as HTML. It is a stranger's, so all that it may cost is bounded. */
import katex from "katex";
import { inlineMathHtml } from "../../display/unicode_math.ts";
import { colourClass } from "../../syntax/notation/tex_atoms.ts";

type Macros = Readonly<Record<string, string>>;

/** The part of KaTeX's expander that a macro is given. An argument's tokens come last first. */
interface Expander {
  consumeArgs(count: number): { text: string }[][];
}

/** In characters, with all that its macros put in. */
const LONGEST = 10_000;
const OPTIONS = { trust: false, strict: false, maxExpand: 1000, maxSize: 20 } as const;
/** KaTeX counts expansions but not their size, so a macro defined there could fill the memory. */
const DEFINER = /\\([gex]?def|(?:future)?let|(?:re)?newcommand|providecommand)(?![a-zA-Z])/;
/** These write to the server's log, or make as many columns as a number says. */
const UNSAFE =
  /\\(?:(?:err)?message|show|begin(?!\s*\{[a-zA-Z*]+\}))(?![a-zA-Z])|\\begin\s*\{align(?:ed)?at\*?\}(?!\s*\{\d\d?\})/;
const LETTER = /(<span class="mord mathnormal[^"]*)("[^>]*>)([a-zA-Z])(?=<)/g;

export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
}

/** What has no command is set as it is typed, unless it leaves signs and spacing to TeX. */
function isTex(source: string): boolean {
  if (/\\|[\^_]\{/.test(source)) return true;
  if (/[^\s!-~]|[\^_]\(|\(mod /.test(source)) return false;
  return /[-*'{}&~]|[^ ][=+<>]|[=+<>][^ ]/.test(source);
}

export function formulaHtml(source: string, isDisplay: boolean, macros: Macros): string {
  const html = setOrRefused(source.trim(), isDisplay, macros);
  return isDisplay ? `<span class="formula display" tabindex="0">${html}</span>` : html;
}

function setOrRefused(source: string, isDisplay: boolean, macros: Macros): string {
  try {
    if (source.length > LONGEST) throw new Error("It is too long.");
    if (isTex(source)) return texHtml(source, isDisplay, macros);
    const text = source.replace(/\s+/g, " ").replaceAll("-", "−");
    return `<span class="math">${inlineMathHtml(text)}</span>`;
  } catch (error) {
    const { rawMessage, message } = error as Error & { rawMessage?: string };
    const reason = error instanceof RangeError ? "It is nested too deeply." : rawMessage ?? message;
    return `<span class="unset"><code>${escaped(source.slice(0, 300))}</code> ` +
      `(Not typeset. ${escaped(reason.slice(0, 200))})</span>`;
  }
}

function texHtml(source: string, displayMode: boolean, macros: Macros): string {
  let room = LONGEST - source.length;
  const expanding = ([name, body]: [string, string]): [string, (expander: object) => string] => [
    name,
    (expander) => {
      const count = Math.max(0, ...[...body.matchAll(/#(\d)/g)].map(([, k]) => Number(k)));
      const args = (expander as Expander).consumeArgs(count)
        .map((tokens) => tokens.toReversed().map(({ text }) => ended(text)).join(""));
      const pay = (text: string): string => {
        if ((room -= text.length + 10) >= 0) return text;
        throw new Error(`The macro ${name} expands without end, or too far.`);
      };
      const parts = body.split(/#(\d)/);
      return checked(
        parts.map((part, i) => pay(i % 2 ? args[Number(part) - 1] ?? "" : ended(part))).join(""),
      );
    },
  ];
  const own = Object.fromEntries(Object.entries(macros).map(expanding));
  return katex.renderToString(checked(source), { ...OPTIONS, displayMode, macros: own })
    .replace(/<annotation .*<\/annotation>/s, "")
    .replace(LETTER, (_, start, rest, letter) => `${start} ${colourClass(letter)}${rest}${letter}`);
}

/** So that a command does not run into the letters that follow it. */
function ended(tex: string): string {
  return /\\[a-zA-Z]+$/.test(tex) ? `${tex} ` : tex;
}

function checked(tex: string): string {
  if (DEFINER.test(tex)) throw new Error("Define a macro under macros, in the front matter.");
  const [command] = UNSAFE.exec(tex) ?? [];
  if (command) throw new Error(`This use of ${command} is not supported.`);
  return tex;
}
