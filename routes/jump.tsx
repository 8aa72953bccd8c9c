import type { JSX } from "preact";
import { Field } from "../components/Field.tsx";
import { readStatementId } from "../lib/input/statement.ts";
import type { Context, Page, PageProps } from "../lib/server/context.ts";
import { redirect, statementLink } from "../lib/display/links.ts";
import { outcomeOf } from "../lib/views/outcome.ts";

interface Data {
  typed: string;
  message: string;
}

export const handler = {
  async GET({ url, state }: Context): Promise<Response | Page<Data>> {
    const { paper } = state;
    // An author's first save may not be readable, and the home page says why.
    if (paper.statements.length === 0) return redirect("/");
    const typed = url.searchParams.get("to") ?? "";
    const { value, problem, status } = await outcomeOf(() => readStatementId(paper, typed, "to"));
    if (!problem) return redirect(statementLink(value));
    state.title = "Jump to a statement";
    return { data: { typed, message: problem.message }, status };
  },
};

export default function Jump({ data }: PageProps<Data>): JSX.Element {
  return (
    <>
      <h1>Jump to a statement</h1>
      <form class="panel fields">
        <Field name="to" label="statement" value={data.typed} size={16} error={data.message} />
        <button type="submit">Go</button>
      </form>
      <p>
        Or choose from <a href="/statements">the list of all statements</a>.
      </p>
    </>
  );
}
