import type { VectorSpace } from "@jumpgrid/core";

/** A space without `release` may never free a vector, so what its solves have finished with is kept for the next. */
const unreleased = new WeakMap<VectorSpace, Float64Array[]>();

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

  /** A vector of zeros outside the numbered slots. */
  borrow(): Float64Array {
    const spare = unreleased.get(this.space) ?? [];
    const index = spare.findIndex((vector) => vector.length === this.size);
    const vector = index < 0 ? this.space.vector(this.size) : spare.splice(index, 1)[0].fill(0);
    this.#borrowed.push(vector);
    return vector;
  }

  /** Gives every vector back. */
  release(): void {
    const { space } = this;
    const vectors = this.#borrowed.splice(0);
    if (space.release) for (const vector of vectors) space.release(vector);
    else unreleased.set(space, [...(unreleased.get(space) ?? []), ...vectors]);
  }
}
