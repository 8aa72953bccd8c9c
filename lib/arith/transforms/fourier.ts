/**
 * The fast Fourier transform of real polynomials modulo x^2n + 1. Such a one is known from its
 * remainder modulo x^n − i, and x^n − r splits into x^(n/2) − √r and x^(n/2) + √r, again and again.
 * The moduli form a tree, in which node j has the children 2j and 2j + 1.
 */
import { LimitError } from "../../base/errors.ts";
import { FOURIER_KERNEL_BYTES } from "./fourier_kernel_bytes.ts";

/**
 * While the Euclidean norms of two polynomials have at most this product, no coefficient of theirs
 * is off by 1/4. This is Percival's bound ("Rapid multiplication modulo the sum and difference of
 * highly composite numbers", Theorem 5.1) for n ≤ 2^24 and roots that are good to 3·2^−53.
 */
export const LARGEST_NORM_PRODUCT = 2 ** 42;

/** Up to this many bytes fit the first cache, and are taken level by level. */
const BLOCK = 16_384;
const PAGE = 65_536;

/** The exports of fourier_kernel.wat. */
interface Kernel {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  splitOnce(at: number, half: number): void;
  joinOnce(at: number, half: number): void;
  splitTwice(at: number, quarter: number, node: number, count: number): void;
  joinTwice(at: number, quarter: number, node: number, count: number): void;
  multiply(to: number, f: number, g: number, size: number, adds: boolean): void;
  interleave(to: number, from: number, half: number): void;
  round(to: number, from: number, half: number, scale: number): 0 | 1;
  readDigits(to: number, end: number, text: number, width: number, sign: number): void;
  writeDigits(from: number, end: number, text: number, width: number): number;
}

interface Workshop {
  kernel: Kernel;
  /** How many nodes have the fourth root of their r in the table. Node 0 stands above x^n − i. */
  nodes: number;
}

/** Undefined until first asked for. */
let compiled: object | null | undefined;
/** WebAssembly's memory never shrinks, so it is left to the collector between computations. */
let latest: WeakRef<Workshop> | undefined;

/** False where the engine has no WebAssembly with SIMD, or a content security policy forbids it. */
export function hasTransforms(): boolean {
  try {
    if (compiled === undefined) {
      compiled = new WebAssembly.Module(new Uint8Array(FOURIER_KERNEL_BYTES));
    }
  } catch {
    compiled = null;
  }
  return compiled !== null;
}

/**
 * Numbered places for the spectra of polynomials with `size` coefficients, where that is a power
 * of 2 from 4 on. All share one memory, so making another ends the use of this one.
 */
export class Spectra {
  readonly kernel: Kernel;
  /** A polynomial on its way in or out. */
  readonly coefficients: Float64Array;
  readonly #bytes: number;

  constructor(readonly size: number, count: number) {
    if (!hasTransforms()) {
      throw new LimitError("Multiplying long series needs WebAssembly with SIMD.");
    }
    let workshop = latest?.deref();
    if (!workshop) {
      const kernel = new WebAssembly.Instance(compiled!).exports as unknown as Kernel;
      latest = new WeakRef(workshop = { kernel, nodes: 0 });
    }
    const { memory } = this.kernel = workshop.kernel, nodes = Math.max(workshop.nodes, size / 4);
    this.#bytes = 8 * size;
    const missing = 16 * nodes + (count + 1) * this.#bytes - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE));
    if (nodes > workshop.nodes) {
      fillRoots(new Float64Array(memory.buffer, 0, 2 * nodes), workshop.nodes);
    }
    workshop.nodes = nodes;
    this.coefficients = new Float64Array(memory.buffer, 16 * nodes, size);
  }

  addressOf(place: number): number {
    return this.coefficients.byteOffset + (place + 1) * this.#bytes;
  }

  /** Puts the spectrum of f in a place. Without f, it takes `coefficients` as they stand. */
  transform(place: number, f?: Float64Array): void {
    if (f) this.coefficients.fill(0, f.length).set(f);
    this.kernel.interleave(this.addressOf(place), this.coefficients.byteOffset, this.#bytes / 2);
    split(this.kernel, this.addressOf(place), this.#bytes, 1);
  }

  /** Σ fg over the pairs of places, in `coefficients`. It is worked out in the place `spare`. */
  sumOfProducts(pairs: readonly (readonly [number, number])[], spare: number): Float64Array {
    const { kernel, coefficients } = this, at = this.addressOf(spare), bytes = this.#bytes;
    pairs.forEach(([f, g], i) =>
      kernel.multiply(at, this.addressOf(f), this.addressOf(g), bytes, i > 0)
    );
    join(kernel, at, bytes, 1);
    if (kernel.round(coefficients.byteOffset, at, bytes / 2, 2 / this.size)) return coefficients;
    throw new Error("A Fourier transform lost precision.");
  }
}

function fillRoots(roots: Float64Array, known: number): void {
  roots.set([Math.SQRT1_2, -Math.SQRT1_2]);
  for (let level = Math.max(known, 1); 2 * level < roots.length; level *= 2) {
    for (let j = 0, mirrored = 0; j < level; j++) {
      const angle = Math.PI * ((4 * mirrored + 1) / (8 * level));
      roots[2 * (level + j)] = Math.cos(angle);
      roots[2 * (level + j) + 1] = Math.sin(angle);
      let bit = level >> 1;
      for (; mirrored & bit; bit >>= 1) mirrored ^= bit;
      mirrored |= bit;
    }
  }
}

/** Takes a node's remainder, of `size` bytes, to its leaves. An odd level out is the first. */
function split(kernel: Kernel, at: number, size: number, node: number): void {
  const parts = Math.clz32(size) % 2 ? 4 : 2, part = size / parts;
  if (parts === 2) kernel.splitOnce(at, part);
  else if (size > BLOCK) kernel.splitTwice(at, part, node, 1);
  else {
    for (let n = 1; 16 * n < size; n *= 4) kernel.splitTwice(at, part / n, node * n, n);
    return;
  }
  for (let k = 0; k < parts; k++) split(kernel, at + k * part, part, parts * node + k);
}

/** Undoes `split`, but for a factor of 2 at each level. */
function join(kernel: Kernel, at: number, size: number, node: number): void {
  const parts = Math.clz32(size) % 2 ? 4 : 2, part = size / parts;
  if (parts === 4 && size <= BLOCK) {
    for (let n = size >> 6; n > 0; n >>= 2) kernel.joinTwice(at, part / n, node * n, n);
    return;
  }
  for (let k = 0; k < parts; k++) join(kernel, at + k * part, part, parts * node + k);
  if (parts === 2) kernel.joinOnce(at, part);
  else kernel.joinTwice(at, part, node, 1);
}
