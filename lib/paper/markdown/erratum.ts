/** An erratum: its heading, its three paragraphs and its lines. */
import { Refusal } from "../../base/errors.ts";
import { parse } from "../../syntax/read/parse.ts";
import type { Erratum } from "../../statements/document.ts";
import { commaParts } from "../../statements/read/places.ts";
import type { Place, Problem } from "../../statements/statement.ts";
import { headOf } from "./headings.ts";
import { type Heading, type Piece, rowsIn } from "./pieces.ts";

const KINDS: readonly string[] = ["false", "gap", "unstated", "misprint"];
const LEAD = /^\*\*(Printed|Fault|Mend)[.:]?\*\*[.:]?\s*/im;

/** With the place where it names its statement. */
export function readErratum(
  heading: Heading,
  inside: readonly Piece[],
  problems: Problem[],
): [Erratum, Place] {
  const { id, title, summary } = headOf(heading);
  const texts = { title: summary || title, ...paragraphsIn(inside) };
  const erratum: Erratum = { id, statement: "", kind: "gap", ...texts, witnesses: [], example: {} };
  let about = heading.place;
  for (const { keyword, text, place } of rowsIn(inside)) {
    const complain = (message: string): void => void problems.push({ ...place, message });
    if (keyword === "about") [erratum.statement, about] = [text, place];
    else if (keyword === "kind" && KINDS.includes(text)) erratum.kind = text as Erratum["kind"];
    else if (keyword === "kind") complain(`The kind of an erratum is one of ${KINDS.join(", ")}.`);
    else if (keyword === "example") {
      for (const part of commaParts(text)) {
        const [name, value = "1"] = part.split("=").map((side) => side.trim());
        erratum.example[name] = value;
      }
    } else if (keyword === "witness") {
      try {
        parse(text, new Map(), "truth");
        erratum.witnesses.push(text);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        complain(error.message);
      }
    } else complain("A line of an erratum starts with about, kind, example or witness.");
  }
  return [erratum, about];
}

function paragraphsIn(inside: readonly Piece[]): Pick<Erratum, "printed" | "fault" | "mend"> {
  const prose = inside.flatMap((piece) =>
    piece.kind === "lines" ? [] : piece.kind === "prose" ? piece.markdown : `**${piece.text}**`
  );
  const [unled, ...parts] = prose.join("\n\n").split(LEAD);
  const texts = { printed: "", fault: unled.trim(), mend: "" };
  for (let i = 0; i < parts.length; i += 2) {
    const field = parts[i].toLowerCase() as keyof typeof texts;
    texts[field] = `${texts[field]}\n\n${parts[i + 1]}`.trim();
  }
  return texts;
}
