import { doesNotMatch, match } from "node:assert/strict";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { Trust } from "../../components/home/Trust.tsx";
import { paper } from "../../lib/paper/mod.ts";
import type { Certificate } from "../../lib/statements/certificate.ts";
import { PaperContext } from "../../components/PaperContext.tsx";
import { Paper } from "../../lib/statements/paper.ts";

function account(certificates: Record<string, Certificate>) {
  const data = { ...paper.data, document: { ...paper.document, certificates } };
  return renderToString(h(PaperContext.Provider, { value: Paper.from(data) }, h(Trust, {})));
}

Deno.test("the home page names the cited results that proofs assume, and no others", () => {
  const restsOn = ["lemma-2.1", "lemma-2.3/doubling"];
  const html = account({ "lemma-2.3": { status: "proved", restsOn, steps: {} } });
  match(html, /proved: 1<.*href="\/statements\/lemma-2\.1".*a cited step of Lemma 2\.3/s);
  match(html, /forge.*certify --check/s);
  doesNotMatch(html, /Lemma 2\.2|assume no cited result/);
});

Deno.test("without a record, the home page claims no proof", () => {
  match(account({}), /no statement here is proved/);
  doesNotMatch(account({}), /is-proved|must trust/);
});
