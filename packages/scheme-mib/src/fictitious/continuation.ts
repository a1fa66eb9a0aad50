import { differenceWeights, LinearForm } from "@jumpgrid/linalg";

/**
 * One side's polynomial along a grid line: it passes through the side's real nodes and the innermost fictitious value.
 * Places are in cells from the low end of the cut edge.
 *
 * Zhou et al. find each further fictitious value by imposing the same conditions on a stencil one node longer, (8) and
 * (9). This polynomial already meets them, so that value is simply its value there.
 */
export class Continuation {
  /** The real nodes' places, and last that of the fictitious node. */
  readonly #places: number[];
  readonly #nodes: number[];
  readonly #values: LinearForm[] = [];

  /**
   * @param end the side's own end of the cut edge, 0 or 1
   * @param skip 1 to leave out the node at that end
   */
  constructor(
    low: number,
    stride: number,
    readonly end: number,
    count: number,
    readonly skip: number,
  ) {
    const real = Array.from({ length: count }, (_, k) => (end === 0 ? -k - skip : 1 + k + skip));
    this.#nodes = real.map((place) => low + place * stride);
    this.#places = [...real, 1 - end];
  }

  /** Adds factor times a derivative at a place to `form`, except for the fictitious value's weight, which it returns. */
  addTo(form: LinearForm, place: number, derivative: number, factor: number): number {
    if (factor === 0) return 0;
    const offsets = this.#places.map((own) => own - place);
    const weights = differenceWeights(offsets, derivative);
    this.#nodes.forEach((node, k) => form.add(node, factor * weights[k]));
    return factor * weights[this.#nodes.length];
  }

  /** Fixes the innermost fictitious value. */
  settle(value: LinearForm): void {
    this.#values[1] = value;
  }

  /** The value at the nth node beyond the crossing; at n = 0, that at the side's own last node. */
  beyond(n: number): LinearForm {
    if (this.#values[n]) return this.#values[n];
    const value = new LinearForm();
    const weight = this.addTo(value, this.end === 0 ? n : 1 - n, 0, 1);
    return (this.#values[n] = value.addScaled(this.#values[1], weight));
  }
}
