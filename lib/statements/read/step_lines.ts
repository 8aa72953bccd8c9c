/** The lines that say more of the step before them: `from`, `by`, `each` and the exhibits. */
import { readName } from "../../syntax/read/domain.ts";
import { TextError } from "../../syntax/read/text_error.ts";
import type { Exhibit, Step, Use } from "../statement.ts";
import { commaParts, only, startOf } from "./places.ts";
import type { Row } from "./rows.ts";

export function addToStep(step: Step, row: Row): void {
  const { keyword, text, place } = row;
  switch (keyword) {
    case "from": {
      const labels = text.replace(/\.$/, "").split(/\s*,\s*(?:and\s+)?|\s+and\s+|\s+/)
        .filter((label) => label && label !== "nothing");
      step.from = [...step.from ?? [], ...labels];
      step.fromPlace ??= place;
      return;
    }
    case "by":
      step.uses = [...step.uses ?? [], ...usesOn(row)];
      return;
    case "each":
      if (step.forEach) throw new TextError("A step has one each line. Nest all(…) for more.", 0);
      [step.forEach, step.eachPlace] = [text, place];
      return;
    case "exhibit":
      if (text !== "none") {
        throw new TextError("Write exhibit none, or a table or ellipse line.", 0);
      }
      step.exhibits = [];
      return;
    case "table":
    case "ellipse":
      step.exhibits = [...step.exhibits ?? [], exhibitOn(row)];
      return;
    default:
      if (step.exhibits?.length) addToExhibit(step.exhibits.at(-1)!, row);
  }
}

/** The statements are named as their author wrote them. The paper's reader finds their ids. */
function usesOn({ text, place }: Row): Use[] {
  const [name, sign] = /^(.*?)(\swith\s|$)/s.exec(text)!.slice(1);
  const tidy = (statement: string): string => statement.trim().replace(/\.$/, "");
  if (!tidy(name)) throw new TextError("Name the statement, as in: by Lemma 1 with n = p", 0);
  if (!sign) {
    return name.split(/\s*,\s*(?:and\s+)?|\s+and\s+/)
      .map((one) => ({ statement: tidy(one), with: {}, place }));
  }
  const values: Record<string, string> = {};
  const rest = only(text, name.length + sign.length).replace(
    /,?\s+and\s+(?=\S+\s*=[^=])/g,
    (and) => ",".padEnd(and.length),
  );
  for (const part of commaParts(rest)) {
    const [at, equals] = [startOf(part), part.indexOf("=")];
    if (equals < 0) throw new TextError("Give a variable its value, as in: with n = p", at);
    const letter = readName(part.slice(0, equals), at);
    if (Object.hasOwn(values, letter)) throw new TextError(`${letter} is given twice.`, at);
    values[letter] = only(part, equals + 1);
  }
  return [{ statement: tidy(name), with: values, place }];
}

function listIn(text: string): string[] {
  return commaParts(text).map((part) => part.trim());
}

function exhibitOn({ keyword, text, place }: Row): Exhibit {
  if (keyword === "table") return { kind: "table", caption: "", over: text, columns: [], place };
  const [form, value, more] = listIn(/^solutions\s*\((.*)\)$/s.exec(text)?.[1] ?? "");
  if (value && !more) return { kind: "solutions", caption: "", form, value, place };
  throw new TextError("Name a set of solutions, as in: ellipse solutions([1, 0, 7], p)", 0);
}

function addToExhibit(exhibit: Exhibit, { keyword, text }: Row): void {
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
