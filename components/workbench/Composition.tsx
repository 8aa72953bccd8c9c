/** The group law of H(d): its table, and one product worked by hand. */
import type { JSX } from "preact";
import { abs } from "../../lib/arith/integers/integers.ts";
import { type Form, formsEqual } from "../../lib/forms/form.ts";
import type { ReductionMove } from "../../lib/forms/reduce.ts";
import type { ClassGroupReport, WorkedComposition } from "../../lib/workbench/class_group.ts";
import { factorText, formText, numberText, sumText } from "../../lib/workbench/notation.ts";
import { link } from "../../lib/display/links.ts";
import type { ToolData } from "../../lib/server/tool_routes.ts";
import { Field } from "../Field.tsx";
import { InlineMath } from "../Prose.tsx";
import { Line, Paragraph, Table } from "./parts.tsx";

const LONGEST_MENU = 200;

export function CompositionTable({ report }: { report: ClassGroupReport }): JSX.Element {
  const { d, classes, table, composition } = report;
  const forms = classes.map(({ form }) => form);
  const colour = (i: number): string => `--turn:${Math.round(360 * i / forms.length)}`;
  const heading = (i: number, scope: "row" | "col"): JSX.Element => (
    <th key={i} scope={scope}>
      {scope === "row" && <span class="aside">{formText(forms[i])}</span>} {i + 1}
    </th>
  );
  const cell = (i: number, j: number, product: number): JSX.Element => (
    <td key={j} style={colour(product)}>
      <a
        href={`${link("/class-group", { d, K1: forms[i], K2: forms[j] })}#working`}
        title={`${formText(forms[i])}${formText(forms[j])} = ${formText(forms[product])}`}
        aria-current={formsEqual(forms[i], composition!.f) && formsEqual(forms[j], composition!.g)}
      >
        {product + 1}
      </a>
    </td>
  );
  return (
    <>
      <p id="cayley-caption" class="aside">
        Each class by its number. Pick a cell to see that product worked.
      </p>
      <div class="scroll">
        <table class="cayley" aria-labelledby="cayley-caption">
          <thead>
            <tr>
              <th scope="col">
                <span class="unseen">Class</span>
              </th>
              {forms.map((_, j) => heading(j, "col"))}
            </tr>
          </thead>
          <tbody>
            {table!.map((row, i) => (
              <tr key={i}>
                {heading(i, "row")}
                {row.map((product, j) => cell(i, j, product))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

/** Menus where the classes are few, and otherwise fields that take any form. */
export function ClassPicker({ data }: { data: ToolData<ClassGroupReport> }): JSX.Element {
  const { fields, problem } = data;
  const { d, page, classNumber, classes, composition } = data.report!;
  const picked = { K1: composition!.f, K2: composition!.g };
  const isAtFault = problem?.field === "K1" || problem?.field === "K2";
  const isListed = (form: Form): boolean => classes.some((row) => formsEqual(row.form, form));
  const hasMenus = !isAtFault && classNumber <= LONGEST_MENU &&
    Object.values(picked).every(isListed);
  const menu = (name: keyof typeof picked): JSX.Element => (
    <div key={name} class="field">
      <label>
        <InlineMath text={`K_${name[1]} =`} />
        <select name={name}>
          {classes.map(({ form }, i) => (
            <option key={i} value={String(form)} selected={formsEqual(form, picked[name])}>
              {formText(form)}
            </option>
          ))}
        </select>
      </label>
    </div>
  );
  const field = (name: keyof typeof picked): JSX.Element => (
    <Field
      key={name}
      name={name}
      label={`K_${name[1]}`}
      size={12}
      value={fields[name] ?? (isAtFault ? "" : String(picked[name]))}
      error={problem?.field === name ? problem.message : undefined}
    />
  );
  return (
    <form class="panel fields screen-only" action="/class-group#composition">
      <input type="hidden" name="d" value={String(d)} />
      {page > 1 && <input type="hidden" name="page" value={page} />}
      {(["K1", "K2"] as const).map(hasMenus ? menu : field)}
      <button type="submit">Compose</button>
    </form>
  );
}

export function Working({ d, worked }: { d: bigint; worked: WorkedComposition }): JSX.Element {
  const { f, g, s, e, u, v, w, composite, reduced, moves } = worked;
  const [A, B, C] = composite.map((n) => numberText(n));
  const product = (...factors: bigint[]): string => factors.map(factorText).join("·");
  const mixed = (f[1] * g[1] + d) / 2n;
  const numerator = [product(u, f[0], g[1]), product(v, g[0], f[1]), product(w, mixed)].join(" + ");
  return (
    <div id="working">
      <Line isAnswer text={`${formText(f)} ${formText(g)} = ${formText(reduced)}`} />
      <ol class="tool-steps">
        <li>
          <Paragraph text="Call the forms $[a_1, b_1, c_1]$ and $[a_2, b_2, c_2]$. Take the mean $s$ of $b_1$ and $b_2$, and by Euclid’s algorithm write $e = gcd(a_1, a_2, s)$ as $ua_1 + va_2 + ws$." />
          <Line
            text={`s = (${numberText(f[1])} ${g[1] < 0n ? "−" : "+"} ${
              numberText(abs(g[1]))
            })/2 = ${numberText(s)}`}
          />
          <Line text={`e = ${product(u, f[0])} + ${product(v, g[0])} + ${product(w, s)} = ${e}`} />
        </li>
        <li>
          <Paragraph text="Dirichlet’s composite $[A, B, C]$ has $A = a_1a_2/e^2$ and $B ≡ (ua_1b_2 + va_2b_1 + w(b_1b_2 + d)/2)/e (mod 2A)$. Its discriminant fixes $C = (B^2 − d)/(4A)$." />
          <Line text={`A = ${product(f[0], g[0])}/${e}^2 = ${A}`} />
          <Line text={`B ≡ (${numerator})/${e} ≡ ${B} (mod ${numberText(2n * composite[0])})`} />
          <Line text={`C = (${factorText(composite[1])}^2 + ${-d})/(4·${A}) = ${C}`} />
        </li>
        <li>
          <Paragraph
            text={moves.length === 0
              ? `$${formText(composite)}$ is already reduced: $−a < b ≤ a ≤ c$.`
              : `Reduce $${formText(composite)}$, by substitutions that keep its class.`}
          />
          {moves.length > 0 && <Moves start={composite} moves={moves} />}
        </li>
      </ol>
    </div>
  );
}

function Moves({ start, moves }: { start: Form; moves: ReductionMove[] }): JSX.Element {
  const describe = (move: ReductionMove, [a, , c]: Form): string[] =>
    move.kind === "translate"
      ? ["b ∉ (−a, a]", `x → ${sumText([[1n, "x"], [move.k, "y"]])}`]
      : [a > c ? "a > c" : "a = c, b < 0", "(x, y) → (−y, x)"];
  return (
    <Table label="The reduction" head={["Since", "substitute", "to get"]}>
      {moves.map((move, i) => (
        <tr key={i}>
          {[...describe(move, moves[i - 1]?.form ?? start), formText(move.form)].map((text) => (
            <td key={text}>
              <InlineMath text={text} />
            </td>
          ))}
        </tr>
      ))}
    </Table>
  );
}
