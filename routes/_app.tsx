import type { ComponentType } from "preact";
import { DraftNotes, UncheckedNotes } from "../components/DraftNotes.tsx";
import { Phrase } from "../components/Markdown.tsx";
import { assetUrl } from "../lib/server/assets.ts";
import { partsOf } from "../lib/views/contents.ts";
import type { State } from "../lib/server/context.ts";
import { statementAs } from "../lib/views/per_paper.ts";
import { plainText } from "../lib/views/prose/markdown.ts";
import { hasTool, type ToolName } from "../lib/views/tools.ts";
import { withPaper } from "../components/PaperContext.tsx";

const TOOLS: [ToolName, string][] = [
  ["class-group", "Class group"],
  ["represent", "R(K,n)"],
  ["lambda", "λ(a,b;n)"],
  ["construct", "Construct"],
];

/** Inline, because Chromium asks for a linked icon again at every change of the address. */
const ICON = "data:image/svg+xml," + encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">` +
    `<rect width="32" height="32" rx="6" fill="#1a558f"/>` +
    `<ellipse cx="16" cy="16" rx="12" ry="8.5" fill="none" stroke="#fff" stroke-width="1.6"/>` +
    `<path d="M8 9.7h0m16 0h0m0 12.6h0m-16 0h0" stroke="#f7d774" stroke-width="5.6" stroke-linecap="round"/></svg>`,
);

/** Fetched beside the stylesheet, so that the first paint has them and no line moves later. */
const FIRST_FONTS = ["400-normal", "600-normal", "400-italic"]
  .map((face) => `stix-two-text-latin-${face}.woff2`);

interface Props {
  Component: ComponentType;
  state: State;
  url: URL;
}

export default withPaper(({ Component, state, url }: Props) => {
  const { paper, edition: { draft } } = state;
  const { author, source, errata } = paper.document;
  const { title } = partsOf(paper);
  const sections = [
    ["/statements", "Contents"],
    ["/paper", "Read"],
    ...errata.length > 0 ? [["/errata", "Errata"]] : [],
    ...TOOLS.filter(([tool]) => hasTool(paper, tool)).map(([tool, label]) => [`/${tool}`, label]),
    ["/lab", "Lab"],
    ["/review", "Review"],
  ];
  const sample = statementAs(paper, "main-theorem") ?? paper.statements[0]?.id ?? "";
  const [, kind, number] = /^([a-z]{3})[a-z]+-(\d[\d.]*)$/.exec(sample) ?? [];
  const hint = kind ? `Jump to: ${kind.replace("the", "thm")} ${number}` : "Jump to…";
  const credit = [author, `“${title}”`].filter(Boolean).join(", ") + (source ? `. ${source}` : "");
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>
          {`${state.title ? `${state.title} · ` : ""}${plainText(title)} · qproof`}
        </title>
        <link rel="icon" href={ICON} />
        {FIRST_FONTS.map((font) => (
          <link key={font} rel="preload" as="font" href={assetUrl(font)} crossorigin="anonymous" />
        ))}
        <link rel="stylesheet" href={assetUrl("site.css")} />
        {state.style && <style>{state.style}</style>}
      </head>
      <body>
        {draft ? <DraftNotes {...draft} /> : <UncheckedNotes />}
        <header class="site-header">
          <a class="skip-link" href="#content">Skip to the content</a>
          <a class="name" href="/">qproof</a>
          <nav aria-label="Site">
            {sections.map(([path, label]) => (
              <a key={path} href={path} class={url.pathname.startsWith(path) ? "here" : undefined}>
                {label}
              </a>
            ))}
          </nav>
          <form action="/jump" role="search">
            <input
              name="to"
              placeholder={hint}
              aria-label="Jump to a statement"
              autocomplete="off"
            />
          </form>
        </header>
        <main id="content">
          <Component />
        </main>
        {/* Under another manuscript, this credit would seem to be its own. */}
        {url.pathname !== "/review" && (
          <footer class="site-footer aside">
            <p>
              <Phrase text={credit.replace(/\.$/, "")} />. The checks are qproof’s.
            </p>
          </footer>
        )}
      </body>
    </html>
  );
});
