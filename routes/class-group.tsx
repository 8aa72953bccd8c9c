import { ClassGroupView } from "../components/workbench/ClassGroupView.tsx";
import { ToolPage } from "../components/workbench/ToolPage.tsx";
import type { ClassGroupReport } from "../lib/workbench/class_group.ts";
import { numberText } from "../lib/workbench/notation.ts";
import type { PageProps } from "../lib/server/context.ts";
import { type ToolData, toolPage } from "../lib/server/tool_routes.ts";
import { withPaper } from "../components/PaperContext.tsx";

export const handler = toolPage(
  "class-group",
  (report) => report ? `The class group H(${numberText(report.d)})` : "Class group",
);

export default withPaper(({ data }: PageProps<ToolData<ClassGroupReport>>) => {
  const { report } = data;
  return (
    <ToolPage
      path="/class-group"
      heading="The class group $H(d)$"
      lede="The primitive positive definite forms of discriminant $d = b^2 − 4ac$, up to substitutions of determinant 1, make a finite abelian group."
      data={data}
      fields={[{ name: "d", size: 12, read: report && numberText(report.d) }]}
      fieldsBelow={["K1", "K2"]}
      examples={[
        ["−60, not fundamental", { d: -60 }],
        ["−163, one class", { d: -163 }],
        ["−47, cyclic", { d: -47 }],
        ["−5460, sixteen genera", { d: -5460 }],
        ["−10¹⁰ + 1, a large one", { d: "-10^10+1" }],
      ]}
    >
      {report && <ClassGroupView data={data} />}
    </ToolPage>
  );
});
