import { ErratumEntry } from "../components/Erratum.tsx";
import { Outline } from "../components/Outline.tsx";
import { compute } from "../lib/server/compute.ts";
import { partsOf } from "../lib/views/contents.ts";
import type { Context, Page, PageProps } from "../lib/server/context.ts";
import type { WitnessView } from "../lib/views/proof_page/witness.ts";
import { withPaper } from "../components/PaperContext.tsx";

/** The witnesses of each erratum. */
type Data = WitnessView[][];

export const handler = {
  async GET({ state }: Context): Promise<Page<Data>> {
    state.title = "Errata";
    return { data: await compute(state, "witnessViews", undefined) };
  },
};

export default withPaper(({ data, state: { paper } }: PageProps<Data>) => {
  const { errata } = paper.document;
  return (
    <>
      <h1>Errata</h1>
      <p class="lede">
        {errata.length > 0
          ? "What checking each step turned up. The examples are computed when this page is served."
          : "This paper lists none."}
      </p>
      <Outline blocks={partsOf(paper).aboutErrata} />
      {errata.map((erratum, i) => (
        <ErratumEntry key={erratum.id} {...erratum} rank={2} views={data[i]} />
      ))}
    </>
  );
});
