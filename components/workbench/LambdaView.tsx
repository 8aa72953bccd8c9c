import type { JSX } from "preact";
import type { LambdaReport } from "../../lib/workbench/lambda.ts";
import type { Multiplicativity } from "../../lib/workbench/multiplicative.ts";
import {
  factorText,
  fullText,
  lambdaText,
  numberText,
  sumText,
} from "../../lib/workbench/notation.ts";
import { counted } from "../../lib/base/english.ts";
import { link } from "../../lib/display/links.ts";
import type { Fields, LambdaPage } from "../../lib/jobs/tools.ts";
import { Formula } from "../Formula.tsx";
import { Notice } from "../Notice.tsx";
import { Anchor, Downloads, Line, Pager, Paragraph, SeeAlso, Table } from "./parts.tsx";
import { resultLink } from "./results.ts";
import { StemPlot } from "./StemPlot.tsx";
import { usePaper } from "../PaperContext.tsx";

const PATH = "/lambda";
const TERMS_SHOWN = 14;
/** With fewer nonzero values than this, agreement may well be chance. */
const ENOUGH_EVIDENCE = 5;
const DEFINITION =
  "\\sum_{n=1}^{\\infty}\\lambda(a,b;n)\\,q^n=q\\prod_{k=1}^{\\infty}(1-q^{ak})^3(1-q^{bk})^3"
    .replace(
      /(?<=[({])a|(?<=[,{])b/g,
      (name) => `\\htmlClass{hue-${name === "a" ? 1 : 2}}{${name}}`,
    );

type Props = { report: LambdaReport };

export function LambdaView(
  { report, fields }: { report: LambdaPage; fields: Fields },
): JSX.Element {
  const { a, b, n, values } = report;
  const query = { a: fields.a, b: fields.b, n: fields.n, count: values.length };
  const isTable = values.length > 1;
  const first = values.slice(0, 8).map((value) => numberText(value)).join(", ");
  const target = 8n * (n - 1n) + a + b;
  return (
    <>
      <Line
        isAnswer
        text={isTable
          ? `${lambdaText(a, b, "n")} = ${first}${values.length > 8 ? ",\u00a0…" : ""}`
          : `${lambdaText(a, b, n)} = ${fullText(values[0])}`}
      />
      {isTable && <Paragraph text={`These are the values from $n = ${numberText(n)}$ on.`} />}
      {isTable && <StemPlot name={lambdaText(a, b, "n")} start={n} values={values} />}
      {!isTable && (
        <SeeAlso
          links={[
            [
              "A table and a plot from here on",
              link(PATH, { ...query, count: n < 10n ** 15n ? 100 : 10 }),
            ],
            [
              `The solutions of $${sumText([[a, "x^2"], [b, "y^2"]])} = ${
                numberText(target)
              }$ behind it`,
              link("/represent", { form: [a, 0, b], n: target }),
            ],
          ]}
        />
      )}

      <h2>The series</h2>
      <Formula block tex={DEFINITION} />
      <Paragraph text={`For $a = ${numberText(a)}$ and $b = ${numberText(b)}$ it begins`} />
      <Line text={expansionText(report.expansion)} />

      {isTable && <h2 id="values">The {counted(values.length, "value")}</h2>}
      <Pager paging={report} noun="Values" path={PATH} query={query} anchor="values" />
      {isTable && <Values report={report} />}

      <h2>Five methods</h2>
      <Methods report={report} />

      <h2>Is it multiplicative?</h2>
      <Paragraph text={multiplicativityText(report)} />
      <Downloads path={PATH} query={query} formats={["csv", "json", "bfile", "gp"]} />
    </>
  );
}

function expansionText(coefficients: bigint[]): string {
  const terms = coefficients.map((value, i) => [value, i ? `q^(${i + 1})` : "q"] as const);
  const end = terms.findIndex((_, i) =>
    terms.slice(0, i).filter(([value]) => value !== 0n).length === TERMS_SHOWN
  );
  const shown = end < 0 ? terms : terms.slice(0, end);
  return `${sumText(shown)} + O(q^(${shown.length + 1}))`;
}

/** In rows of ten, or of one where the numbers are long. */
function Values({ report: { n, values, start, end } }: { report: LambdaPage }): JSX.Element {
  const width = n < 10n ** 6n ? 10 : 1;
  const offsets = Array.from({ length: Math.min(width, end - start) }, (_, i) => i);
  const rows = Array.from(
    { length: Math.ceil((end - start) / width) },
    (_, i) => start + i * width,
  );
  return (
    <Table
      label="The values"
      class="numbers"
      head={["$n$", ...offsets.map((i) => i ? `$λ(n+${i})$` : "$λ(n)$")]}
      isLong={rows.length > 20}
    >
      {rows.map((row) => (
        <tr key={row}>
          <th scope="row" class="hue-6">{numberText(n + BigInt(row))}</th>
          {values.slice(row, Math.min(row + width, end)).map((value, i) => (
            <td key={i} class={value ? undefined : "zero"}>{numberText(value)}</td>
          ))}
        </tr>
      ))}
    </Table>
  );
}

function Methods({ report: { a, b, compared, methods, values } }: Props): JSX.Element {
  const paper = usePaper();
  const differ = methods.some((row) => row.values.some((v, i) => v !== null && v !== values[i]));
  const reached = methods.filter((row) => row.values.some((value) => value !== null)).length;
  const isPartial = methods.some((row) => row.values.includes(null));
  const agreement = reached === 5 && !isPartial
    ? `All five agree${values.length > compared.length ? " at the start of the range" : ""}.`
    : `${
      reached > 1 ? "Those that reach this far agree. " : ""
    }A dash marks a method that is too costly here.`;
  return (
    <>
      <Table
        label="λ by five methods"
        class="numbers methods"
        head={["Method", ...compared.map((n) => `$λ(${numberText(n)})$`)]}
      >
        {methods.map(({ name, alias, values }) => (
          <tr key={name}>
            <th scope="row">
              <Anchor href={alias ? resultLink(paper, alias, { a, b }) : undefined}>{name}</Anchor>
            </th>
            {values.map((value, i) => <td key={i}>{value === null ? "–" : numberText(value)}</td>)}
          </tr>
        ))}
      </Table>
      {differ
        ? <Notice tone="bad">The methods differ, which is a fault in qproof.</Notice>
        : <p>{agreement}</p>}
    </>
  );
}

function counterexampleText(
  { n, value, parts }: Multiplicativity["counterexample"] & object,
): string {
  const product = parts.reduce((product, part) => product * part.value, 1n);
  const left = parts.map((part) => `λ(${numberText(part.n)})`).join(" ");
  const right = parts.map((part) => factorText(part.value)).join("·");
  return `$λ(${numberText(n)}) = ${numberText(value)}$, but $${left} = ${right} = ${
    numberText(product)
  }$.`;
}

export function multiplicativityText(report: LambdaReport): string {
  const { verdict, instances, nonzero, counterexample } = report.multiplicativity;
  if (counterexample) return `No: ${counterexampleText(counterexample)}`;
  if (report.smallCounterexample) {
    return `No: ${
      counterexampleText(report.smallCounterexample)
    } That index lies outside this range.`;
  }
  const tried = counted(instances, "index", "indices");
  if (verdict === "vacuous") {
    return "This range cannot tell, since no $n$ in it has two different prime factors.";
  }
  if (verdict === "incomplete") {
    return `Undecided: the test reached its limit of work after ${tried}, without a failure.`;
  }
  const finding = "$λ(n)$ is the product of $λ$ at the prime powers of $n$ at the " +
    `${tried} with two prime factors or more`;
  if (nonzero >= ENOUGH_EVIDENCE) {
    return `In this range, yes: ${finding}. That is evidence, not a proof.`;
  }
  const zeros = nonzero === 0
    ? ", but $λ$ is 0 there"
    : nonzero < instances
    ? `, but $λ$ is 0 at all except ${nonzero}`
    : "";
  return `This range is too little evidence: ${finding}${zeros}.`;
}
