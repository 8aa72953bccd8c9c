import { InputError } from "../base/errors.ts";
import { valueText } from "../syntax/values.ts";
import { proofGp } from "../export/proof_gp.ts";
import { proofLatex } from "../export/proof_latex.ts";
import { proofOutline } from "../export/proof_outline.ts";
import { readAssignment } from "../input/assignment.ts";
import { type CompiledStatement, variablesOf } from "../statements/compiled.ts";
import { readStatementId } from "../input/statement.ts";
import { quoted } from "../input/typed.ts";
import { exampleOf } from "../statements/run/example.ts";
import type { Assignment } from "../statements/run/instance.ts";
import { nearestFits } from "../search/examples/nearby.ts";
import { runJson } from "../evidence/report.ts";
import { type Run, runStatement, STEP_WORK } from "../statements/run/run.ts";
import { oneOf } from "./arguments.ts";
import { budgetOption, readBudget } from "./budget.ts";
import { choosePaper, showCommand } from "./chosen_paper.ts";
import { type Command, VERDICTS } from "./command.ts";
import { indent } from "./layout.ts";
import { outlineText } from "./outline_text.ts";
import { print, printJson, write } from "./output.ts";

const SECONDS_PER_STEP = 0.25;

export const command: Command = {
  operands: ["[PAPER]", "ID", "[NAME=VALUE...]"],
  description: "Works the proof of a statement on your numbers, step by step. A variable that " +
    "you leave out keeps the value of the statement's example, and those that are solved for, " +
    "such as x and y, pick a solution. PAPER is a Markdown file or a folder, and by default Sun's.",
  options: {
    force: { help: "run the proof although a hypothesis is false" },
    latex: { help: "print a LaTeX document" },
    gp: { help: "print a PARI/GP script that asserts the values" },
    budget: budgetOption(" on one step", SECONDS_PER_STEP),
  },
  examples: [
    "qproof show lemma-2.3 a=2 b=3 p=11",
    "qproof show thm 3.1 a=1 b=7 p=10^99+289",
    "qproof show theorem-4.2 a=1 b=1 p=5 --force",
    "qproof show my-paper lemma-1 n=9",
    "qproof show lemma-2.2 --latex > proof.tex",
  ],
  async run(invocation): Promise<number> {
    const format = oneOf(invocation, "latex", "gp", "json");
    const { paper, path, rest: operands } = await choosePaper(invocation.operands);
    if (operands.length === 0) {
      throw new InputError(`Name a statement: ${showCommand(path, paper.statements[0].id, [])}`);
    }
    // "Lemma 2.3" needs no quotes.
    const words = /^\(?\d+[^=]*$/.test(operands[1] ?? "") ? 2 : 1;
    const statement = paper.compiled(readStatementId(paper, operands.slice(0, words).join(" ")));
    const run = runStatement(paper, statement.id, readValues(statement, operands.slice(words)), {
      force: invocation.has("force"),
      stepWork: readBudget(invocation, SECONDS_PER_STEP),
    });
    const code = Deno.exitCode = VERDICTS[run.verdict].code;
    // The fields are the server's. Nothing is ignored here, since an unknown name is refused.
    if (format === "json") printJson({ ...runJson(run), ignored: [] });
    else if (format) write(format === "latex" ? proofLatex(run) : proofGp(run));
    else print(...outlineText(proofOutline(run)), ...indent(advice(run, path)));
    return code;
  },
};

function readValues(statement: CompiledStatement, texts: readonly string[]): Assignment {
  const names = variablesOf(statement);
  const takes = `${statement.source.title} takes ${names.join(", ") || "no numbers"}`;
  const values: Record<string, string> = {};
  for (const text of texts) {
    const [, typedName, typed] = /^\s*([^=\s]+)\s*=(.*)$/s.exec(text) ?? [];
    if (!typedName) {
      const [sample] = Object.entries(exampleOf(statement));
      const advice = sample ? `, as in ${sample[0]}=${valueText(sample[1])}` : "";
      throw new InputError(`Cannot read ${quoted(text)}: ${takes}${advice}.`);
    }
    const name = names.includes(typedName)
      ? typedName
      : typedName.normalize("NFKC").replace("_", "");
    if (!names.includes(name)) throw new InputError(`${takes}, and no ${quoted(name)}.`, name);
    if (name in values) throw new InputError(`${name} is given twice.`, name);
    values[name] = typed;
  }
  return readAssignment(statement, values);
}

function advice(
  { verdict, statement, values, isComplete, instance: { paper } }: Run,
  path?: string,
): string[] {
  if (verdict !== "inapplicable") return [];
  const commands = nearestFits(paper, statement, values, STEP_WORK).slice(0, 3).map((fit) => {
    const given = Object.entries(fit).map(([name, value]) =>
      `${name}=${valueText(value).replace(/[[\] ]/g, "")}`
    );
    return showCommand(path, statement.id, given);
  });
  return [
    ...isComplete ? ["--force runs the proof anyway, and shows where it breaks."] : [],
    commands.length > 0 ? "Numbers nearby that fit:" : "A short search found no numbers that fit.",
    ...indent(commands),
  ];
}
