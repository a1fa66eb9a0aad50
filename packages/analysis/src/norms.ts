import type { Grid } from "@jumpgrid/core";

/** Running norms of nodal values. Squares are summed relative to the maximum, so none overflows; NaN spreads. */
export class Norms {
  max = 0;
  #scaledSquares = 0;
  #count = 0;

  add(value: number): void {
    const size = Math.abs(value);
    this.#count++;
    if (size === 0) return;
    if (size <= this.max) {
      const ratio = size / this.max;
      this.#scaledSquares += ratio * ratio;
    } else {
      this.#scaledSquares = 1 + this.#scaledSquares * (this.max / size) ** 2;
      this.max = Math.max(this.max, size);
    }
  }

  /** √(Σ v² / count) */
  rms(): number {
    return this.max * Math.sqrt(this.#scaledSquares / this.#count);
  }

  /** √(cell volume · Σ v²) */
  l2({ spacing }: Grid): number {
    return this.max * Math.sqrt(this.#scaledSquares * spacing[0] * spacing[1] * spacing[2]);
  }
}
