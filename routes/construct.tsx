import { ConstructView } from "../components/workbench/ConstructView.tsx";
import { ToolPage } from "../components/workbench/ToolPage.tsx";
import type { ConstructReport } from "../lib/workbench/construct.ts";
import { fullText, numberText, polynomialText } from "../lib/workbench/notation.ts";
import type { PageProps } from "../lib/server/context.ts";
import { type ToolData, toolPage } from "../lib/server/tool_routes.ts";
import { withPaper } from "../components/PaperContext.tsx";

export const handler = toolPage(
  "construct",
  (report) =>
    report
      ? `Construct ${numberText(report.p)} = ${polynomialText([report.a, 0n, report.b])}`
        .replaceAll("^2", "²")
      : "Construct",
);

export default withPaper(({ data }: PageProps<ToolData<ConstructReport>>) => {
  const { report } = data;
  return (
    <ToolPage
      path="/construct"
      heading="Construct $x^2$"
      lede="For a prime $p = ax^2 + by^2$, the paper reads $x^2$ or $xy$ off one coefficient of a power series. See which of its theorems apply to your numbers."
      data={data}
      fields={[
        { name: "a", size: 3, read: report && fullText(report.a) },
        { name: "b", size: 3, read: report && fullText(report.b) },
        { name: "p", size: 12, read: report && fullText(report.p) },
      ]}
      examples={[
        ["an even b", { a: 3, b: 2, p: 11 }],
        ["2p = x² + 5y²", { a: 1, b: 5, p: 23 }],
        ["4p = x² + 11y²", { a: 1, b: 11, p: 31 }],
        ["a prime of 13 digits", { a: 1, b: 7, p: "10^12+63" }],
        ["a prime of 100 digits", { a: 1, b: 7, p: "10^99+289" }],
      ]}
    >
      {report && <ConstructView report={report} />}
    </ToolPage>
  );
});
