/** Numbers in one allocation of a shelf. */
const CHUNK = 2 ** 20;

/** Arrays that are kept for good, cut from large chunks: allocating each of them costs more than filling it. */
export class Shelf {
  readonly #chunkSize: number;
  #chunk = new Float64Array(0);
  #used = 0;

  constructor(expectedTotal: number) {
    this.#chunkSize = Math.min(expectedTotal, CHUNK);
  }

  take(length: number): Float64Array {
    if (length > this.#chunkSize / 16) return new Float64Array(length);
    if (this.#used + length > this.#chunk.length) [this.#chunk, this.#used] = [new Float64Array(this.#chunkSize), 0];
    this.#used += length;
    return this.#chunk.subarray(this.#used - length, this.#used);
  }
}

/** Arrays that are soon given back, reused by size in powers of two. They come with their old contents. */
export class Pool {
  readonly #free: ArrayBufferLike[][] = [];

  take(length: number): Float64Array {
    if (length > CHUNK) return new Float64Array(length);
    const rank = rankOf(length);
    return new Float64Array(this.#free[rank]?.pop() ?? new ArrayBuffer(8 * 2 ** rank), 0, length);
  }

  release({ buffer, length }: Float64Array): void {
    if (length <= CHUNK) (this.#free[rankOf(length)] ??= []).push(buffer);
  }
}

/** ⌈log₂ length⌉, for a length of at least 1. */
function rankOf(length: number): number {
  return 32 - Math.clz32(length - 1);
}
