/** Arithmetic modulo an odd number below 2^64 in WebAssembly. Every caller has a BigInt path too. */
import { WORD_KERNEL_BYTES } from "./word_kernel_bytes.ts";

export const WORD: bigint = 1n << 64n;

/** The exports of word_kernel.wat. WebAssembly returns its 64-bit results as signed. */
export interface WordKernel {
  powMod(base: bigint, exponent: bigint, n: bigint): bigint;
  lucasTest(n: bigint, q: bigint, odd: bigint, twos: number): 0 | 1;
  rho(n: bigint, shift: bigint, batch: number): [divisor: bigint, steps: number];
}

/** Undefined until first asked for. */
let kernel: WordKernel | null | undefined;

/** The kernel, if it can serve the modulus n > 0 here. */
export function wordKernelFor(n: bigint): WordKernel | null {
  if (n >= WORD || n === 1n || (n & 1n) === 0n) return null;
  if (kernel === undefined) kernel = instantiate();
  return kernel;
}

/** Runs `action` on the BigInt paths alone, to compare them with the kernel. */
export function withoutWordKernel<T>(action: () => T): T {
  const outer = kernel;
  kernel = null;
  try {
    return action();
  } finally {
    kernel = outer;
  }
}

function instantiate(): WordKernel | null {
  try {
    // Browsers allow synchronous compilation of a module as small as this one.
    const module = new WebAssembly.Module(new Uint8Array(WORD_KERNEL_BYTES));
    return new WebAssembly.Instance(module).exports as unknown as WordKernel;
  } catch {
    // The engine has no WebAssembly, or a content security policy forbids it.
    return null;
  }
}
