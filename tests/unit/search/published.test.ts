/** Published theorems and conjectures, and some altered ones, typed plainly and pasted from LaTeX. */
import { deepStrictEqual, partialDeepStrictEqual } from "node:assert/strict";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";
import { resultJson } from "../../../lib/search/conjecture/result_json.ts";
import statements from "./published.json" with { type: "json" };

for (const { name, expect, texts } of statements) {
  Deno.test(`${name} gives its known result`, () => {
    for (const text of texts) {
      const result = checkConjecture(text);
      partialDeepStrictEqual(resultJson(result), expect);
      deepStrictEqual(result.warnings, []);
    }
  });
}
