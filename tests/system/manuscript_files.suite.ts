import { deepStrictEqual, match, strictEqual, throws } from "node:assert";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import type { Manuscript } from "../../lib/paper/tex/manuscript.ts";
import { filesOf } from "../../lib/paper/tex/unpack.ts";
import { readManuscriptAt } from "../../lib/paper_files/manuscript.ts";

const words = ({ parts }: Manuscript) =>
  parts.flatMap((part) => "runs" in part ? part.runs : []).map((run) =>
    run.kind === "words" && run.text
  ).join("|");

Deno.test("a file, a folder and an archive read alike, and nothing outside is read", () => {
  const top = Deno.makeTempDirSync();
  try {
    const [folder, long] = [join(top, "paper"), `${"d".repeat(90)}/${"f".repeat(30)}`];
    Deno.mkdirSync(join(folder, "d".repeat(90)), { recursive: true });
    Deno.writeTextFileSync(join(top, "outside.tex"), "Outside");
    Deno.symlinkSync(join(top, "outside.tex"), join(folder, "link.tex"));
    Deno.writeTextFileSync(join(folder, `${long}.tex`), "Inside");
    const inputs = [long, "link", "../outside", join(top, "outside")];
    Deno.writeTextFileSync(join(folder, "a.tex"), inputs.map((to) => `\\input{${to}}`).join(""));
    const archives = ["ustar", "pax", "gnu"].map((format) => {
      const path = join(top, `${format}.tar.gz`);
      const args = [`--format=${format}`, "-czf", path, "-C", top, "paper"];
      new Deno.Command("tar", { args }).outputSync();
      return path;
    });
    for (const path of [folder, join(folder, "a.tex"), ...archives]) {
      const manuscript = readManuscriptAt(path);
      deepStrictEqual([words(manuscript), manuscript.problems.length], ["Inside", 3], path);
      match(manuscript.problems[0].message, /link is not in the manuscript's folder/);
    }
  } finally {
    Deno.removeSync(top, { recursive: true });
  }
});

Deno.test("text is read in UTF-8, UTF-16 and Latin-1, packed or not", () => {
  for (const encoding of ["utf8", "utf16le", "latin1"] as const) {
    const bytes = Buffer.from("Möbius\n", encoding);
    strictEqual(filesOf("a.tex", bytes).get("a.tex"), "Möbius\n");
    strictEqual(filesOf("a.gz", gzipSync(bytes)).get("a.tex"), "Möbius\n");
    const zip = zipSync({ "a.tex": bytes, "../b.tex": bytes, "c.png": bytes });
    deepStrictEqual([...filesOf("a.zip", zip)], [["a.tex", "Möbius\n"]]);
  }
});

Deno.test("an archive that swells or is damaged is refused", () => {
  const blanks = Buffer.alloc(9e6, " ");
  throws(() => filesOf("a.zip", zipSync({ "a.tex": blanks }, { level: 0 })), /8 MB of TeX/);
  const packed = gzipSync(blanks);
  throws(() => filesOf("a.gz", Buffer.concat(Array(100).fill(packed))), /100 MB when unpacked/);
  throws(() => filesOf("a.gz", packed.subarray(0, 100)), /damaged/);
  throws(() => filesOf("a.pdf", Buffer.from("%PDF-1.5")), /is not TeX/);
});
