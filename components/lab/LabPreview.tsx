import type { JSX } from "preact";
import { isIndeterminate } from "../../lib/statements/clauses.ts";
import { toTex } from "../../lib/syntax/write/tex.ts";
import { nameTex } from "../../lib/syntax/notation/tex_atoms.ts";
import { apply, type Expr, isApply, quadratic, variable } from "../../lib/syntax/tree.ts";
import { comparison } from "../../lib/syntax/tree.ts";
import type { Line, Warning } from "../../lib/search/conjecture/conjecture.ts";
import type { ChosenVariable } from "../../lib/statements/compiled.ts";
import { Formula } from "../Formula.tsx";
import { LabWarnings } from "./LabWarnings.tsx";

export function labTex(expr: Expr): string {
  return toTex(expr, { isColoured: true, maxDigits: 200 });
}

interface Props {
  lines: readonly Line[];
  warnings?: readonly Warning[];
  /** The variables whose ranges get an end only when a search starts. */
  open?: readonly ChosenVariable[];
}

/** Lines of a conjecture as they were read, each with its warnings. */
export function LabPreview({ lines, warnings = [], open = [] }: Props): JSX.Element {
  return (
    <ol class="lab-lines">
      {lines.map((line, i) => (
        <li key={i} value={line.line}>
          <b>
            {line.kind === "function" ? "let" : declaresIndeterminate(line) ? "for" : line.kind}
          </b>
          <Formula block tex={lineTex(line, open)} />
          {line.line !== lines[i + 1]?.line && <LabWarnings warnings={warnings} line={line} />}
        </li>
      ))}
    </ol>
  );
}

function declaresIndeterminate(line: Line): line is Line<"let"> & { value: { kind: "literal" } } {
  return line.kind === "let" && isIndeterminate(line.value);
}

function lineTex(line: Line, open: readonly ChosenVariable[]): string {
  if (line.kind === "for") return loopTex(line, open.find(({ name }) => name === line.names[0]));
  if (declaresIndeterminate(line)) return `\\text{indeterminate }${labTex(variable(line.name))}`;
  if (line.kind === "let") return `${labTex(variable(line.name))} = ${labTex(line.value)}`;
  if (line.kind !== "function") return labTex(line.claim);
  const { name, parameters, body } = line.callee;
  return `${nameTex(name)}(${namesTex(parameters)}) = ${labTex(body)}`;
}

function namesTex(names: readonly string[]): string {
  return names.map((name) => labTex(variable(name))).join(",");
}

function loopTex({ names, set }: Line<"for">, open?: ChosenVariable): string {
  const [u, v] = set.args;
  const variables = names.map((name) => variable(name));
  const [first, second] = variables;
  if (isApply(set, "range", "primes")) {
    const end = (i: number, bound?: bigint): string =>
      open && bound === undefined && !open.tried[i] ? "" : labTex([u, v][i]);
    const [lo, hi] = [end(0, open?.least), end(1, open?.greatest)];
    const between = `${lo ? `${lo} \\le` : "-\\infty <"} ${labTex(first)} ${
      hi ? `\\le ${hi}` : "< \\infty"
    }`;
    return set.name === "primes" ? `\\text{primes }${between}` : between;
  }
  const value = isApply(set, "solutions") && second && quadratic(u, first, second);
  if (value) return `${namesTex(names)}\\text{ with }${labTex(comparison(value, "==", v))}`;
  const member = second ? apply("tuple", "tuple", ...variables) : first;
  return labTex(apply("member", "truth", member, set));
}
