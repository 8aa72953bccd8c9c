/** The asset step of both hosts: one stylesheet, its fonts, the workers and the lab's editor. */
import { basename, dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeWholeFile } from "../disk/whole_file.ts";
import type { AssetUrls } from "../server/assets.ts";
import { bundle } from "./bundle.ts";
import { fingerprint, listFiles, ROOT } from "./files.ts";

/** Fills `folder`, which is served as /assets. */
export async function buildAssets(folder: string): Promise<AssetUrls> {
  const workers = listFiles(join(ROOT, "workers")).filter((file) => /^[^/]+\.ts$/.test(file));
  const urls = await buildStylesheet(folder);
  for (const file of workers) {
    urls.push(await buildScript(folder, file.replace(/\.ts$/, ".js"), join("workers", file)));
  }
  // Apart from the islands, so that neither another page nor the server loads CodeMirror.
  urls.push(await buildScript(folder, "editor.js", "lib/browser/editor/mod.ts"));
  return Object.fromEntries(urls);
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

async function buildScript(
  folder: string,
  name: string,
  source: string,
): Promise<[string, string]> {
  const path = join(folder, name);
  await bundle(["--platform=browser", "--minify", "--output", path, join(ROOT, source)]);
  return [name, await publish(path)];
}

async function buildStylesheet(folder: string): Promise<[string, string][]> {
  const ours = listFiles(join(ROOT, "styles"))
    .filter((file) => file.endsWith(".css"))
    .sort((a, b) => Number(b === "base.css") - Number(a === "base.css"))
    .map((file) => Deno.readTextFileSync(join(ROOT, "styles", file)));
  const text = await buildTextFont(folder);
  // KaTeX's rules come first, so that ours override them.
  const path = join(folder, "site.css");
  writeWholeFile(path, [await buildKatexStyles(folder), ...text.rules, ...ours].join("\n"));
  return [["site.css", await publish(path)], ...text.urls];
}

/** STIX Two Text, a file to each script and style. A browser fetches those that a page uses. */
async function buildTextFont(
  folder: string,
): Promise<{ rules: string[]; urls: [string, string][] }> {
  const { default: ranges } = await import("@fontsource/stix-two-text/unicode.json", {
    with: { type: "json" },
  });
  const source = dirname(
    fileURLToPath(import.meta.resolve("@fontsource/stix-two-text/unicode.json")),
  );
  const rules: string[] = [];
  const urls: [string, string][] = [];
  for (const [script, range] of Object.entries(ranges)) {
    for (const face of ["400-normal", "400-italic", "600-normal", "600-italic"]) {
      const name = `stix-two-text-${script}-${face}.woff2`;
      writeWholeFile(join(folder, name), await Deno.readFile(join(source, "files", name)));
      const url = await publish(join(folder, name));
      const [weight, style] = face.split("-");
      urls.push([name, url]);
      rules.push(
        `@font-face{font-family:"STIX Two Text";font-weight:${weight};font-style:${style};` +
          `font-display:swap;src:url(${url}) format("woff2");unicode-range:${range}}`,
      );
    }
  }
  return { rules, urls };
}

/** KaTeX's stylesheet, pointing at our copies of its fonts. Every current browser reads woff2. */
async function buildKatexStyles(folder: string): Promise<string> {
  // Deno downloads a package when it is first imported, but not when it is only resolved.
  await import("katex");
  const source = dirname(fileURLToPath(import.meta.resolve("katex")));
  let css = await Deno.readTextFile(join(source, "katex.min.css"));
  for (const [sources, font] of css.matchAll(/src:url\(fonts\/([\w-]+\.woff2)\)[^;}]*/g)) {
    const path = join(folder, font);
    writeWholeFile(path, await Deno.readFile(join(source, "fonts", font)));
    css = css.replace(sources, `src:url(${await publish(path)}) format("woff2")`);
  }
  return css;
}
