/** The text of a file, however an editor saved it. */

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/**
 * Bytes that fit no encoding become U+FFFD. That is harmless in a comment, and anywhere else the
 * reader points at it, so a legacy code page is never guessed.
 */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
function encodingOf(bytes: Uint8Array): Encoding {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const zeros = [0, 0];
  bytes.forEach((byte, i) => byte === 0 && zeros[i % 2]++);
  if (8 * Math.max(...zeros) <= bytes.length) return "utf-8";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Without a byte-order mark or DOS's end-of-file mark, and with \n for every kind of line end. */
export function plainLines(text: string): string {
  // deno-lint-ignore no-control-regex
  return text.replace(/^\ufeff+|\x1a$/g, "").replace(/\r\r\n|\r\n|[\r\x85\u2028\u2029]/g, "\n");
}
