/** A false claim in the terminal, with the value of each side. */
import type { Differences } from "../evaluate/series/compile.ts";
import { toUnicode } from "../syntax/write/unicode.ts";
import { type Failure, missingFactorText, type Side } from "../search/failure.ts";
import { atText, shortfallText, shortText } from "../search/conjecture/wording.ts";
import { indent, table } from "./layout.ts";

export function failureLines(failure: Failure, lead: string): string[] {
  const { part, member, sides, shortfall, factors = [], differences } = failure;
  const shown = sides.filter(({ formula }) => formula.kind !== "literal" && formula !== part);
  return [
    `${lead}${atText(member, "for")}: ${toUnicode(part)}`,
    ...indent([
      ...shown.map(sideText),
      ...shortfall ? [shortfallText(shortfall, part)] : [],
      ...factors.map(missingFactorText),
      ...differences ? coefficientLines(differences) : [],
    ]),
  ];
}

function powerText(exponent: Differences["exponent"]): string {
  return typeof exponent === "number" ? `q^${exponent}` : `q^(${exponent})`;
}

function coefficientLines({ exponent, rows }: Differences): string[] {
  const cells = rows.map((row) => [
    powerText(row.exponent),
    shortText(row.left),
    shortText(row.right),
    row.agrees ? "" : "differs",
  ]);
  return [
    `The first wrong coefficient is that of ${powerText(exponent)}.`,
    ...table([["power", "left", "right", ""], ...cells], "lrr"),
  ];
}

function sideText({ formula, value, residue }: Side): string {
  const exact = value === undefined ? "" : ` = ${shortText(value)}`;
  const reduced = residue
    ? ` ≡ ${shortText(residue.value)} (mod ${shortText(residue.modulus)})`
    : "";
  return toUnicode(formula) + (exact + reduced || " could not be worked out");
}
