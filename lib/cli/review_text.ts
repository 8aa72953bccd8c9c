/** A review as the terminal shows it. The worst comes last, next to the counts. */
import { counted } from "../base/english.ts";
import type { Manuscript } from "../paper/tex/manuscript.ts";
import { countsOf } from "../review/counts.ts";
import type { Finding, Status } from "../review/reading.ts";
import { indent, passage, table } from "./layout.ts";
import { bold, dim, red, yellow } from "./style.ts";

const MEANINGS: Record<Status, string> = {
  false: "false on an instance",
  doubtful: "false on an instance, but something was guessed",
  holds: "true on every instance tried",
  proved: "true for all values",
  unread: "not checked: something was not understood",
  definition: "not checked: definitions",
  other: "not checked: estimates, tables and suppositions",
};

export function reviewLines(findings: Finding[], problems: Manuscript["problems"]): string[] {
  const having = (status: Status): Finding[] => findings.filter((one) => one.status === status);
  const unread = [
    ...problems.map(({ file, line, message }) => `${file}:${line}: ${message}`),
    ...having("unread").flatMap((one) => [heading(one, dim), ...details(one)]),
  ];
  return [
    ...unread,
    ...unread.length > 0 ? [""] : [],
    ...having("doubtful").flatMap((one) => [heading(one, yellow), ...details(one), ""]),
    ...having("false").flatMap((one) => [heading(one, red), ...details(one), ""]),
    ...summary(findings),
  ];
}

function heading(finding: Finding, colour: (text: string) => string): string {
  const { file, line, status, number, within } = finding;
  const place = [number && `(${number})`, within && `in ${within}`].filter(Boolean).join(" ");
  return `${bold(`${file}:${line}`)}: ${colour(status)}${place && `  ${place}`}`;
}

function details({ link, counterexample = {}, reason, mend, hint }: Finding): string[] {
  const values = Object.entries(counterexample).map(([name, value]) => `${name} = ${value}`);
  const fails = values.length > 0 ? `It fails at ${values.join(", ")}. ` : "";
  return [
    ...indent(link ? [link] : []),
    ...passage(`${fails}${reason ?? ""}`),
    ...indent(mend ? [`It holds after this change: ${mend}`] : []),
    ...indent(hint ? [`A hint may help: ${hint}`] : []),
  ];
}

function summary(findings: Finding[]): string[] {
  const displays = countsOf(findings.filter(({ isDisplay }) => isDisplay));
  const inline = countsOf(findings.filter(({ isDisplay }) => !isDisplay));
  const rows = (Object.keys(MEANINGS) as Status[])
    .map((status) => [status, String(displays[status]), String(inline[status]), MEANINGS[status]]);
  const checked = findings.filter(({ status }) => !MEANINGS[status].startsWith("not")).length;
  return [
    ...table([["", "displays", "inline", ""], ...rows], "lrrl"),
    "",
    `Checked ${checked} of ${counted(findings.length, "formula")}; ` +
    `${findings.length - checked} not checked.`,
  ];
}
