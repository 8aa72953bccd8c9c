/** Prose, with mathematics in Unicode or TeX between dollar signs, as LaTeX in plain ASCII. */
import { LETTERS, SIGNS, SIZES } from "../syntax/read/vocabulary.ts";
import { PLAIN_SCRIPTS, SUBSCRIPTS, SUPERSCRIPTS } from "../syntax/notation/unicode_scripts.ts";

function commands(pairs: string): [string, string][] {
  return pairs.trim().split(/\s+/).map((pair) => [pair[0], `\\${pair.slice(1)} `]);
}

const MATH: ReadonlyMap<string, string> = new Map([
  ...commands(`
    αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta κkappa λlambda μmu νnu ξxi πpi ρrho
    σsigma τtau φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΣSigma ΠPi ΦPhi
    ±pm ∓mp ·cdot ×times ∘circ ≡equiv ≠ne ≤le ≥ge ∣mid |mid ∤nmid ∈in ∉notin ∼sim ≈approx ∪cup ∩cap
    ⊂subset ⊆subseteq ∅varnothing ∞infty ∑sum ∏prod √surd …ldots ⋯cdots →to ↦mapsto ↔leftrightarrow
    ⟹implies ⇒Rightarrow ⟺iff ⇔Leftrightarrow ⌊lfloor ⌋rfloor ⟨langle ⟩rangle ′prime \\backslash
    {{ }} ## %% &&`),
  ["−", "-"],
  ["≢", "\\not\\equiv "],
  ["½", "\\tfrac12 "],
  ["ℤ", "\\mathbb{Z}"],
  ["ℕ", "\\mathbb{N}"],
  ["ℚ", "\\mathbb{Q}"],
  ["′", "'"],
]);

const TEXT: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\^{}",
  "~": "\\~{}",
  "<": "$<$",
  ">": "$>$",
  "|": "$|$",
  '"': "''",
  "＄": "\\$",
  "ß": "\\ss{}",
  "–": "--",
  "—": "---",
  "‘": "`",
  "’": "'",
  "“": "``",
  "”": "''",
  "…": "\\ldots{}",
  "\u00a0": "~",
  "\u0300": "\\`",
  "\u0301": "\\'",
  "\u0302": "\\^",
  "\u0308": '\\"',
};

