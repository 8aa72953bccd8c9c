import { brief } from "../base/errors.ts";
import { representGp } from "../export/tools_gp.ts";
import { readForm } from "../input/form.ts";
import { readInteger } from "../input/integer.ts";
import { valueText } from "../syntax/values.ts";
import type { CountExplanation } from "../workbench/explain_count.ts";
import { type RepresentReport, representReport } from "../workbench/represent.ts";
import { solveForm } from "../workbench/represent.ts";
import { representCsv } from "../workbench/tables.ts";
import { oneOf } from "./arguments.ts";
import type { Command } from "./command.ts";
import { headedTable } from "./layout.ts";
import { counted } from "../base/english.ts";
import { factorsText, polynomialText } from "./notation.ts";
import { print, printCsv, printJson, write } from "./output.ts";
import { bold } from "./style.ts";

export const command: Command = {
  operands: ["A,B,C", "N"],
  description: "Lists every integer solution of ax² + bxy + cy² = n for a positive definite " +
    "form, and explains their number from the factors of n. Every n up to 10^24 is answered, " +
    "and a larger one if it can be factored.",
  options: {
    csv: { help: "print the solutions as CSV" },
    gp: { help: "print a PARI/GP script that asserts the values" },
  },
  examples: [
    "qproof represent 3,0,5 272",
    "qproof represent 'x^2 + 7y^2' 10^99+289",
    "qproof represent 1,1,1 49 --json",
  ],
  run(invocation): void {
    const format = oneOf(invocation, "csv", "gp", "json");
    const form = readForm(invocation.operands[0], "form");
    const n = readInteger(invocation.operands[1], "n");
    if (format === "json") return printJson(solveForm(form, n));
    if (format === "csv") return printCsv(representCsv(solveForm(form, n)));
    if (format === "gp") return write(representGp(representReport(form, n)));
    print(describe(representReport(form, n)).join("\n"));
  },
};

function describe(report: RepresentReport): string[] {
  const { form, n, count, solutions, content, reduced, d, explanation } = report;
  const found = count === 0n ? "no solution" : counted(count, "solution");
  const rows = headedTable([["x", "y"], ...solutions.map((pair) => pair.map(String))], "rr");
  const relation = content > 1n ? `${content} times a form of the class` : "of the class";
  return [
    bold(`${polynomialText(form)} = ${n} has ${found}`),
    ...count > 0n ? ["", ...rows] : [],
    "",
    `The form is ${relation} ${valueText(reduced)} in H(${d}).`,
    ...n % content === 0n ? [] : [`It takes only multiples of ${content}.`],
    ...explanation && explanation.parts.length > 0 ? explain(explanation, n / content) : [],
  ];
}

function explain(explanation: CountExplanation, n: bigint): string[] {
  const { parts, columns, classes, hasEveryClass, representingClasses } = explanation;
  const kinds = parts.map(({ p, kind }) =>
    `${brief(p)} ${kind === "conductor" ? "divides the conductor" : `is ${kind}`}`
  );
  const rows = headedTable([
    ["K", ...columns.map((m) => `R(K,${brief(m)})`)],
    ...classes.map(({ form, counts }) => [valueText(form), ...counts.map(String)]),
  ], `l${"r".repeat(columns.length)}`);
  const factors = factorsText(parts.map(({ p, exponent }) => [p, exponent]));
  return [
    `${factors === brief(n) ? "" : `${brief(n)} = ${factors}, where `}${kinds.join(", ")}.`,
    "",
    ...rows,
    ...hasEveryClass ? [] : [`Classes that represent ${brief(n)}: ${representingClasses} in all.`],
  ];
}
