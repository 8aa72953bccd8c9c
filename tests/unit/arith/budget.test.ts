import assert from "node:assert/strict";
import { BoundedCache } from "../../../lib/base/bounded_cache.ts";
import {
  Interrupted,
  MILLISECOND,
  spend,
  withBudget,
  withDeadline,
  withinSlice,
} from "../../../lib/base/budget.ts";
import { blaming, brief, LimitError } from "../../../lib/base/errors.ts";

const HOUR = 3600_000 * MILLISECOND;

Deno.test("work past the budget is refused before it starts, and is not charged", () => {
  withBudget(100, () => {
    spend(60, "Counting");
    assert.throws(() => spend(41, "Counting"), { code: "limit", message: /^Counting needs more/ });
    spend(40, "Counting");
  });
  spend(HOUR, "Counting");
  assert.throws(() => spend(Infinity, "Counting"), LimitError);
});

Deno.test("an inner budget neither exceeds the outer one nor hides its spending", () => {
  withBudget(100, () => {
    assert.throws(() => withBudget(1000, () => [70, 70].forEach((work) => spend(work, "Adding"))));
    assert.throws(() => spend(31, "Adding"), LimitError);
    spend(30, "Adding");
  });
});

Deno.test("a deadline refuses, and a slice interrupts, work that could not end in time", () => {
  const long = () => spend(HOUR, "Waiting");
  assert.throws(() => withDeadline(2, () => withDeadline(1e6, long)), /time limit of 2 seconds/);
  assert.throws(() => withinSlice(40, long), Interrupted);
  long();
});

Deno.test("a refusal keeps the innermost field that was blamed", () => {
  const fail = () => spend(Infinity, "Counting");
  assert.throws(() => blaming("form", () => blaming("n", fail)), { field: "n" });
});

Deno.test("a message shortens a long integer", () => {
  assert.equal(brief(-(10n ** 99n) - 289n), "-1000000000…0000000289 (100 digits)");
});

Deno.test("a bounded cache forgets the key that has gone unused the longest", () => {
  const cache = new BoundedCache<string, number>(2);
  const computed: string[] = [];
  for (const key of "abacab") cache.get(key, () => computed.push(key));
  assert.equal(computed.join(""), "abcb");
});

Deno.test("a cache with weights drops as many as it must, and keeps nothing too heavy", () => {
  const cache = new BoundedCache<string, string>(5, (text) => text.length);
  const computed: string[] = [];
  const keys = ["aa", "bb", "aa", "c", "toolong", "toolong", "bb", "dddd", "bb", "aa", "bb", "c"];
  for (const key of keys) cache.get(key, () => (computed.push(key), key));
  assert.deepEqual(computed, ["aa", "bb", "c", "toolong", "toolong", "dddd", "bb", "aa", "c"]);
});
