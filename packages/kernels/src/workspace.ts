import { InputError, type VectorSpace } from "@jumpgrid/core";
import vectorBytes from "./generated/vector.js";

const PAGE = 65536;
const LIMIT = 65535 * PAGE;
/** The modules keep their constants in the first page. */
const RESERVED = PAGE;

interface VectorExports {
  dot(x: number, y: number, size: number): number;
  combine(a: number, x: number, b: number, y: number, size: number): void;
  multiply(x: number, y: number, z: number, size: number): void;
}

const compiled = new Map<string, WebAssembly.Module>();

/**
 * One WebAssembly memory, in which kernels work in place. It never grows, so its arrays stay valid, and the garbage
 * collector frees it. Pages that are never written cost address space only, so a generous size is cheap.
 */
export class Workspace implements VectorSpace {
  readonly #memory: WebAssembly.Memory;
  readonly #vectors: VectorExports;
  #used = RESERVED;

  /** @param bytes room for all the arrays; at most 4 GiB are granted */
  constructor(bytes: number) {
    const pages = Math.ceil(Math.min(bytes + RESERVED, LIMIT) / PAGE);
    this.#memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.#vectors = this.link<VectorExports>(vectorBytes);
  }

  vector(size: number): Float64Array {
    return new Float64Array(this.#memory.buffer, this.#reserve(8 * size), size);
  }

  floats(size: number): Float32Array {
    return new Float32Array(this.#memory.buffer, this.#reserve(4 * size), size);
  }

  integers(size: number): Int32Array {
    return new Int32Array(this.#memory.buffer, this.#reserve(4 * size), size);
  }

  dot(x: Float64Array, y: Float64Array): number {
    return this.#vectors.dot(this.address(x), this.address(y), x.length);
  }

  combine(a: number, x: Float64Array, b: number, y: Float64Array): void {
    this.#vectors.combine(a, this.address(x), b, this.address(y), x.length);
  }

  /** Sets z = x·y, entry by entry. */
  multiply(x: Float64Array, y: Float64Array, z: Float64Array): void {
    this.#vectors.multiply(this.address(x), this.address(y), this.address(z), x.length);
  }

  /** The pointer by which a kernel knows an array. */
  address(array: ArrayBufferView): number {
    if (array.buffer !== this.#memory.buffer) throw new TypeError("the array was not allocated by this workspace");
    return array.byteOffset;
  }

  /** The exports of a base64-encoded module, bound to this memory. */
  link<Exports>(base64: string): Exports {
    let module = compiled.get(base64);
    if (module === undefined) {
      module = new WebAssembly.Module(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)));
      compiled.set(base64, module);
    }
    return new WebAssembly.Instance(module, { env: { memory: this.#memory } }).exports as Exports;
  }

  #reserve(bytes: number): number {
    const start = this.#used;
    const end = start + Math.ceil(bytes / 64) * 64;
    const capacity = this.#memory.buffer.byteLength;
    if (end > capacity) {
      throw new InputError(`the solve needs more than its ${Math.ceil(capacity / 2 ** 20)} MiB of work memory`);
    }
    this.#used = end;
    return start;
  }
}
