/** The tools under the limits of the web: from the fields of a URL to a report or a file. */
import { MILLISECOND, spend, withBudget } from "../base/budget.ts";
import { InputError, LimitError } from "../base/errors.ts";
import { abs, bitLength } from "../arith/integers/integers.ts";
import { classGroupGp, constructGp, lambdaGp, representGp } from "../export/tools_gp.ts";
import type { Form } from "../forms/form.ts";
import { readForm } from "../input/form.ts";
import { readAtLeast, readInteger } from "../input/integer.ts";
import { quoted } from "../input/typed.ts";
import {
  classGroupJson,
  type ClassGroupReport,
  classGroupReport,
  workedComposition,
} from "../workbench/class_group.ts";
import { constructJson, type ConstructReport, constructReport } from "../workbench/construct.ts";
import { jsonText } from "../workbench/json.ts";
import { lambdaRange, type LambdaReport, lambdaReport } from "../workbench/lambda.ts";
import { type Paging, paging } from "../workbench/paging.ts";
import {
  type Representations,
  type RepresentReport,
  representReport,
  solveForm,
} from "../workbench/represent.ts";
import {
  classGroupCsv,
  constructCsv,
  lambdaBFile,
  lambdaCsv,
  representCsv,
} from "../workbench/tables.ts";
import type { ToolName } from "../views/tools.ts";

/** The query of a URL, as typed. */
export type Fields = Readonly<Record<string, string | undefined>>;

const SOLUTIONS_PER_PAGE = 200;
const SOLUTIONS_DRAWN = 600;
const VALUES_PER_PAGE = 500;
const MAX_FILE_DIGITS = 20e6;
const ALWAYS_ANSWERED = 10n ** 24n;
const WORK_BEYOND = 800 * MILLISECOND;

/** Past what is always answered, a hopeless n is given up well before the request's time is. */
function withinReach<T>(n: bigint, compute: () => T): T {
  return n <= ALWAYS_ANSWERED ? compute() : withBudget(WORK_BEYOND, compute);
}

function pageOf({ page }: Fields): number {
  return page ? Number(readAtLeast(page, "page", 1n)) : 1;
}

function classGroupOf(fields: Fields): ClassGroupReport {
  const { d = "", K1 = "", K2 = "" } = fields;
  return classGroupReport(readInteger(d, "d"), {
    limitExponent: 10,
    page: pageOf(fields),
    pair: K1 || K2 ? [readForm(K1, "K1"), readForm(K2, "K2")] : undefined,
  });
}

/** The page always works one composition: unless two classes are picked, one with some reducing to do. */
export function classGroupPage(fields: Fields): ClassGroupReport {
  const report = classGroupOf(fields);
  const forms = report.classes.slice(-10).map(({ form }) => form);
  const worked = forms.map((form) => workedComposition(report.generators[0] ?? form, form));
  report.composition ??= worked.findLast(({ e, moves }) => e === 1n && moves.length > 0) ??
    worked.at(-1)!;
  return report;
}

function readEquation({ form = "", n = "" }: Fields): [Form, bigint] {
  return [readForm(form, "form"), readInteger(n, "n")];
}

/** `solutions` holds those of one page, and `drawn` an even sample of them all. */
export type RepresentPage = RepresentReport & Paging & { drawn: Representations["solutions"] };

export function representPage(fields: Fields): RepresentPage {
  const [form, n] = readEquation(fields);
  const report = withinReach(n, () => representReport(form, n));
  const { solutions } = report;
  const place = paging(solutions.length, SOLUTIONS_PER_PAGE, pageOf(fields));
  const stride = Math.ceil(solutions.length / SOLUTIONS_DRAWN);
  const drawn = solutions.filter((_, i) => i % stride === 0);
  return { ...report, ...place, solutions: solutions.slice(place.start, place.end), drawn };
}

