/** Why R(K,n) is what it is: the count at each prime of n, and then at their product. */
import type { JSX } from "preact";
import { inverse } from "../../lib/forms/compose.ts";
import { formsEqual } from "../../lib/forms/form.ts";
import type { Convolution, PrimePart } from "../../lib/workbench/explain_count.ts";
import { factorsText, formText, numberText } from "../../lib/workbench/notation.ts";
import { counted } from "../../lib/base/english.ts";
import type { RepresentReport } from "../../lib/workbench/represent.ts";
import { link } from "../../lib/display/links.ts";
import { Notice } from "../Notice.tsx";
import { InlineMath, Prose } from "../Prose.tsx";
import { Anchor, Line, Paragraph, SeeAlso, Table } from "./parts.tsx";
import { resultLink, resultTitle } from "./results.ts";
import { usePaper } from "../PaperContext.tsx";

/** The lemmas' pages list the whole group, so they are offered for small ones only. */
const LARGEST_LINKED = 10n ** 6n;

const AT_PRIME = "count-at-prime";
const AT_PRODUCT = "count-at-product";

type Props = { report: RepresentReport };

const powerText = ({ p, exponent }: PrimePart): string => factorsText([[p, exponent]]);

export function CountExplanation({ report }: Props): JSX.Element {
  const paper = usePaper();
  const primeRule = resultTitle(paper, AT_PRIME) ?? "the rule for primes";
  const productRule = resultTitle(paper, AT_PRODUCT) ?? "Composition";
  const { d, units, reduced } = report;
  const { parts, convolution } = report.explanation!;
  const n = report.n / report.content;
  const factored = factorsText(parts.map(({ p, exponent }) => [p, exponent]));
  const open = parts.filter(({ kind, exponent }) => kind === "conductor" && exponent > 1);
  if (n === 1n) {
    return (
      <Paragraph
        text={`Only the principal class represents 1, and it does so in $w(d) = ${units}$ ways.`}
      />
    );
  }
  return (
    <>
      <Paragraph
        text={convolution || parts[0].exponent > 1
          ? `Take $${
            numberText(n)
          } = ${factored}$ one prime at a time, by ${primeRule} and the Kronecker symbol $(d/p)$.`
          : `$${factored}$ is ${n >> 64n ? "a probable prime" : "prime"}, so ${primeRule} decides.`}
      />
      <ul class="tool-steps">
        {parts.map((part, i) => (
          <li key={i}>
            <Prose text={`${aboutPrime(part, d, units)} ${aboutPower(part)} `} />
            {-d <= LARGEST_LINKED && resultTitle(paper, AT_PRIME) && (
              <a class="aside" href={resultLink(paper, AT_PRIME, { d, K: reduced, p: part.p })}>
                {primeRule} at {numberText(part.p)}
              </a>
            )}
          </li>
        ))}
      </ul>
      {open.length > 0 && (
        <Notice tone="warn">
          <Paragraph
            text={`These rules leave $R(K, ${open.map(powerText).join(")$ and $R(K, ")})$ open. ` +
              `For a prime that divides the conductor, ${primeRule} speaks of the first power only. ` +
              `${productRule} cannot split a prime power. Here such a power $m$ was counted ` +
              "directly, from the forms $[m, B, C]$ of discriminant $d$."}
          />
        </Notice>
      )}
      {convolution && <Sum productRule={productRule} report={report} convolution={convolution} />}
    </>
  );
}

function aboutPrime({ p, kind, primeClass }: PrimePart, d: bigint, units: bigint): string {
  const prime = numberText(p);
  const symbol = `(${numberText(d)}/${prime})`;
  if (kind === "conductor") return `$${prime}$ divides the conductor, so no class represents it.`;
  if (!primeClass) return `$${symbol} = −1$, so no class represents $${prime}$.`;
  const A = `$A = ${formText(primeClass)}$`;
  if (kind === "ramified") {
    return `$${prime}$ divides $d$ but not the conductor. Only ${A} represents it, in ${units} ways.`;
  }
  const who = formsEqual(primeClass, inverse(primeClass))
    ? `${A}, which is its own inverse, represents $${prime}$ in ${2n * units} ways`
    : `${A} and its inverse each represent $${prime}$ in ${units} ways`;
  return `$${symbol} = 1$. The class ${who}, and no other does.`;
}

