import type { JSX } from "preact";
import { literal } from "../../lib/claims/tree.ts";
import type { CheckResult, Verdict } from "../../lib/lab/check.ts";
import type { Side } from "../../lib/lab/failure.ts";
import { atText, summary } from "../../lib/lab/wording.ts";
import { describeProof } from "../../lib/web/reason.ts";
import { Formula } from "../Formula.tsx";
import { labTex } from "./LabPreview.tsx";
import { Notice } from "../Notice.tsx";
import { Reason } from "../Reason.tsx";

const TONES: Record<Verdict, "good" | "bad" | "warn" | "info"> = {
  proved: "good",
  holds: "info",
  refuted: "bad",
  vacuous: "warn",
  incomplete: "warn",
};

export function LabResult({ result }: { result: CheckResult }): JSX.Element {
  const { verdict, failure, proofs, assumptions } = result;
  const [headline, ...rest] = summary(result).map((text) => text.replace(/(?<= )-(?=\d)/g, "−"));
  return (
    <div data-verdict={verdict}>
      <Notice tone={TONES[verdict]}>
        <p>
          <strong>{headline}</strong> {rest.join(" ")}
        </p>
      </Notice>
      {failure && <FalseLine {...failure} />}
      {proofs?.map(({ line, claim, proof }) => (
        <section key={line}>
          <h3>Why line {line} is true</h3>
          <Formula block tex={labTex(claim)} />
          <Reason reason={describeProof(proof)} />
        </section>
      ))}
      {assumptions.length > 0 && <Removals assumptions={assumptions} />}
    </div>
  );
}

function FalseLine({ line, part, member, sides }: CheckResult["failure"] & object): JSX.Element {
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

function Removals({ assumptions }: Pick<CheckResult, "assumptions">): JSX.Element {
  return (
    <table class="lab-removals">
      <thead>
        <tr>
          <th class="numeric">line</th>
          <th>assumption</th>
          <th class="numeric">removed</th>
        </tr>
      </thead>
      <tbody>
        {assumptions.map(({ line, claim, removed }) => (
          <tr key={line}>
            <td class="numeric">{line}</td>
            <td>
              <Formula block tex={labTex(claim)} />
            </td>
            <td class="numeric">{removed.toLocaleString("en")}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