function readRange({ a = "", b = "", n, count }: Fields): [bigint, bigint, bigint, bigint] {
  const start = n ?? (count ? "1" : "");
  const length = count?.trim() || "1";
  return [
    readInteger(a, "a"),
    readInteger(b, "b"),
    readInteger(start, "n"),
    readInteger(length, "count"),
  ];
}

export type LambdaPage = LambdaReport & Paging;

export function lambdaPage(fields: Fields): LambdaPage {
  const [a, b, n, count] = readRange(fields);
  const report = withinReach(n, () => lambdaReport(a, b, n, count));
  return { ...report, ...paging(report.values.length, VALUES_PER_PAGE, pageOf(fields)) };
}

export function constructPage({ a = "", b = "", p = "" }: Fields): ConstructReport {
  return constructReport(readInteger(a, "a"), readInteger(b, "b"), readInteger(p, "p"));
}

/** Pays for writing out `count` numbers, about as long as `typical`, before they are written. */
function payForWriting(count: number, typical: bigint): void {
  const digits = 0.302 * bitLength(typical) + 1;
  if (count * digits > MAX_FILE_DIGITS) {
    throw new LimitError("The answer would pass the limit of 20,000,000 digits in all.", "n");
  }
  spend(count * (200 + 3 * digits ** 1.3), "Writing out the answer");
}

function writable<T extends Representations>(found: T): T {
  const [x, y] = found.solutions[0] ?? [0n, 0n];
  payForWriting(2 * found.solutions.length, abs(x) + abs(y));
  return found;
}

export interface ToolFile {
  /** Without an extension, and made only of values that were read, never of typed text. */
  name: string;
  body: string;
}

function file(stem: string, values: readonly bigint[], content: string | object): ToolFile {
  const parts = values.map((value) => abs(value) < 10n ** 25n ? String(value) : "long");
  const body = typeof content === "string" ? content : jsonText(content);
  return { name: [stem, ...parts].join("_"), body };
}

/** An object is written as JSON. */
type Writer<Report> = (report: Report) => string | object;

function writerOf<Report>(format: string, writers: Record<string, Writer<Report>>): Writer<Report> {
  if (Object.hasOwn(writers, format)) return writers[format];
  const known = Object.keys(writers).join(", ");
  throw new InputError(
    `There is no format ${quoted(format)} here. Choose from ${known}.`,
    "format",
  );
}

const FILES = {
  "class-group"(fields: Fields, format: string): ToolFile {
    const write = writerOf(format, { json: classGroupJson, csv: classGroupCsv, gp: classGroupGp });
    const report = classGroupOf(fields);
    const page = report.pageCount > 1 ? [BigInt(report.page)] : [];
    return file("class-group", [report.d, ...page], write(report));
  },
  "represent"(fields: Fields, format: string): ToolFile {
    const [form, n] = readEquation(fields);
    const write = writerOf<void>(format, {
      json: () => writable(solveForm(form, n)),
      csv: () => representCsv(writable(solveForm(form, n))),
      gp: () => representGp(writable(representReport(form, n))),
    });
    return file("represent", [...form, n], withinReach(n, write));
  },
  "lambda"(fields: Fields, format: string): ToolFile {
    const write = writerOf(format, {
      json: jsonText,
      csv: lambdaCsv,
      bfile: lambdaBFile,
      gp: lambdaGp,
    });
    const [a, b, n, count] = readRange(fields);
    const range = withinReach(n, () => lambdaRange(a, b, n, count));
    payForWriting(2 * range.values.length, n);
    return file("lambda", [a, b, n], write(range));
  },
  "construct"(fields: Fields, format: string): ToolFile {
    const write = writerOf(format, { json: constructJson, csv: constructCsv, gp: constructGp });
    const report = constructPage(fields);
    return file("construct", [report.a, report.b, report.p], write(report));
  },
};

export function toolFile({ tool, fields }: { tool: ToolName; fields: Fields }): ToolFile {
  return FILES[tool](fields, fields.format?.toLowerCase() || "json");
}
