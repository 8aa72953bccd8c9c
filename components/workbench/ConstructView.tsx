import type { JSX } from "preact";
import { abs } from "../../lib/arith/integers/integers.ts";
import { toTex } from "../../lib/syntax/write/tex.ts";
import { coloured, valueTex } from "../../lib/syntax/notation/tex_atoms.ts";
import {
  type Application,
  type ConstructReport,
  type TheoremResult,
  usableTheorems,
} from "../../lib/workbench/construct.ts";
import {
  fullText,
  lambdaText,
  numberText,
  pointText,
  polynomialText,
} from "../../lib/workbench/notation.ts";
import { link, statementLink } from "../../lib/display/links.ts";
import { Formula } from "../Formula.tsx";
import { Notice } from "../Notice.tsx";
import { Downloads, Line, Paragraph, SeeAlso } from "./parts.tsx";

type Props = { report: ConstructReport };

export function ConstructView({ report }: Props): JSX.Element {
  const { a, b, p, primality, solution, theorems } = report;
  const usable = usableTheorems(report);
  const unusable = theorems.filter(({ application }) => !application);
  const form = polynomialText([a, 0n, b]);
  const square = (factor: bigint, root: bigint): string =>
    `${factor === 1n ? "" : `${numberText(factor)}·`}${numberText(root)}^2`;
  return (
    <>
      <Line
        isAnswer
        text={solution
          ? `${numberText(p)} = ${square(a, solution[0])} + ${square(b, solution[1])}`
          : `${numberText(p)} ≠ ${form}`}
      />
      {solution?.some((n) => numberText(n) !== fullText(n)) &&
        solution.map((n, i) => <Line key={i} text={`${"xy"[i]} = ${fullText(n)}`} />)}
      <Paragraph
        text={(solution
          ? "That is what Cornacchia’s algorithm finds. "
          : "Cornacchia’s algorithm shows that no integers $x$ and $y$ will do. ") +
          (primality === "prime" ? "" : "Here $p$ is a probable prime. ") +
          (usable.length === 0
            ? "None of the paper’s six general theorems applies."
            : solution
            ? "Below, each theorem that applies gets its $x^2$ from one value of $λ$."
            : "But a theorem applies to a neighbouring equation.")}
      />
      {usable.map((alike) => <Applied key={alike[0].id} report={report} alike={alike} />)}
      {unusable.length > 0 && <h2>Why {usable.length > 0 ? "the others do not apply" : "not"}</h2>}
      <dl class="tool-facts obstacles">
        {unusable.map((theorem) => (
          <Obstacles
            key={theorem.id}
            report={report}
            theorem={theorem}
          />
        ))}
      </dl>
      <Downloads path="/construct" query={{ a, b, p }} />
    </>
  );
}

function Applied({ report, alike }: Props & { alike: TheoremResult[] }): JSX.Element {
  const { exchanged } = alike[0];
  const isOne = alike.length === 1;
  const application = alike[0].application ?? exchanged!;
  const { kind, equation, index, construction } = application;
  const [a, b] = exchanged ? [report.b, report.a] : [report.a, report.b];
  const multiple = equation.value / report.p;
  const left = polynomialText([equation.a, 0n, equation.b]);
  const meaning = kind === "product" ? "xy" : `±(${numberText(4n * equation.a)}x^2 − 2p)`;
  return (
    <section>
      <h2>
        {alike.map(({ title }) => title).join(" and ")}
        {exchanged && (
          <>
            , with <var>a</var> and <var>b</var> exchanged
          </>
        )}
      </h2>
      <Paragraph
        text={(isOne ? "Its hypotheses hold. " : "Their hypotheses hold, and here they agree. ") +
          `For $${multiple > 1n ? multiple : ""}p = ${left}$ ${isOne ? "it says" : "they say"} ` +
          `that $${lambdaText(a, b, index)} = ${meaning}$` +
          (kind === "product" ? ", with the signs such that $x ≡ y (mod 4)$." : ".")}
      />
      {construction
        ? <Steps application={application} name={lambdaText(a, b, index)} />
        : (
          <Notice tone="warn">
            <Paragraph text="That value of $λ$ is past the limit of work for every method, so nothing is constructed." />
          </Notice>
        )}
      <SeeAlso
        links={[
          ...alike.map((
            { id, title },
          ): [string, string] => [
            `The proof ${isOne ? "" : `of ${title} `}on these numbers`,
            statementLink(id, { a, b, p: report.p }),
          ]),
          ["This value of $λ$", link("/lambda", { a, b, n: index })],
        ]}
      />
    </section>
  );
}

function Steps({ application, name }: { application: Application; name: string }): JSX.Element {
  const { kind, equation: { a, b, value }, construction } = application;
  const { lambda, method, sign, xSquared, ySquared, cornacchia, isConfirmed } = construction!;
  const tex = (n: bigint): string => valueTex(n, { maxDigits: 24 });
  const bracketed = (n: bigint): string => n < 0n ? `(${tex(n)})` : tex(n);
  const [centre, term, divisor] = kind === "product"
    ? [
      value,
      `\\sqrt{${tex(value)}^2-${tex(4n * a * b)}\\cdot ${bracketed(lambda)}^2}`,
      2n * a,
    ] as const
    : [2n * value, tex(abs(lambda)), 4n * a] as const;
  const isAdded = (sign > 0) !== (kind === "difference" && lambda < 0n);
  const [x, y] = ["x", "y"].map((name) => coloured(name, name, { isColoured: true }));
  const solved = `${x}^2=\\frac{${tex(centre)}${isAdded ? "+" : "-"}${term}}{${tex(divisor)}}` +
    `=${tex(xSquared)},\\quad\\allowbreak ${y}^2=${tex(ySquared)}`;
  return (
    <>
      {method === "solutions" && (
        <Notice tone="warn">
          <Paragraph text="This is a check, and no construction. The index is too large to reach in the series, so $λ$ itself had to be found from the solutions of an equation, by Lemma 2.5." />
        </Notice>
      )}
      <ol class="tool-steps">
        <li>
          <Paragraph
            text={method === "jacobi"
              ? "Read $λ$ off the series, by Jacobi’s identity. That takes no knowledge of $x$ or $y$."
              : "Sum $λ$ over the solutions."}
          />
          <Line text={`${name} = ${numberText(lambda)}`} />
        </li>
        <li>
          <Paragraph text="Solve for $x^2$, with the sign that makes $x^2$ and $y^2$ both squares." />
          <div class="tool-line">
            <Formula block tex={solved} />
          </div>
        </li>
        <li>
          <Paragraph
            text={`${isConfirmed ? "Confirmed" : "Not confirmed, which is a fault in qproof"}: ` +
              `Cornacchia’s algorithm gives ${
                cornacchia ? `$${pointText(cornacchia)}$` : "nothing"
              }` +
              (a === b ? ", where $x$ and $y$ may change places." : ".")}
          />
        </li>
      </ol>
    </>
  );
}

function Obstacles(
  { report: { a, b, p }, theorem }: Props & { theorem: TheoremResult },
): JSX.Element {
  return (
    <div>
      <dt>
        <a href={statementLink(theorem.id, { a, b, p })}>{theorem.title}</a>
        {theorem.exchanged && ", unexchanged"}
      </dt>
      <dd>
        {theorem.obstacles.map((sentence, i) => (
          <p key={i} class="tool-obstacle">
            {sentence.map((piece, j) =>
              typeof piece === "string"
                ? piece
                : <Formula key={j} tex={toTex(piece, { isColoured: true, maxDigits: 24 })} />
            )}
          </p>
        ))}
      </dd>
    </div>
  );
}
