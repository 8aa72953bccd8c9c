import type { Edition } from "../views/edition.ts";

/** Not written into the import, or Deno would read that module and all below it at every start. */
const EDITIONS = import.meta.resolve("./editions.ts");

/** The paper that `QPROOF_PAPER` names. Without one, the reader of Markdown is not even loaded. */
export async function deployedEdition(): Promise<Edition | undefined> {
  const path = Deno.env.get("QPROOF_PAPER");
  if (!path) return;
  const { editionAt }: { editionAt(path: string): Edition } = await import(EDITIONS);
  return editionAt(path);
}
