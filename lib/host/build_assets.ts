/** The asset step of both hosts: one stylesheet, its fonts, the workers and the lab's editor. */
import { basename, dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeWholeFile } from "../disk/whole_file.ts";
import type { AssetUrls } from "../server/assets.ts";
import { bundle } from "./bundle.ts";
import { fingerprint, listFiles, ROOT } from "./files.ts";

/** Publishes an asset, and gives its URL. */
type Add = (name: string, content: string | Uint8Array) => Promise<string>;

/** Only one page needs it, so it stays out of site.css. */
const REVIEW_STYLES = "review.css";

/** Fills `folder`, which is served as /assets. */
export async function buildAssets(folder: string): Promise<AssetUrls> {
  const workers = listFiles(join(ROOT, "workers")).filter((file) => /^[^/]+\.ts$/.test(file));
  const scripts = workers.map((file) => [file.replace(/\.ts$/, ".js"), join("workers", file)]);
  // Apart from the islands, so that neither another page nor the server loads CodeMirror.
  scripts.push(["editor.js", "lib/browser/editor/mod.ts"]);

  const urls: AssetUrls = {};
  const add: Add = async (name, content) => {
    writeWholeFile(join(folder, name), content);
    return urls[name] = await publish(join(folder, name));
  };
  // KaTeX's rules come first, so that ours override them.
  const rules = [await katexStyles(add), ...await textFont(add), ...ourStyles()];
  await add("site.css", rules.join("\n"));
  if (listFiles(join(ROOT, "styles")).includes(REVIEW_STYLES)) {
    await add(REVIEW_STYLES, styleSheet(REVIEW_STYLES));
  }
  for (const [name, source] of scripts) {
    const path = join(folder, name);
    await bundle(["--platform=browser", "--minify", "--output", path, join(ROOT, source)]);
    urls[name] = await publish(path);
  }
  return urls;
}

/** Puts compute_worker.js in `folder`. Bundled, a worker is ready several times sooner. */
export function buildComputeWorker(folder: string): Promise<void> {
  const source = join(ROOT, "lib", "server", "compute_worker.ts");
  // Bundled for Deno, it would on Deno 2.5 need a file's URL, and it is started from a blob.
  return bundle(["--platform=browser", "--output", join(folder, "compute_worker.js"), source]);
}

/** Gives a file in the asset folder a name that changes with its content, and returns its URL. */
export async function publish(path: string): Promise<string> {
  const extension = extname(path);
  const name = `${basename(path, extension)}-${await fingerprint(await Deno.readFile(path))}`;
  await Deno.rename(path, join(dirname(path), name + extension));
  return `/assets/${name}${extension}`;
}

function ourStyles(): string[] {
  return listFiles(join(ROOT, "styles"))
    .filter((file) => file.endsWith(".css") && file !== REVIEW_STYLES)
    .sort((a, b) => Number(b === "base.css") - Number(a === "base.css"))
    .map(styleSheet);
}

export function styleSheet(file: string): string {
  return Deno.readTextFileSync(join(ROOT, "styles", file));
}

/** STIX Two Text, a file to each script and style. A browser fetches those that a page uses. */
async function textFont(add: Add): Promise<string[]> {
  const { default: ranges } = await import("@fontsource/stix-two-text/unicode.json", {
    with: { type: "json" },
  });
  const source = dirname(
    fileURLToPath(import.meta.resolve("@fontsource/stix-two-text/unicode.json")),
  );
  const rules: string[] = [];
  for (const [script, range] of Object.entries(ranges)) {
    for (const face of ["400-normal", "400-italic", "600-normal", "600-italic"]) {
      const name = `stix-two-text-${script}-${face}.woff2`;
      const url = await add(name, await Deno.readFile(join(source, "files", name)));
      const [weight, style] = face.split("-");
      rules.push(
        `@font-face{font-family:"STIX Two Text";font-weight:${weight};font-style:${style};` +
          `font-display:swap;src:url(${url}) format("woff2");unicode-range:${range}}`,
      );
    }
  }
  return rules;
}

/** KaTeX's stylesheet, pointing at our copies of its fonts. Every current browser reads woff2. */
export async function katexStyles(add: Add): Promise<string> {
  // Deno downloads a package when it is first imported, but not when it is only resolved.
  await import("katex");
  const source = dirname(fileURLToPath(import.meta.resolve("katex")));
  let css = await Deno.readTextFile(join(source, "katex.min.css"));
  for (const [sources, font] of css.matchAll(/src:url\(fonts\/([\w-]+\.woff2)\)[^;}]*/g)) {
    const url = await add(font, await Deno.readFile(join(source, "fonts", font)));
    css = css.replace(sources, `src:url(${url}) format("woff2")`);
  }
  return css;
}
