import type { ComponentType } from "preact";
import { assetUrl } from "../lib/web/assets.ts";
import type { State } from "../lib/web/context.ts";

export default function App({ Component, state }: { Component: ComponentType; state: State }) {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{state.title ?? "qproof"}</title>
        <link rel="stylesheet" href={assetUrl("site.css")} />
      </head>
      <body>
        <main>
          <Component />
        </main>
      </body>
    </html>
  );
}
