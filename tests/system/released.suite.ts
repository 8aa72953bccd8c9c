/** Keeps the promises to users of the releases: today's code gives the answers that they gave. */
import { deepStrictEqual } from "node:assert/strict";
import { CORRECTIONS } from "../released/corrections.ts";
import { assertAnswersStand } from "../released/promises.ts";
import { storedAnswers } from "../released/topic.ts";
import { ALL_TOPICS, TOPICS } from "../released/topics.ts";

for (const name of Object.keys(TOPICS)) {
  Deno.test(`the released answers stand: ${name}`, () => assertAnswersStand(name));
}

Deno.test("each correction names a stored question, and gives its reason", () => {
  const asked = new Set(Object.keys(ALL_TOPICS).flatMap((name) => [...storedAnswers(name).keys()]));
  deepStrictEqual(
    CORRECTIONS.filter(({ question, reason }) => !asked.has(question) || !reason),
    [],
  );
});
