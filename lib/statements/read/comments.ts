/** A # that is joined to a name or a number may be meant as the primorial. */
import type { Fix, Problem, Statement } from "../statement.ts";
import type { Row } from "./rows.ts";

const MESSAGE = "From this # on, the line is read as a comment. Put a space before it " +
  "for that, or write the primorial as product(r, r in primes(2, p)).";

export function doubtfulComments(row: Row, above: Statement["given"]): Problem[] {
  return row.doubts.map((place) => {
    const fixes: Fix[] = [{ ...place, old: "#", text: " #", isAsRead: true }];
    const code = row.text.split("\n")[place.line - row.place.line] ?? "";
    // After a letter, ^ or _, it is not plain how much the # would take.
    const [bound] = /(?<![\p{L}\d^_\\.])(\p{L}|\d+)$/u.exec(code) ?? [];
    const written = [row, ...above].map((clause) => "text" in clause ? clause.text : "").join(" ");
    const r = [..."rstuvw"].find((name) => !written.split(/\P{L}/u).includes(name));
    if (bound && r) {
      const text = `product(${r}, ${r} in primes(2, ${bound}))`;
      const column = place.column - [...bound].length;
      fixes.push({ ...place, column, old: `${bound}#`, text, isAsRead: false });
    }
    return { ...place, message: MESSAGE, fixes };
  });
}
