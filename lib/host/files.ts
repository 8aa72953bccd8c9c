/** The file operations that the builds share. */
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { ifPresent } from "../disk/whole_file.ts";

/** The folder that holds deno.json, in a checkout or an installed package. */
export const ROOT = join(import.meta.dirname!, "..", "..");

/** The files below `folder` in alphabetical order, as relative paths with forward slashes. */
export function listFiles(folder: string): string[] {
  return (ifPresent(() => [...Deno.readDirSync(folder)]) ?? [])
    .filter(({ name }) => !name.startsWith("."))
    .flatMap(({ name, isDirectory }) =>
      isDirectory ? listFiles(join(folder, name)).map((path) => `${name}/${path}`) : [name]
    )
    .sort();
}

/** A short name for `parts` that changes whenever they do. */
export async function fingerprint(...parts: (string | Uint8Array)[]): Promise<string> {
  const bytes = parts.map((part) => typeof part === "string" ? Buffer.from(part) : part);
  const digest = await crypto.subtle.digest("SHA-256", Buffer.concat(bytes));
  return new DataView(digest).getBigUint64(0).toString(36);
}
