/** Takes `<!-- … -->` out of Markdown, and keeps the numbers of its lines. */
import type { Warning } from "../../statements/document.ts";

const MARGIN = String.raw`^[ \t>]*(?:(?:[-+*]|\d+[.)])[ \t]+)?`;
const PIECE = new RegExp(
  [
    // Code and escapes are passed over.
    MARGIN + String.raw`(?<fence>\x60{3,}(?=[^\x60\n]*$)|~{3,})[^]*?` +
    String.raw`(?:^[ \t>]*\k<fence>[\x60~]*[ \t]*$|(?![^]))`,
    String.raw`(?<!\x60)(?<ticks>\x60{1,8})(?!\x60).*?(?<!\x60)\k<ticks>(?!\x60)|\\.`,
    // One that has lost its end must not run on to the end of the next.
    String.raw`<!--(?<rest>(?:(?!<!--)[^])*?-->)?`,
  ].join("|"),
  "gm",
);
const BLOCK = /(```|~~~)\s*\{?qproof/i;
const UNCLOSED = "This comment is never closed, so what follows is read. End it with -->.";
const INLINE = "A comment that starts inside a paragraph ends in it, so what follows is read. " +
  "Put the <!-- at the start of a line.";

/** With `whyKept`, a comment that holds a qproof block stays, and gets a warning that says why. */
export function withoutComments(
  markdown: string,
  file: string,
  warnings: Warning[],
  whyKept?: string,
): { text: string; hidesBlock: boolean } {
  let hidesBlock = false;
  if (!markdown.includes("<!--")) return { text: markdown, hidesBlock };
  let [line, column, counted, isInline] = [1, 1, 0, false];
  const text = markdown.replace(PIECE, (written: string, _fence, _ticks, rest, at: number) => {
    if (!written.startsWith("<!--")) return written;
    const passed = markdown.slice(counted, at).split("\n");
    const last = passed.at(-1)!;
    if (passed.length > 1) [column, isInline] = [1, false];
    line += passed.length - 1;
    column += [...last].length;
    isInline ||= /[\p{L}\d]/u.test(last.replace(/<!--.*?-->/, ""));
    counted = at;
    const keep = (message: string): string => {
      warnings.push({ file, line, column, message });
      return written;
    };
    if (rest === undefined) return isInline ? written : keep(UNCLOSED);
    if (BLOCK.test(rest)) {
      if (isInline) return keep(INLINE);
      if (whyKept) return keep(`What this comment holds is read, since without it ${whyKept}`);
      hidesBlock = true;
    }
    return written.replace(/.+/g, "");
  });
  return { text, hidesBlock };
}
