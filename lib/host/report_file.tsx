// deno-lint-ignore-file react-no-danger -- The styles are our own.
/** A review as one file, with its styles and fonts inside. It has no script, and fetches nothing. */
import { Buffer } from "node:buffer";
import { renderToString } from "preact-render-to-string";
import type { Formula, Manuscript } from "../paper/tex/manuscript.ts";
import type { Finding } from "../review/reading.ts";
import { Report } from "../views/review/report.tsx";
import { katexStyles, styleSheet } from "./build_assets.ts";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:";
const SHEETS = ["base.css", "base_controls.css", "prose.css", "review.css"];

export async function reportFile(
  manuscript: Manuscript,
  reviewed: readonly { formula: Formula; finding: Finding }[],
): Promise<string> {
  const fonts = await katexStyles((_, font) =>
    Promise.resolve(`data:font/woff2;base64,${Buffer.from(font).toString("base64")}`)
  );
  return "<!DOCTYPE html>" + renderToString(
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="content-security-policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`Review of ${manuscript.title ?? "a manuscript"} · qproof`}</title>
        <style dangerouslySetInnerHTML={{ __html: fonts + SHEETS.map(styleSheet).join("") }} />
      </head>
      <body>
        <main>
          <h1>A review by qproof</h1>
          <Report manuscript={manuscript} reviewed={reviewed} />
        </main>
      </body>
    </html>,
  );
}
