import { grouped } from "../../lib/base/english.ts";
import type { JSX } from "preact";
import { gcd } from "../../lib/arith/integers/integers.ts";
import { formsEqual } from "../../lib/forms/form.ts";
import {
  formText,
  fullText,
  numberText,
  pointText,
  polynomialText,
  sumText,
} from "../../lib/workbench/notation.ts";
import { counted } from "../../lib/base/english.ts";
import { link } from "../../lib/display/links.ts";
import type { Fields, RepresentPage } from "../../lib/jobs/tools.ts";
import { Ellipse } from "../Ellipse.tsx";
import { Prose } from "../Prose.tsx";
import { CountExplanation, OtherClasses } from "./CountExplanation.tsx";
import { Downloads, Line, Pager, Paragraph, SeeAlso, Table } from "./parts.tsx";

const PATH = "/represent";
const LONGEST_LABEL = 20;
/** Past this, a page of greatest common divisors would take longer than the solutions did. */
const LONGEST_GCD = 10n ** 400n;

interface Props {
  report: RepresentPage;
  fields: Fields;
}

export function RepresentView({ report, fields }: Props): JSX.Element {
  const { form, n, count, d, content, explanation } = report;
  const equation = `${polynomialText(form)} = ${numberText(n)}`;
  // As typed, since 10^5000 makes a far shorter URL than its digits.
  const query = { form: fields.form, n: fields.n };
  const tally = count === 0n ? "no solution" : counted(count, "solution");
  return (
    <>
      <Line isAnswer text={`R(${formText(form)}, ${numberText(n)}) = ${count}`} />
      <Paragraph text={`$${equation}$ has ${tally} in integers.`} />
      <Pager paging={report} noun="Solutions" path={PATH} query={query} anchor="solutions" />
      <div id="solutions" class="tool-beside">
        <Drawing report={report} />
        {count > 0n && <Solutions report={report} />}
      </div>

      <h2>
        Why there {count === 1n ? "is one" : `are ${count ? grouped(count) : "none"}`}
      </h2>
      {n === 0n
        ? <Paragraph text="A positive definite form is 0 only at $(0, 0)$." />
        : <Paragraph text={preparation(report)} />}
      {explanation && <CountExplanation report={report} />}
      {!explanation && n > 0n && n % content === 0n && (
        <Paragraph text="Explaining the count takes the prime factors of $n$ and the classes of their products. For these numbers that is past the limit of work for a page. The list of solutions is complete all the same." />
      )}
      {explanation && <h2>The other classes</h2>}
      {explanation && <OtherClasses report={report} />}
      {-d <= 10n ** 10n && (
        <SeeAlso links={[[`The class group $H(${numberText(d)})$`, link("/class-group", { d })]]} />
      )}
      <Downloads path={PATH} query={query} />
    </>
  );
}

/** From the form as typed to a class K. */
function preparation({ form, n, content, reduced, matrix, d, units }: RepresentPage): string {
  const [common, target] = [numberText(content), numberText(n)];
  if (n % content !== 0n) {
    return `Every value of the form is a multiple of $${common}$, and $${target}$ is not.`;
  }
  const primitive = [form[0] / content, form[1] / content, form[2] / content] as const;
  const [x, y] = matrix.map(([p, q]) => sumText([[p, "x"], [q, "y"]]));
  const division = content === 1n
    ? ""
    : `The form is imprimitive: dividing by $${common}$ leaves ` +
      `$${polynomialText(primitive)} = ${numberText(n / content)}$. `;
  const reduction = formsEqual(primitive, reduced)
    ? "The form is the reduced one of the class"
    : `The substitution $(x, y) → (${x}, ${y})$ keeps the count, and reduces the form to`;
  return `${division}${reduction} $K = ${formText(reduced)}$, of discriminant ` +
    `$d = ${numberText(d)}$, where $w(d) = ${units}$.`;
}

function Drawing({ report: { form, n, count, drawn } }: { report: RepresentPage }): JSX.Element {
  const labels = drawn.length <= 32 ? drawn.map(pointText) : [];
  const isLabelled = labels.every((label) => label.length <= LONGEST_LABEL);
  const sample = drawn.length < count ? `${drawn.length} of the ` : "";
  const description = `The ellipse ${polynomialText(form)} = ${numberText(n)}, with ` +
    `${sample}${counted(count, "lattice point")} on it.`;
  return (
    <figure>
      <Ellipse
        form={form}
        n={n}
        points={drawn.map((point, i) => ({ point, label: isLabelled ? labels[i] : undefined }))}
        description={description.replaceAll("^2", "²")}
      />
      {sample && (
        <figcaption>
          <Prose
            text={`A sample of ${drawn.length} solutions, taken evenly in the order of $x$.`}
          />
        </figcaption>
      )}
    </figure>
  );
}

function Solutions({ report: { n, solutions } }: { report: RepresentPage }): JSX.Element {
  const hasGcd = n < LONGEST_GCD;
  return (
    <Table
      label="The solutions"
      class="numbers"
      head={["$x$", "$y$", ...hasGcd ? ["$gcd(x, y)$"] : []]}
      isLong={solutions.length > 12}
    >
      {solutions.map(([x, y], i) => (
        <tr key={i}>
          <td>{fullText(x)}</td>
          <td>{fullText(y)}</td>
          {hasGcd && <td>{numberText(gcd(x, y))}</td>}
        </tr>
      ))}
    </Table>
  );
}
