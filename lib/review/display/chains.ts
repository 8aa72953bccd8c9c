/** A chain of relations as its links, each with the modulus that governs it. */
import { insideOf, isChainSign, isRelation, textOf } from "./atoms.ts";

export interface Link {
  left: string;
  /** Empty if `left` is a whole claim. */
  sign: string;
  right: string;
  modulus?: string;
  /** The modulus of its chain, for an equation among congruences. */
  nearModulus?: string;
}

export const LOGIC =
  /^\\(?:iff|implies|Rightarrow|Longrightarrow|Leftrightarrow|Longleftrightarrow)$/;
const MOD = /^(?:[\s{]|\\(?:rm|text\w*|mathrm|operatorname|roman|mbox|[,; ]))*\\?b?mod(?![a-z])/;

export function linkTex({ left, sign, right, modulus }: Link): string {
  return `${left} ${sign} ${right}${modulus ? ` \\pmod{${modulus}}` : ""}`.trim();
}

/** Takes the modulus off the end of a member. */
export function withoutModulus(atoms: string[], isCongruent: boolean): [string, string?] {
  for (const [i, atom] of atoms.entries()) {
    const before = textOf(atoms.slice(0, i));
    const after = textOf(atoms.slice(i + 1));
    const command = /^\\p(?:mo)?d\s*(?:\{(.*)\}|(.+))$/s.exec(atom);
    if (command) return [before, (command[1] ?? command[2]) + after];
    if (atom === "\\mod" || (atom === "\\bmod" && isCongruent)) return [before, after];
    const inside = insideOf(atom) ?? "";
    if (MOD.test(inside) && after === "") {
      const rest = inside.replace(MOD, "").replace(/^(?:[\s}~]|\\[,; ])+/, "");
      return [before, rest];
    }
  }
  return [textOf(atoms)];
}

export function linksOf(atoms: string[]): Link[] {
  const isWhole = atoms.some((atom) =>
    LOGIC.test(atom) || (isRelation(atom) && !isChainSign(atom))
  );
  if (isWhole) return [{ left: textOf(atoms), sign: "", right: "" }];
  const signs = atoms.filter(isChainSign).map((sign) => sign === ":=" ? "=" : sign);
  const members: string[][] = [[]];
  for (const atom of atoms) {
    if (isChainSign(atom)) members.push([]);
    else members.at(-1)!.push(atom);
  }
  const sides = members.map((member, i) => withoutModulus(member, isCongruence(signs[i - 1])));
  const hasCongruence = signs.some(isCongruence);
  const isMember = (tex: string): boolean => !/^(?:\\[lc]?dots\w?)?$/.test(tex);
  return signs.flatMap((sign, i): Link[] => {
    const [[left], [right]] = [sides[i], sides[i + 1]];
    const near = sides.slice(i + 1).find(([, modulus]) => modulus)?.[1];
    const isModular = isCongruence(sign) || (!hasCongruence && /=|\\ne/.test(sign));
    if (!isMember(left) || !isMember(right)) return [];
    return [{ left, sign, right, ...isModular ? { modulus: near } : { nearModulus: near } }];
  });
}

export function isCongruence(sign = ""): boolean {
  return /equiv|≡/.test(sign);
}
