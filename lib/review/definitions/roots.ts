/** "Let α and β be the roots of x² − x − 1." */
import type { Meaning } from "./names.ts";

const QUADRATIC = /^([a-z])\^\{?2\}?(?:([-+]\w*?)\1)?([-+]\w+)(?:=0)?$/;

/** The first or second root of a monic quadratic. */
export function rootOf(name: string, polynomial: string, isFirst: boolean): Meaning | undefined {
  const match = QUADRATIC.exec(polynomial.replace(/\s/g, ""));
  if (!match) return undefined;
  const [b, c] = [match[2] ?? "0", match[3]]
    .map((text) => text.replace(/^[-+]$/, "$&1").replace("+", ""));
  return {
    line: `let ${name} = $\\frac{-(${b}) ${isFirst ? "+" : "-"} \\sqrt{(${b})^2 - 4(${c})}}{2}$`,
    guess: `${name} is the root with ${isFirst ? "+" : "−"} before its square root`,
  };
}
