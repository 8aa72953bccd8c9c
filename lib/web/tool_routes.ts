/** What the routes of the four tools share. */
import { compute } from "./compute.ts";
import type { Context, Page } from "./context.ts";
import { outcomeOf, type Problem } from "./outcome.ts";
import type { Fields, ToolName } from "./tool_jobs.ts";

const EXAMPLES: Record<ToolName, Fields> = {
  "class-group": { d: "-260" },
  "represent": { form: "2,1,3", n: "78" },
  "lambda": { a: "1", b: "7", n: "1", count: "100" },
  "construct": { a: "1", b: "7", p: "11" },
};

const MEDIA: Record<string, [type: string, extension: string]> = {
  json: ["application/json", "json"],
  csv: ["text/csv; charset=utf-8", "csv"],
  bfile: ["text/plain; charset=utf-8", "txt"],
  gp: ["text/plain; charset=utf-8", "gp"],
};

/** A fault in one of these leaves the rest of a page standing. */
const SECONDARY_FIELDS = ["page", "K1", "K2"];

export interface ToolData<Report> {
  fields: Fields;
  report?: Report;
  problem?: Problem;
}

/** The query, on top of the tool's example if it gives none of the tool's main fields. */
function fieldsOf(tool: ToolName, url: URL): Fields {
  const example = EXAMPLES[tool];
  const isAsked = Object.keys(example).some((name) => url.searchParams.has(name));
  return { ...!isAsked && example, ...Object.fromEntries(url.searchParams) };
}

/** The handler of a tool's page. */
export function toolPage<Report>(
  tool: ToolName,
  report: (fields: Fields) => Promise<Report>,
  title: (report?: Report) => string,
): { GET(context: Context): Promise<Page<ToolData<Report>>> } {
  return {
    async GET({ url, state }) {
      const fields = fieldsOf(tool, url);
      const { status, problem, value } = await outcomeOf(() => report(fields));
      let shown = value;
      if (SECONDARY_FIELDS.includes(problem?.field ?? "")) {
        const main = Object.entries(fields).filter(([name]) => !SECONDARY_FIELDS.includes(name));
        shown = (await outcomeOf(() => report(Object.fromEntries(main)))).value;
      }
      state.title = title(shown);
      return { data: { fields, report: shown, problem }, status };
    },
  };
}

/** The handler of a tool's JSON. With `format` the answer is a file to save. */
export function toolApi(tool: ToolName): { GET(context: Context): Promise<Response> } {
  return {
    async GET({ url }) {
      const fields = fieldsOf(tool, url);
      const { name, body } = await compute("toolFile", { tool, fields });
      const [type, extension] = MEDIA[fields.format?.toLowerCase() || "json"];
      const headers = new Headers({ "content-type": type });
      if (fields.format) {
        headers.set("content-disposition", `attachment; filename="${name}.${extension}"`);
      }
      return new Response(body, { headers });
    },
  };
}
