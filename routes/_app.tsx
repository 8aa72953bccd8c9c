import type { ComponentType, JSX } from "preact";
import { assetUrl } from "../lib/web/assets.ts";
import type { State } from "../lib/web/context.ts";

const SECTIONS = [
  ["/statements", "Paper"],
  ["/errata", "Errata"],
  ["/class-group", "Class group"],
  ["/represent", "R(K,n)"],
  ["/lambda", "λ(a,b;n)"],
  ["/construct", "Construct"],
  ["/lab", "Lab"],
];

interface Props {
  Component: ComponentType;
  state: State;
  url: URL;
}

export default function App({ Component, state, url }: Props): JSX.Element {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>
          {state.title ? `${state.title} · qproof` : "qproof: run a number theory paper"}
        </title>
        <link rel="icon" href="/favicon.svg" />
        <link rel="stylesheet" href={assetUrl("site.css")} />
      </head>
      <body>
        <header class="site-header">
          <a class="skip-link" href="#content">Skip to the content</a>
          <a class="name" href="/">qproof</a>
          <nav aria-label="Site">
            {SECTIONS.map(([path, label]) => (
              <a key={path} href={path} class={url.pathname.startsWith(path) ? "here" : undefined}>
                {label}
              </a>
            ))}
          </nav>
          <form action="/jump" role="search">
            <input
              name="to"
              placeholder="Jump to: thm 3.1"
              aria-label="Jump to a statement"
              autocomplete="off"
            />
          </form>
        </header>
        <main id="content">
          <Component />
        </main>
        <footer class="site-footer aside">
          <p>
            The mathematics is from Zhi-Hong Sun, “Constructing x² for primes p = ax² + by²”,
            preprint of 6 July 2010 (arXiv:1012.3919). The explanations, checks and errata are
            qproof’s.
          </p>
        </footer>
      </body>
    </html>
  );
}
