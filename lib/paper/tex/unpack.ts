/** The text files in a manuscript's bytes: one TeX file, or a .gz, .tar, .tar.gz or .zip. */
import { Gunzip, unzipSync } from "fflate";
import { decodeText } from "../../statements/read/decode.ts";
import { ManuscriptError } from "./error.ts";
import { isTexName, pathInside } from "./main_file.ts";

export const MAX_TEXT_BYTES = 8_000_000;
export const MAX_ARCHIVE_BYTES = 100_000_000;
/** Deflate swells at most about a thousandfold, so a piece stays under 20 MB. */
const PIECE = 16_384;
const BLOCK = 512;

export function tooMuchText(name: string): ManuscriptError {
  return new ManuscriptError(`${name} is past the limit of ${MAX_TEXT_BYTES / 1e6} MB of TeX.`);
}

export function tooLarge(name: string): ManuscriptError {
  return new ManuscriptError(
    `${name} is past the limit of ${MAX_ARCHIVE_BYTES / 1e6} MB when unpacked.`,
  );
}

/** The kind of file is told by its first bytes, since downloads from arXiv often have no ending. */
export function filesOf(name: string, bytes: Uint8Array): Map<string, string> {
  if (bytes.length > MAX_ARCHIVE_BYTES) throw tooLarge(name);
  const files = new Map<string, string>();
  let total = 0;
  const count = (size: number): true => {
    if ((total += size) > MAX_TEXT_BYTES) throw tooMuchText(name);
    return true;
  };
  const isWanted = (path: string, size: number): boolean => isSource(path) && count(size);
  try {
    const plain = hasAt(bytes, 0, "\x1f\x8b") ? gunzipped(name, bytes) : bytes;
    const members = hasAt(plain, 0, "PK\x03\x04") || hasAt(plain, 0, "PK\x05\x06")
      ? Object.entries(unzipSync(plain, {
        filter: (file) => isWanted(file.name, Math.max(file.size, file.originalSize)),
      }))
      : hasAt(plain, 257, "ustar")
      ? [...tarMembers(plain)].filter(([path, { length }]) => isWanted(path, length))
      : undefined;
    for (const [path, member] of members ?? []) files.set(pathInside("", path)!, texTextOf(member));
    if (members) return files;
    count(plain.length);
    const text = texTextOf(plain);
    if (text.startsWith("%PDF") || text.split("\0", 10).length === 10) {
      throw new ManuscriptError(`${name} is not TeX, nor a .tar.gz, .gz or .zip of TeX files.`);
    }
    const own = name.replace(/^.*[/\\]/, "").replace(/\.gz$/i, "");
    return files.set(plain === bytes || isTexName(own) ? own : `${own}.tex`, text);
  } catch (error) {
    if (error instanceof ManuscriptError) throw error;
    throw new ManuscriptError(`${name} cannot be unpacked: it is damaged or cut short.`);
  }
}

export function isArchive(bytes: Uint8Array): boolean {
  return hasAt(bytes, 0, "\x1f\x8b") || hasAt(bytes, 0, "PK") || hasAt(bytes, 257, "ustar");
}

/** UTF-8 or UTF-16, and Latin-1 for each line that is neither, as old manuscripts mix them. */
export function texTextOf(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  if (!text.includes("\ufffd") || bytes.includes(0)) return text;
  const latin = new TextDecoder("latin1").decode(bytes).split("\n");
  return text.split("\n").map((line, i) => line.includes("\ufffd") ? latin[i] : line).join("\n");
}

/** Figures, hidden files, and members whose names lead out of the archive are passed over. */
function isSource(path: string): boolean {
  const inside = pathInside("", path);
  return !!inside && !/(^|\/)(\.|__MACOSX)/.test(inside) && !path.endsWith("/") &&
    (isTexName(inside) || /\.(sty|def|inc|mac|txt)$|(^|\/)[^./]+$/i.test(inside));
}

function hasAt(bytes: Uint8Array, at: number, mark: string): boolean {
  return String.fromCharCode(...bytes.subarray(at, at + mark.length)) === mark;
}

function gunzipped(name: string, bytes: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((piece) => {
    if ((size += piece.length) > MAX_ARCHIVE_BYTES) throw tooLarge(name);
    pieces.push(piece);
  });
  for (let at = 0; at < bytes.length; at += PIECE) {
    stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  }
  const whole = new Uint8Array(size);
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** The ordinary files of a tar archive. Links are not followed. */
function* tarMembers(tar: Uint8Array): Generator<[string, Uint8Array]> {
  const decoder = new TextDecoder();
  const textOf = (bytes: Uint8Array): string => decoder.decode(bytes).split("\0", 1)[0];
  let longName: string | undefined;
  for (let at = 0; tar[at];) {
    const field = (from: number, length: number): string =>
      textOf(tar.subarray(at + from, at + from + length));
    const [size, type] = [parseInt(field(124, 12), 8), field(156, 1)];
    if (!(size >= 0 && at + BLOCK + size <= tar.length)) throw new RangeError("Bad tar header");
    const data = tar.subarray(at + BLOCK, at + BLOCK + size);
    const prefix = field(257, 6) === "ustar" ? field(345, 155) : "";
    if (type === "0" || type === "") {
      yield [longName ?? (prefix && `${prefix}/`) + field(0, 100), data];
    }
    longName = type === "L"
      ? textOf(data)
      : type === "x"
      ? /^\d+ path=(.*)/m.exec(textOf(data))?.[1]
      : undefined;
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
}
