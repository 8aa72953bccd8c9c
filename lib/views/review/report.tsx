/** A review as HTML, for the file of `--html` and for the page `/review`. */
import type { JSX } from "preact";
import type { Formula, Manuscript } from "../../paper/tex/manuscript.ts";
import type { Finding, Status } from "../../review/reading.ts";
import { Card, nameOf, valuesOf } from "./card.tsx";
import { Badge, STATUSES } from "./statuses.tsx";
import { ManuscriptText } from "./text.tsx";

interface Props {
  manuscript: Manuscript;
  /** Each `formula` is the very object that `manuscript` holds. */
  reviewed: readonly { formula: Formula; finding: Finding }[];
  isLive?: boolean;
}

export function Report({ manuscript, reviewed, isLive = false }: Props): JSX.Element {
  const marks = new Map(
    reviewed.map(({ formula, finding }, index) => [formula, { finding, index }]),
  );
  const findings = reviewed.map(({ finding }) => finding);
  return (
    <div class="review">
      <Summary findings={findings} problems={manuscript.problems} />
      <ManuscriptText manuscript={manuscript} marks={(formula) => marks.get(formula)} />
      {findings.map((finding, i) => <Card key={i} finding={finding} index={i} isLive={isLive} />)}
    </div>
  );
}

function Summary(
  { findings, problems }: { findings: Finding[]; problems: Manuscript["problems"] },
): JSX.Element {
  const count = (...statuses: Status[]): number =>
    findings.filter(({ status }) => statuses.includes(status)).length;
  const checked = count("false", "doubtful", "holds", "proved");
  const failures = (["false", "doubtful"] as const).flatMap((status) =>
    [...findings.entries()].filter(([, finding]) => finding.status === status)
  );
  return (
    <>
      <h2>Findings</h2>
      <p>
        Formulas checked: {checked} of{" "}
        {findings.length}. Click on a marked formula to see how it was read.
      </p>
      {failures.length > 0 && (
        <ul class="failures">
          {failures.map(([index, finding]) => (
            <li key={index}>
              <Badge status={finding.status} /> <a href={`#formula-${index}`}>{nameOf(finding)}</a>
              {" "}
              <code>{finding.file}:{finding.line}</code>
              {valuesOf(finding) && <div>It fails at {valuesOf(finding)}.</div>}
              {finding.mend && (
                <div>
                  Likely mend: <code>{finding.mend}</code>
                </div>
              )}
            </li>
          ))}
        </ul>
      )}
      <table class="counts">
        <tbody>
          {(Object.keys(STATUSES) as Status[]).map((status) => (
            <tr key={status}>
              <th scope="row">
                <Badge status={status} />
              </th>
              <td class="numeric">{count(status)}</td>
              <td class="aside">{STATUSES[status].meaning}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {problems.length > 0 && (
        <div class="notice warn">
          <p>Parts of the source could not be read:</p>
          {problems.map(({ file, line, message }, i) => (
            <p key={i}>
              <code>{file}:{line}</code> {message}
            </p>
          ))}
        </div>
      )}
    </>
  );
}
