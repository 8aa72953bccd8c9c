/** Markdown tables, printed a row at a time as the figures come in. */

export function printRow(cells: string[]): void {
  console.log(`| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`);
}

export function printHeader(caption: string, columns: string[]): void {
  console.log(`\n${caption}\n`);
  printRow(columns);
  printRow(columns.map(() => "---"));
}

export function verdict(target: string, isMet: boolean): string {
  return `${target}, ${isMet ? "met" : "MISSED"}`;
}
