import type { JSX } from "preact";
import type { Form } from "../../lib/forms/form.ts";
import type { ClassGroupReport } from "../../lib/workbench/class_group.ts";
import { factorsText, formText, numberText } from "../../lib/workbench/notation.ts";
import { counted } from "../../lib/base/english.ts";
import { link } from "../../lib/display/links.ts";
import type { ToolData } from "../../lib/server/tool_routes.ts";
import { Prose } from "../Prose.tsx";
import { ClassPicker, CompositionTable, Working } from "./Composition.tsx";
import { FundamentalDomain } from "./FundamentalDomain.tsx";
import { Downloads, Line, Pager, Paragraph, Table } from "./parts.tsx";

const PATH = "/class-group";
const FORMS_IN_A_LINE = 16;
const LARGEST_GENUS_TABLE = 100n;

const signs = (genus: bigint[]): string => genus.map((value) => value > 0n ? "+" : "−").join(" ");
const formList = (forms: Form[]): string => forms.map((form) => `$${formText(form)}$`).join(", ");

export function ClassGroupView({ data }: { data: ToolData<ClassGroupReport> }): JSX.Element {
  const report = data.report!;
  const { d, structure, classNumber, classes, pageCount, page } = report;
  const { f: K1, g: K2 } = report.composition!;
  const cyclic = structure.map((order) => `C_(${order})`).join(" × ") || "{1}";
  const ofPage = pageCount > 1 ? " on this page" : "";
  return (
    <>
      <Line isAnswer text={`H(${numberText(d)}) ≅ ${cyclic}`} />
      <Facts report={report} />
      <p class="aside">
        Every reduced form was listed and counted, so nothing here rests on the generalised Riemann
        hypothesis.
      </p>

      <h2 id="classes">
        The {classNumber > 1n ? counted(classNumber, "class", "classes") : "class"}
      </h2>
      <Paragraph text="Each class holds exactly one reduced form $[a, b, c] = ax^2 + bxy + cy^2$, with $−a < b ≤ a ≤ c$, and $b ≥ 0$ if $a = c$. Each prime links to its solutions." />
      <Pager paging={report} noun="Classes" path={PATH} query={{ d }} anchor="classes" />
      <Classes report={report} />

      <h2>Genera</h2>
      <Genera report={report} />

      <h2>The roots</h2>
      <figure>
        <FundamentalDomain d={d} classes={classes} />
        <figcaption>
          <Prose
            text={`A form is reduced when its root $(−b + √d)/(2a)$ lies in the fundamental domain. These are the roots of the classes${ofPage}, with heights on a logarithmic scale. Inverse classes mirror each other, and the ambiguous ones are ringed.`}
          />
        </figcaption>
      </figure>

      <h2 id="composition">Composition</h2>
      {report.table && <CompositionTable report={report} />}
      <ClassPicker data={data} />
      {data.problem?.field !== "K1" && data.problem?.field !== "K2" && (
        <Working d={d} worked={report.composition!} />
      )}

      <Downloads
        path={PATH}
        query={{ d, page: page > 1 ? page : undefined, K1, K2 }}
        note={pageCount > 1 ? "The files list the classes on this page." : undefined}
      />
    </>
  );
}

function Facts({ report }: { report: ClassGroupReport }): JSX.Element {
  const { d, factors, conductor, classNumber, structure, generators, ambiguous, units } = report;
  const isPrime = factors.length === 1 && factors[0][1] === 1;
  const hidden = ambiguous.length - FORMS_IN_A_LINE;
  const facts = {
    "Class number": `$h(d) = ${classNumber}$`,
    "Discriminant": `$d = ${numberText(d)}${isPrime ? "" : ` = −${factorsText(factors)}`}$`,
    "Conductor": conductor === 1n
      ? "$f = 1$, so $d$ is fundamental"
      : `$f = ${conductor}$, with $d/f^2 = ${numberText(d / conductor ** 2n)}$ fundamental`,
    "Automorphisms": `$w(d) = ${units}$`,
    "Generators": generators.map((form, i) => `$${formText(form)}$ of order ${structure[i]}`)
      .join(", ") || "none are needed",
    "Ambiguous classes": formList(ambiguous.slice(0, FORMS_IN_A_LINE)) +
      (hidden > 0 ? ` and ${hidden} more, which the JSON file lists` : ""),
  };
  return (
    <dl class="tool-facts">
      {Object.entries(facts).map(([term, text]) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>
            <Prose text={text} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Classes({ report: { classes, start } }: { report: ClassGroupReport }): JSX.Element {
  return (
    <Table
      label="The classes"
      head={["No.", "Form", "Order", "Inverse", "Genus", "First primes"]}
      isLong={classes.length > 30}
    >
      {classes.map(({ form, order, inverse, genus, primes }, i) => (
        <tr key={i}>
          <td class="aside">{start + i + 1}</td>
          <td>{formText(form)}</td>
          <td>{String(order)}</td>
          <td>{order <= 2n ? <i>itself</i> : formText(inverse)}</td>
          <td>{signs(genus)}</td>
          <td class="wrapping">
            {primes.map((n, j) => [
              j > 0 && ", ",
              <a key={j} href={link("/represent", { form, n })}>{String(n)}</a>,
            ])}
          </td>
        </tr>
      ))}
    </Table>
  );
}

function Genera({ report }: { report: ClassGroupReport }): JSX.Element {
  const { characters, classes, classNumber, ambiguous } = report;
  const size = counted(classNumber / BigInt(ambiguous.length), "class", "classes");
  const symbols = characters.map((character) => `$(${numberText(character)}/m)$`);
  const tally = ambiguous.length === 1
    ? `There is one genus, of ${size}.`
    : `There are ${ambiguous.length} genera of ${size} each, as many as there are ambiguous ` +
      "classes, which are those equal to their own inverse.";
  const genera = Map.groupBy(classes, ({ genus }) => signs(genus));
  return (
    <>
      <Paragraph
        text={`On the numbers $m$ prime to $d$ that a class represents, the Kronecker ` +
          `${symbols.length > 1 ? "symbols" : "symbol"} ${symbols.join(", ")} ` +
          `${symbols.length > 1 ? "each keep" : "keeps"} one sign. Classes with the same signs ` +
          `make up a genus. ${tally}`}
      />
      {classNumber <= LARGEST_GENUS_TABLE && genera.size > 1 && (
        <Table label="The genera" head={[...symbols, "Classes"]}>
          {[...genera].map(([key, members]) => (
            <tr key={key}>
              {key.split(" ").map((sign, i) => <td key={i} class="centred">{sign}</td>)}
              <td class="wrapping">
                <Prose text={formList(members.map(({ form }) => form))} />
              </td>
            </tr>
          ))}
        </Table>
      )}
    </>
  );
}
