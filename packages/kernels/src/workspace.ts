import { InputError, type VectorSpace } from "@jumpgrid/core";
import vectorBytes from "./generated/vector.js";
import { kernelModule } from "./modules.js";
import { MOST_PARTS, splitRange } from "./threads/ranges.js";
import { supportsThreads } from "./threads/start-worker.js";
import { type Kernel, type KernelPlace, TaskQueue } from "./threads/task-queue.js";

const PAGE = 65536;
const LIMIT = 65535 * PAGE;
/** The modules keep their constants in the first page, and the second holds the workspace's own records. */
const RESERVED = 2 * PAGE;

type VectorExports = Record<"dot" | "combine" | "multiply", Kernel>;

/**
 * One WebAssembly memory, in which kernels work in place. It never grows, so its arrays stay valid, and the garbage
 * collector frees it. Pages that are never written cost address space only, so a generous size is cheap.
 */
export class Workspace implements VectorSpace {
  /** The threads that share the kernels' work, the caller's included. It is 1 where memory cannot be shared. */
  readonly threads: number;
  readonly #memory: WebAssembly.Memory;
  readonly #buffer: ArrayBufferLike;
  readonly #queue?: TaskQueue;
  readonly #linked = new Map<string, unknown>();
  readonly #vectors: VectorExports;
  readonly #partialSums: Float64Array;
  readonly #released: Float64Array[] = [];
  #used = PAGE;
  #isRecording = false;

  /** @param bytes room for all the arrays; at most 4 GiB are granted */
  constructor(bytes: number, threads = 1) {
    const pages = Math.ceil(Math.min(bytes + RESERVED, LIMIT) / PAGE);
    this.threads = supportsThreads() ? threads : 1;
    this.#memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: this.threads > 1 });
    this.#buffer = this.#memory.buffer;
    if (this.threads > 1) this.#queue = new TaskQueue(this.#memory, this.threads);
    this.#vectors = this.link<VectorExports>(vectorBytes);
    this.#partialSums = this.vector(MOST_PARTS);
  }

  /** The bytes not yet handed out. */
  get room(): number {
    return this.#buffer.byteLength - this.#used;
  }

  vector(size: number): Float64Array {
    const index = this.#released.findIndex(({ length }) => length === size);
    if (index >= 0) return this.#released.splice(index, 1)[0].fill(0);
    return new Float64Array(this.#buffer, this.#reserve(8 * size), size);
  }

  /** Lets a later `vector` of the same size reuse one that is no longer needed. */
  release(vector: Float64Array): void {
    this.#released.push(vector);
  }

  integers(size: number): Int32Array {
    return new Int32Array(this.#buffer, this.#reserve(4 * size), size);
  }

  /** The address of a copy of some integers. */
  table(values: ArrayLike<number>): number {
    const copy = this.integers(values.length);
    copy.set(values);
    return copy.byteOffset;
  }

  dot(x: Float64Array, y: Float64Array): number {
    const [left, right, sums] = [this.address(x), this.address(y), this.#partialSums];
    const parts = splitRange(x.length);
    this.inParallel(parts, ([from, to], part) =>
      this.#vectors.dot(left + 8 * from, right + 8 * from, to - from, sums.byteOffset + 8 * part),
    );
    return parts.reduce((sum, _, part) => sum + sums[part], 0);
  }

  combine(a: number, x: Float64Array, b: number, y: Float64Array): void {
    const [source, target] = [this.address(x), this.address(y)];
    this.inParallel(splitRange(x.length), ([from, to]) =>
      this.#vectors.combine(a, source + 8 * from, b, target + 8 * from, to - from),
    );
  }

  /** Sets z = x·y, entry by entry. */
  multiply(x: Float64Array, y: Float64Array, z: Float64Array): void {
    const [left, right, target] = [this.address(x), this.address(y), this.address(z)];
    this.inParallel(splitRange(x.length), ([from, to]) =>
      this.#vectors.multiply(left + 8 * from, right + 8 * from, target + 8 * from, to - from),
    );
  }

  /** The pointer by which a kernel knows an array. */
  address(array: ArrayBufferView): number {
    if (array.buffer !== this.#buffer) throw new TypeError("the array was not allocated by this workspace");
    return array.byteOffset;
  }

  /** The exports of a base64-encoded module, bound to this memory. */
  link<Exports>(base64: string): Exports {
    if (!this.#linked.has(base64)) {
      const { module, bytes } = kernelModule(base64, this.threads > 1);
      const { exports } = new WebAssembly.Instance(module, { env: { memory: this.#memory } });
      this.#linked.set(base64, this.#queue ? this.#queueing(this.#queue, exports, bytes) : exports);
    }
    return this.#linked.get(base64) as Exports;
  }

  /**
   * Runs `calls`, whose kernel calls may be left to another thread: they keep their order, but return nothing.
   * The function returned waits for them, and throws if one failed.
   */
  start(calls: () => void): () => void {
    const queue = this.#queue;
    this.#isRecording = true;
    let task = -1;
    try {
      calls();
    } finally {
      this.#isRecording = false;
      if (queue) task = queue.submit();
    }
    return () => task >= 0 && queue?.wait(task);
  }

  /** Calls kernels on parts that do not depend on each other, and returns when all are done. */
  inParallel<Part>(parts: readonly Part[], call: (part: Part, index: number) => void): void {
    if (!this.#queue || parts.length < 2) return parts.forEach(call);
    for (const wait of parts.map((part, index) => this.start(() => call(part, index)))) wait();
  }

  /** Workers compile their own copy of a module, from bytes that are left for them in the memory. */
  #queueing(queue: TaskQueue, exports: WebAssembly.Exports, bytes: Uint8Array): Record<string, Kernel> {
    const address = this.#reserve(bytes.length);
    new Uint8Array(this.#buffer).set(bytes, address);
    const entries = Object.entries(exports as Record<string, Kernel>).map(([name, kernel], index) => {
      const place: KernelPlace = [address, bytes.length, index];
      const call: Kernel = (...values) => (this.#isRecording ? queue.record(kernel, place, values) : kernel(...values));
      return [name, call] as const;
    });
    return Object.fromEntries(entries);
  }

  #reserve(bytes: number): number {
    const start = this.#used;
    const end = start + Math.ceil(bytes / 64) * 64;
    const capacity = this.#buffer.byteLength;
    if (end > capacity) {
      throw new InputError(`the solve needs more than its ${Math.ceil(capacity / 2 ** 20)} MiB of work memory`);
    }
    this.#used = end;
    return start;
  }
}