/** The rule for primes stops at the first power. The higher ones follow from the factoring of ideals. */
function aboutPower(part: PrimePart): string {
  const { kind, exponent, classCount } = part;
  if (exponent === 1) return "";
  const power = `$${powerText(part)}$`;
  if (kind === "conductor") {
    return `The power ${power} is represented by ${counted(classCount, "class", "classes")}.`;
  }
  const fact = kind === "split"
    ? `each $j = ${exponent}, ${exponent - 2}, ${exponent > 2 ? "…, " : ""}−${exponent}$ ` +
      `gives the class $A^j$ another $w(d)$ representations of ${power}`
    : exponent % 2 === 0
    ? `only the principal class represents ${power}, in $w(d)$ ways`
    : kind === "inert"
    ? `no class represents the odd power ${power}`
    : `the same holds for the odd power ${power}`;
  return `Beyond the first power, ${fact}.`;
}

function Sum(
  { report, convolution, productRule }: Props & { convolution: Convolution; productRule: string },
): JSX.Element {
  const { d, units, reduced, count } = report;
  const { n1, n2, terms, termCount } = convolution;
  const [first, second] = [numberText(n1), numberText(n2)];
  const products = terms.map(({ r1, r2 }) => `${r1}·${r2}`);
  if (termCount > terms.length) products.push("…");
  const href = resultLink(usePaper(), AT_PRODUCT, { d, K: reduced, n1, n2 });
  const isRepeated = report.explanation!.parts.length > 2;
  return (
    <>
      <Paragraph
        text={`${productRule} joins the coprime factors $${first}$ and $${second}$: it sums ` +
          `$R(K_1, ${first}) R(K_2, ${second})/w(d)$ over the classes with $K_1K_2 = K$. ` +
          (isRepeated ? `The counts for $${first}$ come from its factors in the same way. ` : "") +
          (termCount === 0
            ? "Every term is 0."
            : `The table has the ${termCount > terms.length ? "first of the " : ""}${
              counted(termCount, "term")
            } other than 0.`)}
      />
      {termCount > 0 && (
        <Table
          label="The terms of the sum"
          head={["$K_1$", `$R(K_1, ${first})$`, "$K_2$", `$R(K_2, ${second})$`]}
        >
          {terms.map(({ k1, r1, k2, r2 }, i) => (
            <tr key={i}>
              <td>{formText(k1)}</td>
              <td class="centred">{String(r1)}</td>
              <td>{formText(k2)}</td>
              <td class="centred">{String(r2)}</td>
            </tr>
          ))}
        </Table>
      )}
      <Line
        text={`R(K, ${numberText(n1 * n2)}) = ` +
          `${termCount > 0 ? `(${products.join(" + ")})/${units} = ` : ""}${count}`}
      />
      {-d <= LARGEST_LINKED && href && (
        <SeeAlso links={[[`${productRule} on these numbers`, href]]} />
      )}
    </>
  );
}

/** The column of n itself matters most, and a phone shows only the first few. */
function lastFirst(row: readonly bigint[]): bigint[] {
  return [row.at(-1)!, ...row.slice(0, -1)];
}

export function OtherClasses({ report }: Props): JSX.Element {
  const { d, reduced } = report;
  const { classes, columns, hasEveryClass, representingClasses, total } = report.explanation!;
  const n = report.n / report.content;
  const tally = total === 0n
    ? `No class of discriminant $${numberText(d)}$ represents $${numberText(n)}$.`
    : `In all, $${numberText(n)}$ has ${counted(total, "representation")}, by ` +
      `${counted(representingClasses, "class", "classes")} of discriminant $${numberText(d)}$.`;
  const which = hasEveryClass || total === 0n
    ? ""
    : ` The table has $K$ and ${classes.length > representingClasses ? "" : "the first of "}those.`;
  return (
    <>
      <Paragraph text={tally + which} />
      <Table
        label="The counts of each class"
        head={["Class", ...lastFirst(columns).map((m) => `$R(·, ${numberText(m)})$`)]}
      >
        {classes.map(({ form, counts }, i) => (
          <tr key={i} class={formsEqual(form, reduced) ? "marked" : undefined}>
            <td>
              <Anchor href={link("/represent", { form, n })}>{formText(form)}</Anchor>
              {formsEqual(form, reduced) && <InlineMath text=" = K" />}
            </td>
            {lastFirst(counts).map((count, j) => (
              <td key={j} class={count ? "centred" : "centred zero"}>{String(count)}</td>
            ))}
          </tr>
        ))}
      </Table>
    </>
  );
}
