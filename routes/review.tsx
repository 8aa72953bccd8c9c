import { Notice } from "../components/Notice.tsx";
import Review from "../islands/Review.tsx";
import { assetUrl } from "../lib/server/assets.ts";
import type { Context, Page } from "../lib/server/context.ts";

export const handler = {
  GET({ state }: Context): Page<null> {
    state.title = "Review a manuscript";
    return { data: null };
  },
};

export default function ReviewPage() {
  return (
    <>
      <link rel="stylesheet" href={assetUrl("review.css")} />
      <h1>Review a manuscript</h1>
      <p class="lede">
        See which formulas of a TeX file are false, on which numbers, and what was probably meant.
      </p>
      <p>
        <b>The manuscript never leaves your browser.</b>{" "}
        It is read and checked on this device, and nothing is uploaded or stored. A hint that you
        add here lasts until you leave: to keep it, copy its comment into your file.
      </p>
      <noscript>
        <Notice>
          <p>
            Without JavaScript nothing can run here. Run{" "}
            <code>qproof review paper.tex --html report.html</code>.
          </p>
        </Notice>
      </noscript>
      <Review script={assetUrl("review_page.js")} />
    </>
  );
}
