import { LimitError } from "../base/errors.ts";
import { unreadable } from "../disk/unreadable.ts";
import { decodeText } from "../statements/read/decode.ts";

/** The text of a file, or with `-` of standard input. Reading stops past `maxBytes`. */
export async function readTextFile(path: string, maxBytes: number, limit: string): Promise<string> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let length = 0;
  try {
    for await (const chunk of (path === "-" ? Deno.stdin : await Deno.open(path)).readable) {
      chunks.push(chunk);
      if ((length += chunk.length) > maxBytes) break;
    }
  } catch (error) {
    throw unreadable(path, error);
  }
  if (length > maxBytes) throw new LimitError(`${fileName(path)} is past the limit of ${limit}.`);
  return decodeText(new Uint8Array(await new Blob(chunks).arrayBuffer()));
}

export function fileName(path: string): string {
  return path === "-" ? "standard input" : path;
}
