/** How much of the text is quoted on each side of a mistake. */
const CONTEXT = 36;

/** Two more lines for a message: the text around `offset`, and a caret under that place. */
export function pointAt(text: string, offset: number): string {
  if (text.trim() === "") return "";
  const start = Math.max(0, offset - CONTEXT);
  const excerpt = text.slice(start, offset + CONTEXT).replace(/\s/g, " ");
  return `\n  ${excerpt}\n  ${" ".repeat(offset - start)}^`;
}
