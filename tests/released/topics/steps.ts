/** The values that `show` gives for each step of a statement's example, as in "✓ 77 = 77". */
import type { Checkout } from "../checkout.ts";
import type { Json } from "../compare.ts";
import type { Topic } from "../topic.ts";

export const steps: Topic = {
  questions: { "458433f": statementIds, "1538aea": statementIds },

  async answer(checkout, statement) {
    const { runStatement } = await checkout.import("lib/mod.ts");
    const { stdout } = await checkout.command(["show", statement]);
    const blocks = stdout.split(/^(?=Step \d)/m).slice(1);
    return runStatement(statement).steps.map(idOf).map((id: string, i: number) => {
      const checked = blocks[i]?.match(/^ *[✓✗] .*(\n {6,}\S.*)*/gm) ?? [];
      return { id, numbers: [...new Set(checked.join(" ").replaceAll("−", "-").match(/-?\d+/g))] };
    });
  },
};

export async function statementIds(release: Checkout): Promise<string[]> {
  return (await release.import("lib/mod.ts")).statements().map(idOf);
}

function idOf({ id }: Json): string {
  return id;
}
