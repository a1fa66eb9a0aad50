import type { Grid, Triple } from "@jumpgrid/core";
import type { Lattice } from "../augmented/api.js";

/** A grid set within a larger one of the same spacing. */
export class PaddedLattice implements Lattice {
  readonly size: number;
  readonly strides: Triple;
  readonly #origin: number;

  /** @param before the cells of padding below the grid, for each axis */
  constructor(
    readonly grid: Grid,
    readonly cells: readonly number[],
    readonly before: readonly number[],
  ) {
    const [nx, ny = 1, nz = 1] = cells.map((count) => count + 1);
    this.size = nx * ny * nz;
    this.strides = [1, nx, nx * ny];
    this.#origin = before.reduce((sum, count, axis) => sum + count * this.strides[axis], 0);
  }

  positionOf(node: number): number {
    const { nodes } = this.grid;
    const line = Math.floor(node / nodes[0]);
    const plane = Math.floor(line / nodes[1]);
    return (
      this.#origin + node - line * nodes[0] + (line - plane * nodes[1]) * this.strides[1] + plane * this.strides[2]
    );
  }

  /** The entries at the grid's nodes. */
  crop(values: Float64Array): Float64Array {
    const [width, cropped] = [this.grid.nodes[0], new Float64Array(this.grid.size)];
    for (let node = 0; node < cropped.length; node += width) {
      const position = this.positionOf(node);
      cropped.set(values.subarray(position, position + width), node);
    }
    return cropped;
  }
}

/** The least even count from `cells` up with no prime factor above 5; the transforms are fastest on those. */
export function fastCount(cells: number): number {
  for (let count = cells + (cells % 2); ; count += 2) {
    let rest = count;
    for (const prime of [2, 3, 5]) while (rest % prime === 0) rest /= prime;
    if (rest === 1) return count;
  }
}
