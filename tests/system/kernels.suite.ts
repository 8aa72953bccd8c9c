import assert from "node:assert/strict";
import { FOURIER_KERNEL_BYTES } from "../../lib/arith/transforms/fourier_kernel_bytes.ts";
import { WORD_KERNEL_BYTES } from "../../lib/arith/residues/word_kernel_bytes.ts";
import { compileKernel } from "../../scripts/build_wasm.ts";

Deno.test("the committed WebAssembly is what its source builds", async () => {
  const kernels = {
    "residues/word_kernel": WORD_KERNEL_BYTES,
    "transforms/fourier_kernel": FOURIER_KERNEL_BYTES,
  };
  for (const [name, bytes] of Object.entries(kernels)) {
    assert.deepEqual([...await compileKernel(name)], bytes, "Run `deno task wasm`.");
  }
});
