/** Numerals with their digits in groups, such as 1,000,003 and 1 000 003. */
import { InputError } from "../base/errors.ts";
import { quoted } from "./typed.ts";

const NUMERAL_OR_BRACKET = /\d+(?:[,._'’٬ ]\d+)*|\p{L}?\(|[[\])]/gu;
const GROUPED = [
  /^([1-9]\d{0,2}([,_'’٬ ])\d{3}(?:\2\d{3})*)(?:\.(?<decimals>\d+))?$/,
  /^([1-9]\d{0,2}(?:\.\d{3}){2,})(?:,(?<decimals>\d+))?$/,
  /^([1-9]\d{0,2}(?: \d{3})+),(?<decimals>\d+)$/,
  // Lakhs and crores.
  /^([1-9]\d?(?:,\d\d)+,\d{3})(?:\.(?<decimals>\d+))?$/,
  // Tables print long numbers in blocks of five or ten, counted from either end.
  /^(\d{1,5}(?: \d{5})+|(?:\d{5} ){2,}\d{1,5}|\d{1,10}(?: \d{10})+|(?:\d{10} )+\d{1,10})$/,
  /^(\d+(?:_\d+)+)$/,
];

/** `text` with each grouped numeral written plainly. Among arguments a comma still separates. */
export function joinDigitGroups(text: string): string {
  const isList: boolean[] = [];
  const source = text.replaceAll("{,}", "'");
  return source.replace(NUMERAL_OR_BRACKET, (found: string, at: number) => {
    if (/\d/.test(found)) {
      const isMantissa = /^[eE][+-]?\d| ?(?:[*·×]|\\times|\\cdot) ?10/y.test(
        source.slice(at + found.length),
      );
      const numerals = isList.at(-1) ? found.split(",") : [found];
      return numerals.map((numeral) => plainNumeral(numeral, isMantissa)).join(",");
    }
    if (found === ")" || found === "]") isList.pop();
    else isList.push(found !== "(");
    return found;
  });
}

function plainNumeral(numeral: string, isMantissa: boolean): string {
  if (!isMantissa && /^[1-9]\d{0,2}\.\d{3}$/.test(numeral)) {
    throw new InputError(
      `${quoted(numeral)} is ambiguous: the point could start a fraction, or group the digits ` +
        `of ${numeral.replace(".", "")}. Write the number without it.`,
    );
  }
  if (/^\d+(\.\d+)?$/.test(numeral)) return numeral;
  const match = GROUPED.map((pattern) => pattern.exec(numeral)).find(Boolean);
  if (!match) {
    throw new InputError(
      `${quoted(numeral)} is ambiguous: it could be several numbers, a fraction, or one number ` +
        "in uneven groups. Write one integer, with its digits in groups of three or in none.",
    );
  }
  const decimals = match.groups?.decimals;
  return match[1].replace(/\D/g, "") + (decimals ? `.${decimals}` : "");
}
