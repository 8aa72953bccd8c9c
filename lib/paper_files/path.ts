/** Tells a paper's path from a statement's name, without loading the reader of Markdown. */

export function isFolder(path: string): boolean {
  try {
    return Deno.statSync(path).isDirectory;
  } catch {
    return false;
  }
}

export function isPaperPath(text: string): boolean {
  return /\.md$|[/\\]$/i.test(text) || isFolder(text);
}
