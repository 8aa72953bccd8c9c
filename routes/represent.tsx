import { RepresentView } from "../components/workbench/RepresentView.tsx";
import { ToolPage } from "../components/workbench/ToolPage.tsx";
import { formText, fullText, numberText } from "../lib/workbench/notation.ts";
import type { PageProps } from "../lib/server/context.ts";
import type { RepresentPage } from "../lib/jobs/tools.ts";
import { type ToolData, toolPage } from "../lib/server/tool_routes.ts";
import { withPaper } from "../components/PaperContext.tsx";

export const handler = toolPage(
  "represent",
  (report) => report ? `R(${formText(report.form)}, ${numberText(report.n)})` : "R(K,n)",
);

export default withPaper(({ data }: PageProps<ToolData<RepresentPage>>) => {
  const { report, fields } = data;
  return (
    <ToolPage
      path="/represent"
      heading="Representations $R(K,n)$"
      lede="Every pair of integers with $ax^2 + bxy + cy^2 = n$, and why there are just so many."
      data={data}
      fields={[
        { name: "form", size: 12, read: report && formText(report.form) },
        { name: "n", size: 12, read: report && fullText(report.n) },
      ]}
      examples={[
        ["x² + y² = 325", { form: "x²+y²", n: 325 }],
        ["3x² + 5y² = 272", { form: "3,0,5", n: 272 }],
        ["an unreduced form", { form: "22,91,99", n: 220 }],
        ["n near 10²⁴", { form: "1,0,7", n: "10^24-347" }],
      ]}
    >
      {report && <RepresentView report={report} fields={fields} />}
    </ToolPage>
  );
});
