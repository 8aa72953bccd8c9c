/** The provers must not look inside a recurrence, nor take it to have a value. */
import { equal, ok } from "node:assert/strict";
import { proofOfText } from "./support.ts";

const TAME = ["let a(0) = 1", "let a(n) = a(n - 1) + 2", "for k in 1:9"];
const ENDLESS = ["let a(0) = 1", "let a(n) = a(n + 1)", "for k in 1:9"];
const LATE = ["let a(n) = n < 1 ? 0 : n < 50 ? a(n - 1) : a(n - 1) + 1", "for k in 1:9"];

Deno.test("nothing is proved from the values or the rule of a recurrence", () => {
  for (const claim of ["a(k) = 2k + 1", "a(k) is odd", "a(k) = a(k - 1) + 2", "a(k) = a(k + 1)"]) {
    equal(proofOfText(...TAME, `claim ${claim}`), undefined, claim);
  }
  for (const claim of ["a(k) = 0", "a(k) ≡ 0 (mod 2)", "2 | a(k mod 4 + k)", "a(k) = a(k + 4)"]) {
    equal(proofOfText(...LATE, `claim ${claim}`), undefined, claim);
  }
});

Deno.test("a recurrence may have no value", () => {
  for (const claim of ["a(k) = a(k)", "0 * a(k) = 0", "2a(k) is even", "a(3) = a(3)"]) {
    equal(proofOfText(...ENDLESS, `claim ${claim}`), undefined, claim);
  }
});

Deno.test("an assumed equation makes it an unknown like any other", () => {
  ok(proofOfText(...TAME, "assume a(k) = k^2", "claim a(k) - 1 = (k - 1)(k + 1)"));
  equal(proofOfText(...TAME, "assume a(k) = k^2", "claim a(k + 1) = (k + 1)^2"), undefined);
});
