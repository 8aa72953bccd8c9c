/** An erratum: its heading, its three paragraphs and its lines. */
import { Refusal } from "../../base/errors.ts";
import { parse } from "../../syntax/read/parse.ts";
import type { Erratum } from "../../statements/document.ts";
import { commaParts } from "../../statements/read/places.ts";
import type { Row } from "../../statements/read/rows.ts";
import type { Place, Problem } from "../../statements/statement.ts";
import { headOf } from "./headings.ts";
import type { Heading } from "./pieces.ts";

const KINDS: readonly string[] = ["false", "gap", "unstated", "misprint"];
const LEAD = /^\*\*(Printed|Fault|Mend)[.:]?\*\*[.:]?\s*/im;

export class ErratumBuilder {
  readonly erratum: Erratum;
  /** Where it names its statement. */
  place: Place;
  #prose: string[] = [];

  constructor(heading: Heading, private readonly problems: Problem[]) {
    const { id, title, summary } = headOf(heading);
    const texts = { title: summary || title, printed: "", fault: "", mend: "" };
    this.erratum = { id, statement: "", kind: "gap", ...texts, witnesses: [], example: {} };
    this.place = heading.place;
  }

  prose(markdown: string): void {
    this.#prose.push(markdown);
  }

  row({ keyword, text, place }: Row): void {
    const { erratum } = this;
    const complain = (message: string): void => void this.problems.push({ ...place, message });
    if (keyword === "about") [erratum.statement, this.place] = [text, place];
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

  finish(): Erratum {
    const [unled, ...parts] = this.#prose.join("\n\n").split(LEAD);
    this.erratum.fault = unled.trim();
    for (let i = 0; i < parts.length; i += 2) {
      const field = parts[i].toLowerCase() as "printed" | "fault" | "mend";
      this.erratum[field] = `${this.erratum[field]}\n\n${parts[i + 1]}`.trim();
    }
    return this.erratum;
  }
}
