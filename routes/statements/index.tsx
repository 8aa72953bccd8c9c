import { DependencyGraph } from "../../components/DependencyGraph.tsx";
import { Title } from "../../components/Markdown.tsx";
import { Outline } from "../../components/Outline.tsx";
import { StatusKey } from "../../components/StatusBadge.tsx";
import { narrowedTo, partsOf } from "../../lib/views/contents.ts";
import type { Context, Page, PageProps } from "../../lib/server/context.ts";
import { plainText } from "../../lib/views/prose/markdown.ts";
import { withPaper } from "../../components/PaperContext.tsx";

interface Data {
  /** Shows only this statement and what it rests on. */
  focus?: string;
  shown: string[];
}

export const handler = {
  GET({ url, state }: Context): Page<Data> {
    const { paper } = state;
    const focus = url.searchParams.get("for") || undefined;
    state.title = focus ? `What ${plainText(paper.source(focus).title)} rests on` : "Contents";
    const shown = focus ? paper.ancestry(focus) : paper.statements.map(({ id }) => id);
    return { data: { focus, shown } };
  },
};

export default withPaper(({ data, state }: PageProps<Data>) => {
  const { focus, shown } = data;
  const { body } = partsOf(state.paper);
  return (
    <>
      <h1>
        {focus
          ? (
            <>
              What <Title id={focus} /> rests on
            </>
          )
          : "Contents"}
      </h1>
      {focus
        ? (
          <p class="lede">
            Its ancestors alone. <a href="/statements">Show all the contents.</a>
          </p>
        )
        : shown.length > 1 && (
          <p class="lede">
            {shown.length > 2 ? `All ${shown.length}` : "Both"} statements in their order, and{" "}
            <a href="#graph">how they depend on each other</a>. Or{" "}
            <a href="/paper">read the paper straight through</a>.
          </p>
        )}
      <StatusKey among={shown} />
      <Outline blocks={focus ? narrowedTo(body, new Set(shown)) : body} />
      {shown.length > 0 && (
        <>
          <h2 id="graph">What rests on what</h2>
          <DependencyGraph focus={focus} />
        </>
      )}
    </>
  );
});
