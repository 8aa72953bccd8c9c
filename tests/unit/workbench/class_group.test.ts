import { deepStrictEqual, match, ok, strictEqual } from "node:assert";
import { isDiscriminant } from "../../../lib/forms/discriminant.ts";
import { jsonText } from "../../../lib/workbench/json.ts";
import { classGroupJson, classGroupReport } from "../../../lib/workbench/class_group.ts";
import { refusal } from "../input/support.ts";

Deno.test("H(-60) as the paper has it", () => {
  const json = JSON.parse(jsonText(classGroupJson(classGroupReport(-60n))));
  deepStrictEqual([json.d, json.conductor, json.classNumber, json.structure], ["-60", "2", "2", [
    "2",
  ]]);
  deepStrictEqual(json.forms, [["1", "0", "15"], ["3", "0", "5"]]);
  deepStrictEqual(json.classes[1].primes, ["3", "5", "17", "23", "47"]);
});

Deno.test("orders, inverses and genera agree with the composition table", () => {
  for (let d = -3n; d > -500n; d--) {
    if (!isDiscriminant(d)) continue;
    const { classes, table, ambiguous } = classGroupReport(d);
    if (!table) continue;
    const squares = new Set(table.map((row, i) => row[i]));
    classes.forEach(({ order, inverse, genus }, i) => {
      let steps = 1n;
      for (let power = i; power !== 0; power = table[power][i]) steps++;
      strictEqual(order, steps);
      deepStrictEqual(inverse, classes[table[i].indexOf(0)].form);
      // Gauss: the principal genus is made of the squares.
      strictEqual(genus.every((sign) => sign === 1n), squares.has(i), `H(${d})`);
    });
    strictEqual(new Set(classes.map(({ genus }) => String(genus))).size, ambiguous.length);
  }
});

Deno.test("the pages of a group hold each class once", () => {
  const whole = classGroupReport(-3299n).classes;
  const pages = [1, 2, 3].map((page) => classGroupReport(-3299n, { page, pageSize: 10 }));
  deepStrictEqual(pages.flatMap((page) => page.classes), whole);
  match(refusal(() => classGroupReport(-3299n, { page: 2 }), "bad-input", "page"), /only page 1/);
});

Deno.test("a worked composition ends at Sage's answer, by moves that keep the discriminant", () => {
  const pair = [[22n, 91n, 99n], [4n, 1n, 27n]] as const;
  const { composite, moves, reduced } = classGroupReport(-431n, { pair }).composition!;
  deepStrictEqual([reduced, moves.at(-1)!.form], [[9n, 1n, 12n], [9n, 1n, 12n]]);
  ok(
    [composite, ...moves.map(({ form }) => form)].every(([a, b, c]) =>
      b * b - 4n * a * c === -431n
    ),
  );
  refusal(() => classGroupReport(-431n, { pair: [pair[0], [1n, 0n, 1n]] }), "bad-input", "K2");
});

Deno.test("a number that is no discriminant gets the one that was likely meant", () => {
  for (const [d, meant] of [[-5n, -20], [23n, -23], [5n, -20]] as const) {
    match(refusal(() => classGroupReport(d), "bad-input", "d"), new RegExp(`mean ${meant}\\?`));
  }
  const large = () => classGroupReport(-(10n ** 10n) - 3n, { limitExponent: 10 });
  match(refusal(large, "limit", "d"), /10\^10/);
});
