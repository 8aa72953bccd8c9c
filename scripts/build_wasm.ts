/** Compiles each .wat file of lib/arith into the module of bytes beside it: `deno task wasm`. */
import { basename } from "node:path";
import loadWabt from "wabt";
import { writeWholeFile } from "../lib/disk/whole_file.ts";

const FOLDER = new URL("../lib/arith/", import.meta.url);
const KERNELS = ["residues/word_kernel", "transforms/fourier_kernel"];
const BYTES_PER_LINE = 19;

export async function compileKernel(name: string): Promise<Uint8Array> {
  const wabt = await loadWabt();
  const module = wabt.parseWat(name, await Deno.readTextFile(new URL(`${name}.wat`, FOLDER)));
  module.validate();
  return module.toBinary({}).buffer;
}

/** Bytes in a TypeScript file load without a permission, a fetch or a bundler's plug-in. */
function asTypeScript(name: string, bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let i = 0; i < bytes.length; i += BYTES_PER_LINE) {
    lines.push(`  ${bytes.subarray(i, i + BYTES_PER_LINE).join(", ")},`);
  }
  return [
    `// Built from ${name}.wat by \`deno task wasm\`. Do not edit.`,
    "// deno-fmt-ignore",
    `export const ${name.toUpperCase()}_BYTES: readonly number[] = [`,
    ...lines,
    "];\n",
  ].join("\n");
}

if (import.meta.main) {
  for (const name of KERNELS) {
    const text = asTypeScript(basename(name), await compileKernel(name));
    writeWholeFile(new URL(`${name}_bytes.ts`, FOLDER), text);
  }
}