/** A script that was written with ^ or _, as a group in brackets or as one character. */
const SCRIPT = /([\^_])(?:\(((?:[^()]|\([^()]*\))*)\)|([^\s(]))/gu;

function scriptReader(sign: string, script: string, extra: string): (text: string) => string {
  const run = new RegExp(`[${script}${extra}]+`, "gu");
  const plain = (letter: string): string =>
    extra.includes(letter) ? letter.normalize("NFKC") : PLAIN_SCRIPTS[script.indexOf(letter)];
  return (text) => text.replace(run, (letters) => `${sign}(${[...letters].map(plain).join("")})`);
}

const readRaised = scriptReader("^", SUPERSCRIPTS, "ᵃᵇᵐᵖʳˢᵗʲ");
const readLowered = scriptReader("_", SUBSCRIPTS, "ₐₘₚᵣₛₜⱼ");

export function proseLatex(prose: string): string {
  return prose.split("$").map((part, i) => i % 2 ? formulaLatex(part) : textLatex(part)).join("");
}

/** Commands that only set a formula. With any other, an author's TeX is printed and not run. */
const HARMLESS: ReadonlySet<string> = new Set([
  ...[...SIGNS.keys(), ...LETTERS.keys(), ...SIZES],
  ...[...MATH.values()].map((command) => command.trim()),
  ...String
    .raw`\, \; \! \| \quad \qquad \not \text \mathrm \mathbb \mathbf \mathcal \operatorname \bar
    \overline \tilde \hat \gcd \min \max \log \deg \det \lim \choose \setminus \displaystyle`.split(
    /\s+/,
  ),
  "\\ ",
]);

function formulaLatex(formula: string): string {
  if (!/\\|[\^_]\{/.test(formula)) return `$${mathLatex(formula)}$`;
  const commands = formula.match(/\\(?:[a-zA-Z]+|.|$)/g) ?? [];
  let depth = 0;
  const bare = formula.replace(/\\./g, "");
  const isBalanced = [...bare].every((c) => (depth += Number(c === "{") - Number(c === "}")) >= 0);
  const isHarmless = isBalanced && depth === 0 && !/\^\^|[%#&]/.test(bare) &&
    commands.every((command) => HARMLESS.has(command) && command !== "\\\\");
  if (!isHarmless) return `\\texttt{${textLatex(formula)}}`;
  return `$${formula.replace(/\P{ASCII}+/gu, mathLatex)}$`;
}

function mathLatex(formula: string): string {
  const text = readRaised(readLowered(formula));
  let latex = "";
  let done = 0;
  for (const { 0: whole, 1: sign, 2: group, 3: letter, index } of text.matchAll(SCRIPT)) {
    latex += `${symbols(text.slice(done, index))}${sign}{${mathLatex(group ?? letter)}}`;
    done = index + whole.length;
  }
  return latex + symbols(text.slice(done));
}

function symbols(text: string): string {
  return text.replace(/ ?\(mod ?|\b(?:mod|gcd|log|or|and)\b| \| |[^ ]/gu, (piece) => {
    if (piece.includes("(mod")) return "\\ (\\mathrm{mod}\\ ";
    if (piece === "gcd" || piece === "log") return `\\${piece} `;
    if (/^[a-z]{2}/.test(piece)) return `\\ \\mathrm{${piece}}\\ `;
    // A bar without spaces around it is half of an absolute value.
    if (piece === "|") return piece;
    return MATH.get(piece.trim()) ?? (/[!-}]/.test(piece) && !"^_".includes(piece) ? piece : "?");
  });
}

function textLatex(text: string): string {
  const special = /([A-Za-z])([\u0300-\u0302\u0308])|[^\w .,;:!?'`()[\]/+=*-]\p{M}*|_/gu;
  return text.normalize("NFD").replace(special, (piece, letter, accent) => {
    if (letter) return `${TEXT[accent]}{${letter}}`;
    if ("#%&_{}".includes(piece)) return `\\${piece}`;
    return TEXT[piece] ?? `\${}${mathLatex(piece.normalize("NFC"))}$`;
  });
}

const SIGN_OF: ReadonlyMap<string, string> = new Map([
  ...[...MATH].map(([sign, command]) => [command.trim(), sign] as const),
  ...Object.entries({ "\\leq": "≤", "\\geq": "≥", "\\neq": "≠", "\\dots": "…", "\\phi": "φ" }),
  ...["\\left", "\\right", "\\,", "\\;", "\\!", "\\displaystyle"].map((name) =>
    [name, ""] as const
  ),
]);

/** For a terminal: without dollar signs, and with the signs that simple commands stand for. */
export function proseText(prose: string): string {
  const readable = (formula: string): string =>
    formula.replace(/\\pmod\s*(?:\{([^{}]*)\}|(\w))/g, " (mod $1$2)")
      .replace(/\\(?:[a-zA-Z]+|[,;!])/g, (command) => SIGN_OF.get(command) ?? command)
      .replace(/\\[dt]?frac\s*(\{[^{}]*\}|\w)\s*(\{[^{}]*\}|\w)/g, "$1/$2")
      .replace(
        /(?<=[\^_/])\{([^{}]*)\}|\{([^{}]*)\}(?=\/)/g,
        (_, u, v) => /^\w+$/.test(u ?? v) && (u ?? v).length < 2 ? u ?? v : `(${u ?? v})`,
      );
  return prose.split("$").map((part, i) => i % 2 ? readable(part) : part).join("");
}
