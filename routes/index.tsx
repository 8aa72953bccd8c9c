import { Showpiece, type ShowpieceProps } from "../components/home/Showpiece.tsx";
import { Trust } from "../components/home/Trust.tsx";
import { WaysIn } from "../components/home/WaysIn.tsx";
import { Outline, TitleAndByline } from "../components/Outline.tsx";
import { numbersLink, redirect } from "../lib/display/links.ts";
import { compute } from "../lib/server/compute.ts";
import { partsOf } from "../lib/views/contents.ts";
import type { Context, Page, PageProps } from "../lib/server/context.ts";
import { outcomeOf } from "../lib/views/outcome.ts";
import { variableColours } from "../lib/views/proof_page/colours.ts";
import { viewOf } from "../lib/server/recent_views.ts";
import { atHome, showpieceQuery } from "../lib/views/showpiece.ts";
import { withPaper } from "../components/PaperContext.tsx";

/** A paper with up to so many statements lists them on its home page. */
const SHORT = 12;

interface Data {
  showpiece?: ShowpieceProps;
}

export const handler = {
  async GET({ url, state }: Context): Promise<Response | Page<Data>> {
    const { paper } = state;
    const query = showpieceQuery(paper, url);
    if (!query) return { data: {} };
    state.style = variableColours(paper.compiled(query.id));
    if (query.typed.move) {
      const { value, problem, status } = await outcomeOf(() => compute(state, "movedQuery", query));
      if (!problem) return redirect(atHome(numbersLink(query.id, value)));
      return { data: { showpiece: { ...query, outcome: { status, problem } } }, status };
    }
    const outcome = await outcomeOf(() => viewOf(state, query));
    // The page itself is there, even if the paper's own example cannot be run.
    const status = Object.keys(query.typed).length > 0 ? outcome.status : 200;
    return { data: { showpiece: { ...query, outcome } }, status };
  },
};

export default withPaper(({ data: { showpiece }, state: { paper } }: PageProps<Data>) => {
  const { opening, body } = partsOf(paper);
  return (
    <>
      <TitleAndByline />
      <p class="pitch">
        This is a paper that you can run. Put in your own numbers, and every step of a proof is
        worked out and <a href="#trust">checked</a> on them.
      </p>
      {showpiece && <Showpiece {...showpiece} />}
      <Outline blocks={opening} />
      {paper.statements.length <= SHORT && <Outline blocks={body} />}
      <WaysIn />
      <Trust />
    </>
  );
});
