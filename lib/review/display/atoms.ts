/** Cuts TeX into what stands outside all brackets. It gives no meaning to anything. */

const TOKEN =
  /\\(?:begin|end)\s*\{[^}]*\}|\\not\s*(?:\\[a-zA-Z]+|[=|])|\\\\(?:\[[^\]]{0,12}(?:pt|mm|ex|em|cm)\])?|\\[a-zA-Z]+|\\.|:=|\s+|./gsu;
const OPENS = /^(?:[{([]|\\\{|\\begin\b.*|\\(?:cases|Sb|matrix|pmatrix|lfloor|lceil|langle))$/s;
const CLOSES = /^(?:[})\]]|\\\}|\\end.*|\\(?:rfloor|rceil|rangle))$/s;
const LAYOUT =
  /\\(?:begin|end)\s*\{(?:split|aligned|gathered)\}|\\(?:displaystyle|textstyle|qedhere|qed|notag|nonumber|allowbreak)(?![a-zA-Z])|\\(?:left|right)\./g;
const TAKES_ARGUMENT = /^\\(?:text(?:rm|up|normal|it)?|[mh]box|pmod|pod|hspace)$/;
const SIZE = /^\\(?:left|[bB]igg?l?)$/;

/** Signs, commands, spaces and whole groups. Joined, they are the text without its layout. */
export function atomsOf(tex: string): string[] {
  const atoms: string[] = [];
  let depth = 0;
  for (const token of tex.replace(LAYOUT, " ").match(TOKEN) ?? []) {
    const last = atoms.at(-1)?.trim() ?? "";
    const isAttached = TAKES_ARGUMENT.test(last) || SIZE.test(last) || /^[_^]$/.test(last);
    if (depth > 0 || isAttached) atoms[atoms.length - 1] += token;
    else atoms.push(token);
    if (OPENS.test(token)) depth++;
    else if (CLOSES.test(token) && depth > 0) depth--;
  }
  return atoms;
}

const RELATION =
  /^(?:[=<>≤≥≠≡]|:=|\\not\s*(?:=|\\equiv)|\\(?:equiv|neq?|[lg]eq?|[lg]eqslant|[lg]eqq|[lg]t))$/;
const OTHER_RELATION = /^(?:\\(?:mid|nmid|in|notin|sim|subset|subseteq|cong)|\\not\b.*)$/s;

/** One of those that make chains. */
export function isChainSign(atom: string): boolean {
  return RELATION.test(atom);
}

export function isRelation(atom: string): boolean {
  return RELATION.test(atom) || OTHER_RELATION.test(atom);
}

export function isBlank(atom: string): boolean {
  return /^(?:\s*|[~&]|\\[,;:!\s])$/.test(atom);
}

/** Without the spaces and the punctuation at its ends. */
export function textOf(atoms: readonly string[]): string {
  const isKept = (atom: string): boolean => !isBlank(atom) && !/^[.,;]$/.test(atom);
  return atoms.slice(Math.max(0, atoms.findIndex(isKept)), atoms.findLastIndex(isKept) + 1)
    .map((atom) => atom === "&" ? " " : atom).join("").replace(/\s+/g, " ");
}

/** The words of a `\text{…}`. */
export function wordsOf(atom: string): string | undefined {
  return /^\\(?:text(?:rm|up|normal|it)?|[mh]box)\s*\{(.*)\}$/s.exec(atom)?.[1].trim();
}

/** What stands inside round brackets. */
export function insideOf(atom: string): string | undefined {
  return /^(?:\\[a-zA-Z]+\s*)?\((.*?)(?:\\(?:right|[bB]igg?r?)\s*)?\)$/s.exec(atom)?.[1];
}
