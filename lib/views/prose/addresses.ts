/** The addresses that a paper writes, and which of them are images of its own. */

const IMAGE_TYPES = new Map(Object.entries({
  png: "image/png",
  jpg: "image/jpeg",
  jpeg: "image/jpeg",
  gif: "image/gif",
  webp: "image/webp",
  avif: "image/avif",
  svg: "image/svg+xml",
}));

export function imageType(file: string): string | undefined {
  return IMAGE_TYPES.get(/\.(\w+)$/.exec(file)?.[1].toLowerCase() ?? "");
}

/** The path in the paper's folder that an image's address names, if it names one there. */
export function imageFile(src: string): string | undefined {
  const parts = decoded(src.replace(/[?#].*/, "")).split("/").filter((part) => part !== ".");
  const isInside = parts.every((part) => part !== "" && part !== ".." && !/[\\:\0]/.test(part));
  return isInside && imageType(parts.join("/")) ? parts.join("/") : undefined;
}

export function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
