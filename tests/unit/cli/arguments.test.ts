import { deepStrictEqual, strictEqual, throws } from "node:assert/strict";
import { oneOf, readArguments } from "../../../lib/cli/arguments.ts";
import { table, wrap } from "../../../lib/cli/layout.ts";

const COMMAND = {
  operands: ["D", "[N]"],
  description: "",
  options: {
    jobs: { value: "N", short: "j", help: "" },
    range: { value: "R", isRepeatable: true, help: "" },
    csv: { help: "" },
  },
  examples: ["qproof try -60"],
  run() {},
};
const read = (...args: string[]) => readArguments("try", COMMAND, args);

Deno.test("what starts with a minus sign is an operand, unless it spells an option", () => {
  for (
    const operand of ["-60", "-4*15", "-(3+4)", "-x^2", "-1,0,2", "-", "--5", "−60", "-1e3", ""]
  ) {
    deepStrictEqual(read("--csv", operand, "--jobs", "2").operands, [operand]);
  }
  deepStrictEqual(read("--", "--csv", "-3").operands, ["--csv", "-3"]);
});

Deno.test("an option's value may be joined to it, negative, or repeated where that is allowed", () => {
  for (const args of [["--jobs=4"], ["--jobs", "4"], ["-j", "4"], ["-j4"]]) {
    strictEqual(read("1", ...args).value("jobs"), "4");
  }
  strictEqual(read("1", "--jobs", "-4").value("jobs"), "-4");
  deepStrictEqual(read("--range", "d=-9:-3", "1", "--range=p=3:5").values("range"), [
    "d=-9:-3",
    "p=3:5",
  ]);
});

Deno.test("each mistake in the arguments is named", () => {
  for (
    const [args, message] of [
      [[], /missing D\. For example: qproof try -60/],
      [["1", "2", "3"], /“3” is one argument too many/],
      [["1", "--job", "2"], /no option --job\. Did you mean --jobs\?/],
      [["1", "--constructor"], /no option --constructor\. It takes --jobs/],
      [["1", "-z"], /no option -z/],
      [["1", "--jobs"], /--jobs needs a value/],
      [["1", "--jobs", "--csv"], /--jobs needs a value/],
      [["1", "--csv=yes"], /--csv takes no value/],
      [["1", "-j1", "-j2"], /--jobs is given twice/],
    ] as const
  ) throws(() => read(...args), { code: "bad-input", message });
  throws(() => oneOf(read("1", "--csv", "--json"), "csv", "json"), /one of --csv and --json/);
  strictEqual(read("--help").has("help"), true);
});

Deno.test("columns line up whatever their colour, and a long number stays in one piece", () => {
  const red = "\x1b[31m-1\x1b[39m";
  deepStrictEqual(table([["x", "y"], [red, "a"], ["100", ""]], "r"), [
    "  x  y",
    ` ${red}  a`,
    "100",
  ]);
  const long = "9".repeat(99);
  deepStrictEqual(table([["x", "y"], ["1", "2"], [long, "3"]]).slice(0, 2), ["x  y", "1  2"]);
  deepStrictEqual(wrap(`p = ${long} is prime`, 10), ["p =", long, "is prime"]);
});
