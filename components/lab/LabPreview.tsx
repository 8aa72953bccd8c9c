import type { JSX } from "preact";
import { lineTex, lineWord } from "../../lib/views/line_tex.ts";
import type { Line, Warning } from "../../lib/search/conjecture/conjecture.ts";
import type { ChosenVariable } from "../../lib/statements/compiled.ts";
import { Formula } from "../Formula.tsx";
import { LabWarnings } from "./LabWarnings.tsx";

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
          <b>{lineWord(line)}</b>
          <Formula block tex={lineTex(line, open)} />
          {line.line !== lines[i + 1]?.line && <LabWarnings warnings={warnings} line={line} />}
        </li>
      ))}
    </ol>
  );
}
