import { brief } from "../base/errors.ts";
import { constructGp } from "../export/tools_gp.ts";
import { toUnicode } from "../syntax/write/unicode.ts";
import { readInteger } from "../input/integer.ts";
import {
  type Application,
  constructJson,
  constructReport,
  usableTheorems,
} from "../workbench/construct.ts";
import type { ConstructReport, TheoremResult } from "../workbench/construct.ts";
import { constructCsv } from "../workbench/tables.ts";
import { oneOf } from "./arguments.ts";
import type { Command } from "./command.ts";
import { indent, passage } from "./layout.ts";
import { polynomialText } from "./notation.ts";
import { print, printCsv, printJson, write } from "./output.ts";
import { bold, green, red } from "./style.ts";

export const command: Command = {
  operands: ["A", "B", "P"],
  description: "Tries each theorem of Sections 3 and 4 on a, b and the prime p. Where one " +
    "applies, x² or xy is found from λ and confirmed by Cornacchia's algorithm.",
  options: {
    csv: { help: "print CSV" },
    gp: { help: "print a PARI/GP script that asserts the values" },
  },
  examples: ["qproof construct 1 7 11", "qproof construct 1 7 10^99+289 --json"],
  run(invocation): void {
    const format = oneOf(invocation, "csv", "gp", "json");
    const [a, b, p] = invocation.operands.map((text, i) => readInteger(text, "abp"[i]));
    const report = constructReport(a, b, p);
    if (format === "json") printJson(constructJson(report));
    else if (format === "csv") printCsv(constructCsv(report));
    else if (format === "gp") write(constructGp(report));
    else {
      const theorems = report.theorems.flatMap((theorem) => theoremLines(theorem, report));
      print(...heading(report), "", ...theorems);
    }
  },
};

function heading({ a, b, p, primality, solution }: ConstructReport): string[] {
  const equation = `${brief(p)} = ${polynomialText([a, 0n, b])}`;
  return [
    bold(solution ? equation : `${equation} has no solution`),
    ...solution ? indent([`x = ${solution[0]}`, `y = ${solution[1]}`]) : [],
    ...primality === "probable prime" ? indent(["p is a probable prime (Baillie–PSW)."]) : [],
  ];
}

function theoremLines(theorem: TheoremResult, report: ConstructReport): string[] {
  const { title, obstacles, application, exchanged } = theorem;
  const applied = application ?? exchanged;
  if (applied) {
    const how = application ? "" : " with a and b exchanged";
    const [first] = usableTheorems(report).find((alike) => alike.includes(theorem))!;
    const lines = first === theorem ? working(applied) : [`Here it agrees with ${first.title}.`];
    return [
      `${green("✓")} ${bold(title)} applies${how}`,
      ...lines.flatMap((line) => passage(line, 4)),
    ];
  }
  const reasons = obstacles.map((sentence) =>
    sentence.map((piece) => typeof piece === "string" ? piece : toUnicode(piece)).join("")
  );
  return [`${red("✗")} ${title} does not apply`, ...reasons.flatMap((line) => passage(line, 4))];
}

function working({ kind, equation: { a, b, value }, index, construction }: Application): string[] {
  const equation = `${polynomialText([a, 0n, b])} = ${brief(value)}`;
  if (!construction) return [`For ${equation} it needs λ at ${brief(index)}, which is too costly.`];
  const { lambda, xSquared, ySquared, method, isConfirmed } = construction;
  return [
    `For ${equation}, λ at n = ${brief(index)} is ${lambda}.`,
    `So ${kind === "product" ? `xy = ${lambda}, ` : ""}x² = ${xSquared} and y² = ${ySquared}.`,
    isConfirmed ? "Cornacchia's algorithm agrees." : red("Cornacchia's algorithm does not agree."),
    method === "jacobi"
      ? "λ came from Jacobi's identity, without x and y."
      : "λ had to be found from the solutions, so this is a check and no construction.",
  ];
}
