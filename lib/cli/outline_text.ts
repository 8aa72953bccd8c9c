/** The blocks of a document, set for the terminal. */
import type { Block, Line } from "../export/outline.ts";
import { proseText } from "../export/prose_latex.ts";
import { toUnicode } from "../syntax/write/unicode.ts";
import type { Status } from "../statements/run/check_step.ts";
import { STATUS_WORDS } from "../evidence/wording.ts";
import { headedTable, indent, wrap } from "./layout.ts";
import { bold, dim, green, red, WIDTH, yellow } from "./style.ts";

const MARKS: Record<Status, [sign: string, colour: (text: string) => string]> = {
  "holds": ["✓", green],
  "fails": ["✗", red],
  "skipped": ["–", yellow],
  "other-case": ["–", dim],
};

function lineText(line: Line): string {
  return line.map((part) => typeof part === "string" ? proseText(part) : toUnicode(part))
    .join("");
}

export function outlineText(blocks: readonly Block[]): string[] {
  return blocks.flatMap(blockText);
}

function blockText(block: Block): string[] {
  switch (block.kind) {
    case "title":
      return [bold(proseText(block.text))];
    case "section":
      return ["", bold(proseText(block.text))];
    case "step": {
      const [sign, colour] = MARKS[block.status];
      const status = colour(`${sign} ${STATUS_WORDS[block.status]}`);
      return ["", `${bold(block.label)}  ${status}  ${dim(`(${block.note})`)}`];
    }
    case "paragraph":
      return indent(wrap(lineText(block.line), WIDTH - 2).map(block.isAside ? dim : String));
    case "display": {
      const { line, holds } = block;
      const mark = holds ? green("✓") : holds === false ? red("✗") : holds === null ? "?" : " ";
      const [first, ...rest] = wrap(lineText(line), WIDTH - 8);
      return [`  ${mark} ${first}`, ...indent(rest, 8)];
    }
    case "table": {
      const cells = [block.header, ...block.rows].map((row) => row.map(lineText));
      return indent(headedTable(cells, "r".repeat(block.header.length)), 4);
    }
  }
}
