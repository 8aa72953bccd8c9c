/** Paths among a manuscript's files, and which file is the main one. */
import { ManuscriptError } from "./error.ts";

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** The plain path of `name` as seen from `folder`, unless it leads out of the manuscript. */
export function pathInside(folder: string, name: string): string | undefined {
  if (/^([/\\~]|[a-z]:)/i.test(name)) return;
  const kept: string[] = [];
  for (const step of `${folder}/${name}`.split(/[/\\]/)) {
    if (step === "..") {
      if (kept.pop() === undefined) return;
    } else if (step !== "" && step !== ".") kept.push(step);
  }
  return kept.join("/");
}

export function isTexName(path: string): boolean {
  return /\.(tex|ltx|latex|amstex)$/i.test(path);
}

/** The whole document that no other file puts in; of several, `main.tex` or else the longest. */
export function mainFileOf(files: ReadonlyMap<string, string>): string {
  const texts = [...files].filter(([path]) => files.size === 1 || isTexName(path))
    .map(([path, text]) => ({ path, text: text.replace(/(?<!\\)%.*/g, "") }));
  if (texts.length === 0) throw new ManuscriptError("There is no .tex file here.");
  const sizes = new Map(texts.map(({ path, text }) => [path, text.length]));
  const inputsOf = (path: string, text: string): string[] =>
    [...text.matchAll(/\\(?:input|include|subfile)\b[ {]*([^\s{}]+)/g)].flatMap(([, name]) =>
      pathInside(folderOf(path), isTexName(name) ? name : `${name}.tex`) ?? []
    );
  const included = new Set(texts.flatMap(({ path, text }) => inputsOf(path, text)));
  const ranked = texts.map(({ path, text }) => ({
    path,
    ranks: [
      Number(/\\document(class|style)?\b|\\begin\s*\{document\}|\\bye\b/.test(text)),
      Number(!included.has(path)),
      Number(/(^|\/)main\.tex$/.test(path)),
      inputsOf(path, text).reduce((sum, name) => sum + (sizes.get(name) ?? 0), text.length),
    ],
  }));
  return ranked.reduce((best, other) =>
    (other.ranks.map((rank, i) => rank - best.ranks[i]).find(Boolean) ?? 0) > 0 ? other : best
  ).path;
}
