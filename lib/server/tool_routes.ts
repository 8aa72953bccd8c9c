/** What the routes of the four tools share. */
import { InputError, Refusal } from "../base/errors.ts";
import { quoted } from "../input/typed.ts";
import { compute } from "./compute.ts";
import type { Context, Page } from "./context.ts";
import { outcomeOf, type Problem } from "../views/outcome.ts";
import type { Fields } from "../jobs/tools.ts";
import { hasTool, type ToolName } from "../views/tools.ts";
import type { JobInput, JobOutput } from "../jobs/run.ts";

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

/** Names that ask no question: they shape an answer, or other sites add them to a link. */
const INCIDENTAL = /^(?:format|page|utm_\w+|fbclid|gclid)$/;

/** The query, on top of the tool's example if it asks nothing. */
function fieldsOf(tool: ToolName, { url, state }: Context): Fields {
  // It applies the theorems of one paper. The other tools are of use beside any.
  if (tool === "construct" && !hasTool(state.paper, tool)) {
    throw new Refusal("not-found", `There is nothing at ${url.pathname}.`);
  }
  const isAsked = [...url.searchParams.keys()].some((name) => !INCIDENTAL.test(name));
  return { ...!isAsked && EXAMPLES[tool], ...Object.fromEntries(url.searchParams) };
}

/** Refuses a query that lacks a name and has an unknown one, which was probably meant for it. */
function requireNames(tool: ToolName, fields: Fields): void {
  const names = Object.keys(EXAMPLES[tool]);
  const missing = names.find((name) => name !== "count" && fields[name] === undefined);
  const stray = Object.keys(fields).find((name) =>
    ![...names, ...SECONDARY_FIELDS].includes(name) && !INCIDENTAL.test(name)
  );
  if (missing === undefined || stray === undefined) return;
  const given = quoted(fields[stray] ? `${stray}=${fields[stray]}` : stray);
  throw new InputError(
    `The address gives no ${missing}. It has ${given}, which is not a name that this tool reads.`,
    missing,
  );
}

/** For the form, so that what was typed as D=-23 stands ready in the field d. */
function withMiscased(fields: Fields): Fields {
  const lowered = Object.entries(fields).map(([name, text]) => [name.toLowerCase(), text]);
  return { ...Object.fromEntries(lowered), ...fields };
}

/** The handler of a tool's page. */
export function toolPage<Name extends ToolName>(
  tool: Name,
  title: (report?: JobOutput<Name>) => string,
): { GET(context: Context): Promise<Page<ToolData<JobOutput<Name>>>> } {
  return {
    async GET(context) {
      const fields = fieldsOf(tool, context);
      const since = performance.now();
      const report = (asked: Fields) =>
        compute(context.state, tool, asked as JobInput<Name>, since);
      const { status, problem, value } = await outcomeOf(() => {
        requireNames(tool, fields);
        return report(fields);
      });
      let shown = value;
      if (SECONDARY_FIELDS.includes(problem?.field ?? "")) {
        const main = Object.entries(fields).filter(([name]) => !SECONDARY_FIELDS.includes(name));
        shown = (await outcomeOf(() => report(Object.fromEntries(main)))).value;
      }
      context.state.title = title(shown);
      return {
        data: { fields: shown ? fields : withMiscased(fields), report: shown, problem },
        status,
      };
    },
  };
}

/** The handler of a tool's JSON. With `format` the answer is a file to save. */
export function toolApi(tool: ToolName): { GET(context: Context): Promise<Response> } {
  return {
    async GET(context) {
      const fields = fieldsOf(tool, context);
      requireNames(tool, fields);
      const { name, body } = await compute(context.state, "toolFile", { tool, fields });
      const [type, extension] = MEDIA[fields.format?.toLowerCase() || "json"];
      const headers = new Headers({ "content-type": type });
      if (fields.format) {
        headers.set("content-disposition", `attachment; filename="${name}.${extension}"`);
      }
      return new Response(body, { headers });
    },
  };
}
