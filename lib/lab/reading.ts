/** A text of the lab, read as a conjecture or as a paper, with all that is to be marked in it. */
import { MILLISECOND, withBudget } from "../base/budget.ts";
import { PaperError, readPaperFiles } from "../paper/markdown/read.ts";
import type { Paper } from "../statements/paper.ts";
import { inOrder } from "../statements/read/places.ts";
import {
  type Conjecture,
  ConjectureError,
  readConjecture,
  type Warning,
} from "../search/conjecture/conjecture.ts";
import { isPaperText } from "./link.ts";
import { type Mark, marksIn } from "./marks.ts";
import { disputesIn } from "../search/conjecture/warnings.ts";

export interface LabReading {
  conjecture?: Conjecture;
  paper?: Paper;
  marks: Mark[];
}

const WORK_WHILE_TYPING = 500 * MILLISECOND;

/** The other readings that a short trial shows to matter. The verdict comes with a longer one. */
function quickWarnings(conjecture: Conjecture): Warning[] {
  return withBudget(WORK_WHILE_TYPING, () => disputesIn(conjecture))
    .filter(({ sides }) =>
      sides && Object.values(sides).every(({ outcome }) => outcome.kind !== "untried")
    )
    .map(({ warning }) => warning);
}

export function readLabText(text: string): LabReading {
  try {
    if (isPaperText(text)) {
      const paper = readPaperFiles([{ name: "paper.md", text }]);
      return { paper, marks: marksIn(text, "warning", paper.document.warnings) };
    }
    const conjecture = readConjecture(text);
    const warnings = inOrder([...conjecture.warnings, ...quickWarnings(conjecture)]);
    return { conjecture, marks: marksIn(text, "warning", warnings) };
  } catch (error) {
    if (error instanceof PaperError) return { marks: marksIn(text, "error", error.problems) };
    if (!(error instanceof ConjectureError)) throw error;
    const { line, column, reason } = error;
    return { marks: marksIn(text, "error", [{ line, column, message: reason }]) };
  }
}
