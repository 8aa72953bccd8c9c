import { LambdaView } from "../components/workbench/LambdaView.tsx";
import { ToolPage } from "../components/workbench/ToolPage.tsx";
import { fullText, lambdaText } from "../lib/workbench/notation.ts";
import type { PageProps } from "../lib/server/context.ts";
import type { LambdaPage } from "../lib/jobs/tools.ts";
import { type ToolData, toolPage } from "../lib/server/tool_routes.ts";
import { withPaper } from "../components/PaperContext.tsx";

export const handler = toolPage(
  "lambda",
  (report) =>
    report ? lambdaText(report.a, report.b, report.values.length > 1 ? "n" : report.n) : "λ(a,b;n)",
);

export default withPaper(({ data }: PageProps<ToolData<LambdaPage>>) => {
  const { report } = data;
  const fields: typeof data.fields = { count: "1", ...report && { n: "1" }, ...data.fields };
  return (
    <ToolPage
      path="/lambda"
      heading="The coefficients $λ(a,b;n)$"
      lede="The coefficients of a product of two cubes. Ask for one value, or for up to 10,000 from $n$ on."
      data={{ ...data, fields }}
      fields={[
        { name: "a", size: 3, read: report && fullText(report.a) },
        { name: "b", size: 3, read: report && fullText(report.b) },
        { name: "n", size: 8, read: report && fullText(report.n) },
        { name: "count", read: report && String(report.values.length) },
      ]}
      examples={[
        ["λ(1,7;11)", { a: 1, b: 7, n: 11 }],
        ["λ(4,4;n)", { a: 4, b: 4, n: 1, count: 200 }],
        ["10,000 values of λ(3,5;n)", { a: 3, b: 5, n: 1, count: 10_000 }],
        ["n near 10²⁴", { a: 1, b: 7, n: "10^24-347" }],
      ]}
    >
      {report && <LambdaView report={report} fields={fields} />}
    </ToolPage>
  );
});
