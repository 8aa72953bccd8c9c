/** The conjectures of examples/. After a change there, run `deno task gallery`. */
import type { Verdict } from "../search/conjecture/check.ts";
import texts from "./example_texts.json" with { type: "json" };

export interface Example {
  file: string;
  title: string;
  source: string;
  remark: string;
  subject: string;
  /** Some fields of the JSON result, which a test holds it to. */
  expected: { verdict: Verdict };
  /** The file without its subject and that result, which an edit would make untrue. */
  text: string;
}

const HEADER = /^# (.+)\n# Source: (.+)\n# (.+)\n# Subject: (.+)\n# expect: (.+)\n/;

export const GALLERY: readonly Example[] = Object.entries(texts).map(([file, whole]) => {
  const [, title, source, remark, subject, expected] = HEADER.exec(whole)!;
  const text = whole.replace(/^# Subject: .*\n# expect: .*\n/m, "");
  return { file, title, source, remark, subject, expected: JSON.parse(expected), text };
});
