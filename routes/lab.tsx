import { LabGallery } from "../components/lab/LabGallery.tsx";
import { LabReference } from "../components/lab/LabReference.tsx";
import { Notice } from "../components/Notice.tsx";
import Lab from "../islands/Lab.tsx";
import { labLink, stateInUrl } from "../lib/lab/link.ts";
import { WORDS } from "../lib/lab/words.ts";
import { assetUrl } from "../lib/server/assets.ts";
import type { Context, Page, PageProps } from "../lib/server/context.ts";
import { hasTool } from "../lib/views/tools.ts";
import { withPaper } from "../components/PaperContext.tsx";

const FIRST_TEXT = `# Wilson’s theorem. Try it modulo p², or with p in 2:100.
for p in primes(2, 500)
claim (p - 1)! ≡ -1 (mod p)
`;
const FIRST_TEXT_WITH_LAMBDA = `# Which primes are x² + 7y²? Try the last line without its 4.
for p in primes(11, 1000)
for [x, y] in solutions([1, 0, 7], p)
claim λ(1, 7; p) = 4x² - 2p
claim p ≡ 1, 2, 4 (mod 7)
`;
const FIRST_PAPER = `## Lemma 1: An odd square is 1 modulo 8

~~~qproof
for odd n >= 1
try n <= 1000
example n = 7
claim goal: n^2 ≡ 1 (mod 8)
~~~

### Proof

Write $n = 2k + 1$, and multiply out.

~~~qproof
let k = (n - 1)/2
step square: n^2 = 4k(k + 1) + 1
~~~

One of two neighbours is even, so 8 divides the first term.

~~~qproof
step neighbours: 2 | k(k + 1)
conclude goal
~~~
`.replaceAll("~~~", "```");

/** The server only ever hands a text back. It is read and run in the browser. */
export const handler = {
  GET({ url, state }: Context): Page<string> {
    state.title = "Lab";
    const first = hasTool(state.paper, "lambda") ? FIRST_TEXT_WITH_LAMBDA : FIRST_TEXT;
    return { data: stateInUrl(url)?.text ?? first };
  },
};

export default withPaper(({ data }: PageProps<string>) => {
  const scripts = {
    editor: assetUrl("editor.js"),
    typeset: assetUrl("typeset.js"),
    search: assetUrl("search.js"),
    paper: assetUrl("paper.js"),
    experiments: assetUrl("experiments.js"),
  };
  return (
    <>
      <h1>Lab</h1>
      <p class="lede">
        Write a claim, and get a counterexample, a count of the cases tried, or a proof. Or step
        through{" "}
        <a href={labLink({ text: FIRST_PAPER })}>a paper in Markdown</a>. It runs in your browser,
        and the address holds your text.
      </p>
      <noscript>
        <Notice>
          <p>
            Without JavaScript nothing can run here. Copy the text into a file, and run{" "}
            <code>qproof check FILE</code>.
          </p>
        </Notice>
      </noscript>
      <Lab start={data} scripts={scripts} words={WORDS} />

      <h2 id="reference">Reference</h2>
      <LabReference />

      <h2 id="gallery">Gallery</h2>
      <LabGallery />
    </>
  );
});
