/** Every sign and every TeX command that has a meaning. All others are refused by name. */

function spellings(table: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(table).flatMap(([meaning, others]) =>
      [meaning, ...others.split(" ")].filter(Boolean).map((other) => [other, meaning])
    ),
  );
}

function commands(names: string): ReadonlySet<string> {
  return new Set(names.split(/\s+/).map((name) => `\\${name}`));
}

/** From each spelling to the sign that the grammar knows. */
// deno-fmt-ignore
export const SIGNS: ReadonlyMap<string, string> = spellings({
  "+": "", "-": "− – — ‐ ‑ ‒", "*": "· × ⋅ ∗ ∙ • \\cdot \\times \\ast", "/": "÷ ∕ ⁄ \\div",
  "^": "** ˆ", "_": "", "!": "", "±": "\\pm", "√": "\\sqrt", "∪": "\\cup", "∘": "\\circ",
  "==": "=", "!=": "≠ <> \\ne \\neq", "<": "\\lt", ">": "\\gt",
  "<=": "≤ ⩽ ≦ \\le \\leq \\leqslant \\leqq", ">=": "≥ ⩾ ≧ \\ge \\geq \\geqslant \\geqq",
  "≡": "\\equiv", "≢": "\\nequiv", "|": "∣ \\mid \\vert", "∤": "\\nmid",
  "in": "∈ \\in", "∉": "\\notin", "∼": "\\sim", "≁": "\\nsim",
  "mod": "% \\bmod \\mod", "\\pmod": "",
  "and": "&& \\& ∧ \\land \\wedge", "or": "∨ \\lor \\vee", "not": "¬ \\neg \\lnot",
  "implies": "=> ⇒ ⟹ \\implies \\Rightarrow \\Longrightarrow",
  "⟺": "⇔ <=> \\iff \\Leftrightarrow \\Longleftrightarrow", "⇎": "\\nLeftrightarrow",
  ",": ";", ":": ".. \\colon", "?": "", "…": "... ⋯ \\ldots \\dots \\cdots \\dotsc \\dotsb",
  "(": "", ")": "", "[": "\\lbrack", "]": "\\rbrack", "{": "", "}": "",
  "\\{": "\\lbrace", "\\}": "\\rbrace", "⌊": "\\lfloor", "⌋": "\\rfloor",
  "\\lvert": "", "\\rvert": "", "∅": "\\emptyset \\varnothing", "\\#": "",
  "∑": "\\sum", "∏": "\\prod", "∞": "\\infty", "ℤ": "", "ℕ": "", "∃": "\\exists", "∀": "\\forall",
  "⟨": "〈 \\langle", "⟩": "〉 \\rangle", "⌈": "\\lceil", "⌉": "\\rceil", "&": "", "\\\\": "\\cr",
  "\\frac": "\\dfrac \\tfrac \\cfrac", "\\binom": "\\dbinom \\tbinom", "\\genfrac": "",
  "\\qbinom": "", "\\pmatrix": "", "\\bmatrix": "",
  "\\substack": "", "\\cases": "", "\\endcases": "",
});

/** What `\not` turns each relation into. */
export const STRUCK_OUT: ReadonlyMap<string, string> = new Map(
  Object.entries({ "==": "!=", "≡": "≢", "|": "∤", "in": "∉", "∼": "≁" }),
);

export const KEYWORDS: ReadonlySet<string> = new Set(["and", "or", "not", "in", "mod", "implies"]);

/** How many arguments a command takes, each in braces or a single character. */
export const ARGUMENT_COUNTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ "\\frac": 2, "\\binom": 2, "\\qbinom": 2, "\\genfrac": 2 }),
);

export const SPACES: ReadonlySet<string> = commands(
  ", ; : ! > quad qquad enspace thinspace medspace thickspace negthinspace allowbreak nobreak " +
    "displaystyle textstyle scriptstyle scriptscriptstyle limits nolimits rm [ ] ( ) nonumber " +
    "notag displaybreak align endalign aligned endaligned split endsplit gather endgather " +
    "multline endmultline",
);

/** Their argument is no part of the formula. */
export const UNPRINTED: ReadonlySet<string> = commands(
  "tag eqno label hspace vspace phantom hphantom vphantom",
);

/** Environments that only lay a formula out. */
export const DISPLAYS =
  /^(equation|align|aligned|split|gather|gathered|multline|eqnarray|displaymath)\*?$/;

export const SIZES: ReadonlySet<string> = commands(
  "left right middle big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm",
);

/** Their argument is words, such as a name or “is prime”, which are never split into letters. */
export const TEXT_STYLES: ReadonlySet<string> = commands(
  "text textrm textup textnormal textit mbox hbox mathrm roman operatorname",
);

/** What each accent adds to the name of its letter. */
export const ACCENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({ bar: "bar", overline: "bar", tilde: "tilde", widetilde: "tilde", hat: "hat" })
    .concat([["widehat", "hat"], ["mathcal", "cal"], ["mathscr", "scr"], ["mathfrak", "frak"]])
    .map(([command, suffix]) => [`\\${command}`, suffix]),
);

/** They only say how TeX spaces their argument. */
export const WRAPPERS: ReadonlySet<string> = commands("mathopen mathclose mathop ensuremath");

const GREEK_NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi " +
  "omicron pi rho varsigma sigma tau upsilon phi chi psi omega";

/** For the command of each letter, the names that it may have been declared by: φ, phi, varphi. */
export const LETTERS: ReadonlyMap<string, readonly string[]> = new Map([
  ...GREEK_NAMES.split(" ").flatMap((name, i): [string, string[]][] => {
    const small = String.fromCodePoint(0x3b1 + i);
    const capital = name[0].toUpperCase() + name.slice(1);
    if (name === "varsigma") return [[`\\${name}`, [small, name]]];
    const hasSecondShape = /^(epsilon|theta|kappa|pi|rho|phi)$/.test(name);
    return [
      [`\\${name}`, [small, name]],
      [`\\${capital}`, [small.toUpperCase(), capital]],
      ...hasSecondShape
        ? [[`\\var${name}`, [small, `var${name}`, name]] as [string, string[]]]
        : [],
    ];
  }),
  ["\\ell", ["l", "ell"]],
]);
