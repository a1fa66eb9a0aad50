import { cellCounts, type Field, type Grid, InputError, nodeIndices, placeOf, type Raster } from "@jumpgrid/core";

/** A node on the layer's inner face belongs to it, whatever the rounding. */
const ROUNDING = 1e-9;

/** The cells of the grid for some data: all of theirs, or a whole fraction. */
export function cellsFor(data: Raster, cells?: number | readonly number[]): number[] {
  const refuse = (reason: string): never => {
    throw new InputError(reason, { key: "data" });
  };
  if (!Array.isArray(data?.shape) || !data.values) refuse("must be { shape, values }, as readNpy gives it");
  const size = data.shape.join(" × ");
  if (data.shape.length !== 3 || !data.shape.every((count) => Number.isInteger(count) && count > 2)) {
    refuse(`needs three axes of at least 3 entries, but is ${size}`);
  }
  if (data.shape[0] * data.shape[1] * data.shape[2] !== data.values.length) {
    refuse(`an array of ${size} cannot have ${data.values.length} values`);
  }
  const own = data.shape.map((count) => count - 1);
  const counts = cellCounts(3, cells ?? own);
  if (counts.every((count, axis) => own[axis] % count === 0)) return counts;
  throw new InputError(`${counts.join("x")} does not divide the data's ${own.join("x")} cells`, { key: "cells" });
}

/** How far a node is from the nearest face of the box. */
export function depthInBox(grid: Grid, node: number): number {
  const [i, j, k] = nodeIndices(grid, node);
  const { cells, spacing } = grid;
  const along = (index: number, axis: number): number => Math.min(index, cells[axis] - index) * spacing[axis];
  return Math.min(along(i, 0), along(j, 1), along(k, 2));
}

/** The nodes of the layer that have a value. Vectors on the layer have one entry for each. */
export class Measurements {
  readonly values: Float64Array;
  readonly #nodes: number[] = [];
  /** The trapezoidal rule's. */
  readonly #weights: number[] = [];

  constructor(
    private readonly grid: Grid,
    data: Raster,
    layer: number,
  ) {
    const { cells, spacing } = grid;
    const values: number[] = [];
    for (let node = 0; node < grid.size; node++) {
      if (depthInBox(grid, node) > layer * (1 + ROUNDING)) continue;
      const indices = nodeIndices(grid, node);
      const [i, j, k] = indices.map((index, axis) => (index * (data.shape[axis] - 1)) / cells[axis]);
      const value = data.values[i + data.shape[0] * (j + data.shape[1] * k)];
      if (Number.isNaN(value)) continue;
      if (!Number.isFinite(value)) throw new InputError(`is ${value} at ${placeOf(grid, node)}`, { key: "data" });
      values.push(value);
      this.#nodes.push(node);
      this.#weights.push(
        indices.reduce((weight, index, axis) => weight * spacing[axis] * (index % cells[axis] === 0 ? 0.5 : 1), 1),
      );
    }
    if (values.length === 0) throw new InputError(`has only NaN within ${layer} of the box`, { key: "data" });
    this.values = Float64Array.from(values);
  }

  /** Nodal values, on the layer. */
  restrict(nodal: Float64Array): Float64Array {
    return this.values.map((_, index) => nodal[this.#nodes[index]]);
  }

  /** ∫ a·b over the layer. */
  integrate(a: Float64Array, b: Float64Array): number {
    let sum = 0;
    for (let index = 0; index < a.length; index++) sum += this.#weights[index] * a[index] * b[index];
    return sum;
  }

  /** A source with these values on the layer, and 0 elsewhere. It is constant round each node. */
  source(values: Float64Array): Field {
    const { coordinates, spacing, strides, size } = this.grid;
    const nodal = new Float64Array(size);
    this.#nodes.forEach((node, index) => (nodal[node] = values[index]));
    const offset = (along: number, axis: number): number =>
      Math.round((along - coordinates[axis][0]) / spacing[axis]) * strides[axis];
    return {
      at: (x, y, z) => nodal[offset(x, 0) + offset(y, 1) + offset(z, 2)],
      line(out, xs, from, to, y, z) {
        const start = offset(y, 1) + offset(z, 2);
        for (let i = from; i < to; i++) out[i] = nodal[start + offset(xs[i], 0)];
      },
      gradient: (out) => void out.fill(0),
    };
  }
}

export function meanSquare(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value * value, 0) / values.length;
}
