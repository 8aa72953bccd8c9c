/** A line of a conjecture as it was read, in TeX. */
import { isIndeterminate } from "../statements/clauses.ts";
import { toTex } from "../syntax/write/tex.ts";
import { nameTex } from "../syntax/notation/tex_atoms.ts";
import { apply, type Expr, isApply, quadratic, variable } from "../syntax/tree.ts";
import { comparison } from "../syntax/tree.ts";
import type { Line } from "../search/conjecture/conjecture.ts";
import type { ChosenVariable } from "../statements/compiled.ts";

export function labTex(expr: Expr): string {
  return toTex(expr, { isColoured: true, maxDigits: 200 });
}

export function lineWord(line: Line): string {
  return line.kind === "function" ? "let" : declaresIndeterminate(line) ? "for" : line.kind;
}

function declaresIndeterminate(line: Line): line is Line<"let"> & { value: { kind: "literal" } } {
  return line.kind === "let" && isIndeterminate(line.value);
}

export function lineTex(line: Line, open: readonly ChosenVariable[]): string {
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
