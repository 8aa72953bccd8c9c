import { linesOf, readConjecture } from "../../../lib/search/conjecture/conjecture.ts";
import { prove } from "../../../lib/provers/prove.ts";

/** What the provers make of a conjecture's one claim. No instance is tried first. */
export function proofOfText(...lines: string[]) {
  const conjecture = readConjecture(lines.join("\n"));
  const [{ claim }] = linesOf(conjecture, "claim");
  return prove(claim, linesOf(conjecture, "for", "assume", "let"));
}
