import { grouped } from "../../lib/base/english.ts";
import type { JSX } from "preact";
import type { CheckResult, Verdict } from "../../lib/search/conjecture/check.ts";
import { type Conjecture, isOn } from "../../lib/search/conjecture/conjecture.ts";
import {
  dropsToShow,
  metText,
  strongerText,
  summary,
} from "../../lib/search/conjecture/wording.ts";
import { describeProof } from "../../lib/display/reason.ts";
import { Formula } from "../Formula.tsx";
import { FalseLine } from "./FalseLine.tsx";
import { labTex } from "../../lib/views/line_tex.ts";
import { LabPreview } from "./LabPreview.tsx";
import { Notice } from "../Notice.tsx";
import { Reason } from "../Reason.tsx";

const TONES: Record<Verdict, "good" | "bad" | "warn" | "info"> = {
  proved: "good",
  holds: "info",
  refuted: "bad",
  vacuous: "warn",
  incomplete: "warn",
};

export function LabResult(
  { conjecture, result }: { conjecture: Conjecture; result: CheckResult },
): JSX.Element {
  const { verdict, failure, proofs, warnings } = result;
  const doubtful = conjecture.lines.filter((line) => warnings.some((w) => isOn(w, line)));
  const [headline, ...rest] = summary(result).map((text) => text.replace(/(?<= )-(?=\d)/g, "−"));
  return (
    <div data-verdict={verdict}>
      <Notice tone={verdict === "holds" && warnings.length > 0 ? "warn" : TONES[verdict]}>
        <p>
          <strong>{headline}</strong> {rest.join(" ")}
        </p>
      </Notice>
      {doubtful.length > 0 && <LabPreview lines={doubtful} warnings={warnings} />}
      {failure && <FalseLine {...failure} />}
      {result.stronger.map((stronger, i) => (
        <section key={i}>
          <h3>More than line {stronger.line} claims held on every instance</h3>
          <Formula block tex={labTex(stronger.claim)} />
          <p>{strongerText(stronger)}</p>
        </section>
      ))}
      {proofs?.map(({ line, claim, proof }) => (
        <section key={line}>
          <h3>Why line {line} is true</h3>
          <Formula block tex={labTex(claim)} />
          <Reason reason={describeProof(proof)} />
        </section>
      ))}
      <Conditions {...result} />
      <Removals {...result} />
    </div>
  );
}

function Conditions({ claims, instances }: CheckResult): JSX.Element {
  return (
    <>
      {claims.flatMap(({ line: { line }, conditions }) =>
        conditions.map(({ formula, met }, i) => (
          <p key={`${line} ${i}`} class="lab-condition">
            In line {line}, the condition <Formula tex={labTex(formula)} />{" "}
            {metText(met, instances)}.
          </p>
        ))
      )}
    </>
  );
}

function Removals(result: CheckResult): JSX.Element | null {
  const drops = dropsToShow(result);
  if (drops.length === 0) return null;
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
        {drops.map(({ line, removed }) => (
          <tr key={line.line}>
            <td class="numeric">{line.line}</td>
            <td>
              <Formula
                block
                tex={line.kind === "for"
                  ? `${labTex(line.set)}\\text{ has a member}`
                  : labTex(line.claim)}
              />
            </td>
            <td class="numeric">{grouped(removed)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
