/** The manual's links, and the examples of those pages that need no other program. */
import { deepStrictEqual, ok } from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { FENCE, matches, PAGES, programsOf, runExamples } from "./doc_examples.ts";
import { ROOT } from "./server.ts";

/** The anchors that GitHub gives to the headings of a page. */
function anchorsOf(path: string): string[] {
  const headings = Deno.readTextFileSync(path).replace(FENCE, "").match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((text) =>
    text.toLowerCase().replace(/[^\p{L}\d _-]/gu, "").replaceAll(" ", "-")
  );
}

for (const page of PAGES) {
  const path = join(ROOT, page);

  if (programsOf(page).length === 0) {
    Deno.test(`${page}: the examples print what they show`, (t) => runExamples(page, t));
  }

  Deno.test(`${page}: the relative links lead somewhere`, () => {
    const prose = Deno.readTextFileSync(path).replace(FENCE, "").replace(/`[^`]*`/g, "");
    const broken = (prose.match(/(?<=\]\()(?![a-z]+:)[^)\s]+/g) ?? []).filter((link) => {
      const [file, anchor] = link.split("#");
      const target = file ? join(dirname(path), file) : path;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    deepStrictEqual(broken, []);
  });
}

Deno.test("an example with other output is caught", () => {
  ok(matches("a\nb 12\nc\nd\n", "a\nb …\n…\n"));
  ok(!matches("a\nb\n", "a\n") && !matches("a\n", "a\nb\n") && !matches("1+1\n", "11\n"));
});
