/** The lines that say more of the step before them: `from`, `by`, `each` and the exhibits. */
import { readName } from "../../syntax/read/domain.ts";
import { TextError } from "../../syntax/read/text_error.ts";
import type { Step, Use } from "../statement.ts";
import { addTo, exhibitOn } from "./exhibit_lines.ts";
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
      if (step.exhibits?.length) addTo(step.exhibits.at(-1)!, row);
  }
}

/** The statements are named as their author wrote them. The paper's reader finds their ids. */
function usesOn({ text, place }: Row): Use[] {
  const [name, sign] = /^(.*?)(\swith\s|$)/s.exec(text)!.slice(1);
  const tidy = (statement: string): string => statement.trim().replace(/\.$/, "");
  if (!tidy(name)) throw new TextError("Name the statement, as in: by Lemma 1 with n = p", 0);
  if (!sign) {
    return name.split(/\s*,\s*(?:and\s+)?|\s+and\s+/).map((one) => ({
      statement: tidy(one),
      with: {},
      place,
    }));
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
