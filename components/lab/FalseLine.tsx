import type { JSX } from "preact";
import type { Differences } from "../../lib/evaluate/series/compile.ts";
import { literal } from "../../lib/syntax/tree.ts";
import type { CheckResult } from "../../lib/search/conjecture/check.ts";
import { missingFactorText, type Side } from "../../lib/search/failure.ts";
import { atText, shortfallText } from "../../lib/search/conjecture/wording.ts";
import { Formula } from "../Formula.tsx";
import { labTex } from "../../lib/views/line_tex.ts";

export function FalseLine(failure: CheckResult["failure"] & object): JSX.Element {
  const { line, part, member, sides, shortfall, factors, differences } = failure;
  return (
    <section>
      <h3>Line {line} is false{atText(member, "for")}</h3>
      <Formula block tex={labTex(part)} />
      <ul class="lab-sides">
        {sides.filter(({ formula }) => formula.kind !== "literal").map((side, i) => (
          <li key={i}>
            <Formula block tex={sideTex(side)} />
          </li>
        ))}
      </ul>
      {shortfall && <p>{shortfallText(shortfall, part)}</p>}
      {factors?.map((factor, i) => <p key={i}>{missingFactorText(factor)}</p>)}
      {differences && <Coefficients {...differences} />}
    </section>
  );
}

function sideTex({ formula, value, residue }: Side): string {
  const exact = value === undefined ? "" : ` = ${labTex(literal(value))}`;
  const reduced = residue
    ? ` \\equiv ${labTex(literal(residue.value))}\\allowbreak\\ ` +
      `{(\\mathrm{mod}\\ ${labTex(literal(residue.modulus))})}`
    : "";
  return labTex(formula) + (exact + reduced || "\\text{ could not be worked out}");
}

function Coefficients({ exponent, rows }: Differences): JSX.Element {
  return (
    <>
      <p>
        The first wrong coefficient is that of <Formula tex={`q^{${exponent}}`} />.
      </p>
      <table class="lab-coefficients">
        <thead>
          <tr>
            <th>power</th>
            <th class="numeric">left</th>
            <th class="numeric">right</th>
            <th>compared</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={String(row.exponent)}>
              <td>
                <Formula tex={`q^{${row.exponent}}`} />
              </td>
              <td class="numeric">
                <Formula tex={labTex(literal(row.left))} />
              </td>
              <td class="numeric">
                <Formula tex={labTex(literal(row.right))} />
              </td>
              <td>{row.agrees ? "agree" : <strong>differ</strong>}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
