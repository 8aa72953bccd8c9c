import { inWords } from "../../lib/base/english.ts";
import type { JSX } from "preact";
import { statementLink } from "../../lib/display/links.ts";
import type { Paper } from "../../lib/statements/paper.ts";
import { statementAs } from "../../lib/views/per_paper.ts";
import { hasTool, type ToolName } from "../../lib/views/tools.ts";
import { Phrase } from "../Markdown.tsx";
import { usePaper } from "../PaperContext.tsx";

type Way = [href: string, title: string, text: string];

const WORKBENCH: [ToolName, string][] = [
  ["class-group", "class groups"],
  ["represent", "representations"],
  ["lambda", "λ"],
];

function waysInto(paper: Paper): Way[] {
  const ways: Way[] = [];
  const main = statementAs(paper, "main-theorem");
  if (main) {
    const { title, summary } = paper.source(main);
    ways.push([statementLink(main), "The main theorem", summary ? `${title}: ${summary}.` : title]);
  }
  const [first, ...others] = paper.document.errata;
  if (first) {
    const more = others.length > 1 ? `${others.length} more findings` : "one more finding";
    const text = `${first.title.replace(/\.$/, "")}.${
      others.length > 0 ? ` See why, and ${more}.` : ""
    }`;
    ways.push(["/errata", "The errata", text]);
  }
  const { length } = paper.statements;
  const all = length > 2 ? `All ${length} statements` : "Its statements";
  ways.push(["/statements", "The contents", `${all}, and a map of what rests on what.`]);
  ways.push([
    "/paper",
    "The whole paper",
    "Read it straight through with its proofs, or print it.",
  ]);
  if (hasTool(paper, "construct")) {
    const text = "Give $a$, $b$ and a prime, and see which theorems apply to them.";
    ways.push(["/construct", "Construct $x²$", text]);
  }
  const tools = WORKBENCH.filter(([tool]) => hasTool(paper, tool));
  if (tools.length > 0) {
    const subjects = inWords(tools.map(([, subject]) => subject));
    ways.push([`/${tools[0][0]}`, "The workbench", `Explore ${subjects}, with the working shown.`]);
  }
  const lab = "Write a conjecture of your own, and get a counterexample, a count or a proof.";
  return [...ways, ["/lab", "The lab", lab]];
}

export function WaysIn(): JSX.Element {
  return (
    <>
      <h2>Where to go</h2>
      <ul class="ways-in">
        {waysInto(usePaper()).map(([href, title, text]) => (
          <li key={href}>
            <a href={href}>
              <Phrase text={title} isLinkless />
            </a>
            <p>
              <Phrase text={text} isLinkless />
            </p>
          </li>
        ))}
      </ul>
    </>
  );
}
