import { classGroupGp } from "../export/tools_gp.ts";
import { classGroup } from "../forms/class_group.ts";
import { readAtLeast, readInteger } from "../input/integer.ts";
import { valueText } from "../syntax/values.ts";
import {
  classGroupJson,
  type ClassGroupReport,
  classGroupReport,
} from "../workbench/class_group.ts";
import { oneOf } from "./arguments.ts";
import type { Command } from "./command.ts";
import { headedTable, table } from "./layout.ts";
import { counted } from "../base/english.ts";
import { factorsText } from "./notation.ts";
import { print, printJson, write } from "./output.ts";
import { bold } from "./style.ts";

const ROWS_PER_WRITE = 1000;

export const command: Command = {
  operands: ["D"],
  description: "Lists H(d), the classes of primitive positive definite forms of discriminant d, " +
    "for |d| up to 10^13. Every class is counted, so nothing rests on GRH.",
  options: {
    page: { value: "N", help: "the N-th thousand of the classes" },
    csv: { help: "print every reduced form, without pages" },
    gp: { help: "print a PARI/GP script that asserts the values" },
  },
  examples: [
    "qproof class-group -60",
    "qproof class-group -10^9-3 --page 2",
    "qproof class-group -3299 --json",
  ],
  run(invocation): void {
    oneOf(invocation, "csv", "page");
    const format = oneOf(invocation, "csv", "gp", "json");
    const d = readInteger(invocation.operands[0], "d");
    const page = Number(readAtLeast(invocation.value("page") ?? "1", "page", 1n));
    if (format === "csv") return printAllForms(d);
    const report = classGroupReport(d, { page });
    if (format === "json") printJson(classGroupJson(report));
    else if (format === "gp") write(classGroupGp(report));
    else print(...summary(report), "", ...classes(report));
  },
};

function printAllForms(d: bigint): void {
  const group = classGroup(d);
  const size = Number(group.classNumber);
  print("a,b,c");
  for (let start = 0; start < size; start += ROWS_PER_WRITE) {
    print(...group.formsBetween(start, Math.min(size, start + ROWS_PER_WRITE)).map(String));
  }
}

function summary(report: ClassGroupReport): string[] {
  const { d, factors, conductor, classNumber, structure, generators, ambiguous, units } = report;
  return [
    bold(`H(${d}) has ${counted(classNumber, "class", "classes")}`),
    ...table([
      ["d", `-${factorsText(factors)}`],
      ["conductor", conductor === 1n ? "1 (d is fundamental)" : String(conductor)],
      ["w(d)", String(units)],
      ["structure", structure.map((order) => `C${order}`).join(" × ") || "trivial"],
      ...generators.length > 0 ? [["generators", generators.map(valueText).join(", ")]] : [],
      ["genera", `${ambiguous.length}, by ${report.characters.map((D) => `(${D}/·)`).join(" ")}`],
    ]),
  ];
}

function classes({ classes, page, pageCount }: ClassGroupReport): string[] {
  const rows = headedTable([
    ["form", "order", "inverse", "genus", "least primes"],
    ...classes.map(({ form, order, inverse, genus, primes }) => [
      valueText(form),
      String(order),
      valueText(inverse),
      genus.map((value) => value === 1n ? "+" : "-").join(""),
      primes.join(", "),
    ]),
  ], "lr");
  const more = `Page ${page} of ${pageCount}. --page N shows another, and --csv all the forms.`;
  return [...rows, ...pageCount > 1 ? ["", more] : []];
}
