/** The lines with which an author asks for a table or an ellipse. */
import { TextError } from "../../syntax/read/text_error.ts";
import type { Exhibit } from "../statement.ts";
import { commaParts } from "./places.ts";
import type { Row } from "./rows.ts";

function listIn(text: string): string[] {
  return commaParts(text).map((part) => part.trim());
}

export function exhibitOn({ keyword, text, place }: Row): Exhibit {
  if (keyword === "table") return { kind: "table", caption: "", over: text, columns: [], place };
  const [form, value, more] = listIn(/^solutions\s*\((.*)\)$/s.exec(text)?.[1] ?? "");
  if (value && !more) return { kind: "solutions", caption: "", form, value, place };
  throw new TextError("Name a set of solutions, as in: ellipse solutions([1, 0, 7], p)", 0);
}

export function addTo(exhibit: Exhibit, { keyword, text }: Row): void {
  if (keyword === "caption") exhibit.caption = text.replace(/\s*\n\s*/g, " ");
  else if (keyword === "mark") exhibit.mark = text;
  else if (exhibit.kind === "table" && keyword === "columns") exhibit.columns = listIn(text);
  else if (exhibit.kind === "table" && keyword === "where") exhibit.where = text;
  else if (exhibit.kind === "table" && keyword === "total") exhibit.hasTotal = true;
  else if (exhibit.kind === "solutions" && keyword === "points") exhibit.formulas = listIn(text);
  else if (exhibit.kind === "solutions" && keyword === "over") exhibit.over = text;
  else if (exhibit.kind === "solutions" && keyword === "term") exhibit.term = text;
  else {
    const kind = exhibit.kind === "table" ? "A table" : "An ellipse";
    throw new TextError(`${kind} has no line ${keyword}.`, 0);
  }
}
