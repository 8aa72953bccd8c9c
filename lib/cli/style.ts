/** Colour, which only ever repeats what the words say. */

const hasColour = !Deno.noColor && Deno.stdout.isTerminal() && Deno.env.get("TERM") !== "dumb";

function style(on: number, off: number): (text: string) => string {
  return (text) => hasColour ? `\x1b[${on}m${text}\x1b[${off}m` : text;
}

export const bold = style(1, 22);
export const dim = style(2, 22);
export const red = style(31, 39);
export const green = style(32, 39);
export const yellow = style(33, 39);

/** The columns that prose may fill. It is fixed in a pipe, so that saved output does not vary. */
export const WIDTH: number = Deno.stdout.isTerminal()
  ? Math.min(100, Deno.consoleSize().columns || 80)
  : 80;
