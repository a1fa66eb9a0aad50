import { plainSpace, type VectorSpace } from "@jumpgrid/core";

/** Vectors that finished solves gave back. A workspace never frees, so later solves must reuse them. */
const spareVectors = new WeakMap<VectorSpace, Float64Array[]>();

/** The work vectors of one solve. Solves that overlap on one space, nested or concurrent, never share any. */
export class WorkVectors {
  readonly #borrowed: Float64Array[] = [];
  readonly #slots: Float64Array[] = [];

  constructor(
    private readonly space: VectorSpace,
    private readonly size: number,
  ) {}

  /** The vector in a numbered slot; zero when first asked for. */
  at(slot: number): Float64Array {
    return (this.#slots[slot] ??= this.borrow());
  }

  release(): void {
    // The plain space lives for ever, and the garbage collector serves it better.
    if (this.space === plainSpace) return;
    spareVectors.set(this.space, [...(spareVectors.get(this.space) ?? []), ...this.#borrowed]);
    this.#borrowed.length = 0;
  }

  /** A vector of zeros outside the numbered slots. */
  borrow(): Float64Array {
    const spare = spareVectors.get(this.space) ?? [];
    const index = spare.findIndex((vector) => vector.length === this.size);
    const vector = index < 0 ? this.space.vector(this.size) : spare.splice(index, 1)[0].fill(0);
    this.#borrowed.push(vector);
    return vector;
  }
}
