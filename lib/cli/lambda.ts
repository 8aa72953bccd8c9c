import { readInteger } from "../input/integer.ts";
import { type LambdaBlock, lambdaBlocks } from "../series/lambda.ts";
import { lambdaRange, requireLambdaRange } from "../workbench/lambda.ts";
import { oneOf } from "./arguments.ts";
import type { Command } from "./command.ts";
import { print, write } from "./output.ts";

const LIMIT_EXPONENT = 8;
const CHARACTERS_PER_WRITE = 1 << 15;

type Range = Parameters<typeof requireLambdaRange>[0];
type FormatName = "csv" | "b-file" | "json";

interface Format {
  head: string;
  row(n: number | bigint, value: number | bigint, isFirst: boolean): string;
  tail: string;
}

export const command: Command = {
  operands: ["A", "B", "N"],
  description: "Computes λ(a,b;n), the coefficient of q^n in q∏(1 − q^(ak))³(1 − q^(bk))³. " +
    "A table is printed as it is found, so its length costs no memory.",
  options: {
    "count": { value: "K", help: "K values from λ(a,b;n) on, up to 10^8" },
    "csv": { help: "print CSV" },
    "b-file": { help: "print an OEIS b-file" },
  },
  examples: [
    "qproof lambda 1 7 11",
    "qproof lambda 1 7 10^99+289",
    "qproof lambda 1 7 1 --count 20",
    "qproof lambda 1 7 1 --count 10^6 --b-file",
  ],
  run(invocation): void {
    const format = oneOf(invocation, "csv", "b-file", "json");
    const [a, b, n] = invocation.operands.map((text, i) => readInteger(text, "abn"[i]));
    const range = { a, b, n, count: readInteger(invocation.value("count") ?? "1", "count") };
    requireLambdaRange(range, LIMIT_EXPONENT);
    if (range.count > 1n) return stream(range, lambdaBlocks(a, b, n, range.count), format);
    const { values } = lambdaRange(a, b, n);
    if (format) stream(range, [values], format);
    else print(`λ(${a},${b};${n}) = ${values[0]}`);
  },
};

function formatOf({ a, b, n, count }: Range, name?: FormatName): Format {
  if (name === "csv") return { head: "n,lambda\n", row: (n, value) => `${n},${value}\n`, tail: "" };
  if (name === "b-file") return { head: "", row: (n, value) => `${n} ${value}\n`, tail: "" };
  if (name === "json") {
    return {
      head: `{"a":"${a}","b":"${b}","n":"${n}","values":[`,
      row: (_n, value, isFirst) => isFirst ? `"${value}"` : `,"${value}"`,
      tail: "]}\n",
    };
  }
  // The values are not known yet, but they are seldom much longer than their index.
  const indexWidth = String(n + count - 1n).length;
  const title = `λ(${a},${b};n)`;
  const valueWidth = Math.max(title.length, indexWidth + 3);
  const row = (n: unknown, value: unknown): string =>
    `${String(n).padStart(indexWidth)}  ${String(value).padStart(valueWidth)}\n`;
  return { head: row("n", title), row, tail: "" };
}

function stream(range: Range, blocks: Iterable<LambdaBlock>, name?: FormatName): void {
  const { head, row, tail } = formatOf(range, name);
  const start = range.n + range.count <= Number.MAX_SAFE_INTEGER ? Number(range.n) : range.n;
  // The head waits for the first block, so that a refusal is all that is printed.
  let text = head;
  let done = 0;
  for (const block of blocks) {
    for (let i = 0; i < block.length; i++, done++) {
      const n = typeof start === "number" ? start + done : start + BigInt(done);
      text += row(n, block[i], done === 0);
      if (text.length < CHARACTERS_PER_WRITE && i < block.length - 1) continue;
      write(text);
      text = "";
    }
  }
  write(tail);
}
