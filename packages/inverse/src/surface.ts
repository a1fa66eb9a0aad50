import { type Box, type Field, type Grid, nodesWithin, type Triple } from "@jumpgrid/core";
import { type Layout, samples } from "@jumpgrid/geometry";

/** In cells: the half-width of the band in which levels and speeds are kept. */
export const BAND = 6;

export const cellOf = (grid: Grid): number => Math.max(...grid.spacing);

/** Nodal values as a smooth function. */
export function interpolate(grid: Grid, values: ArrayLike<number>): Field {
  const box = grid.coordinates.map((along) => [along[0], along[along.length - 1]] as const);
  return samples({ shape: grid.nodes, values }, box).level;
}

/** A cavity's surface, as the points at which it crosses the grid lines. Vectors on it have one entry for each. */
export class Surface {
  readonly grid: Grid;
  readonly points: readonly Triple[];
  /** They point out of the cavity. */
  readonly normals: readonly Triple[];
  /** Lines along an axis meet a patch once for each face of a cell in its shadow, and Σ nₐ² = 1 shares it among the axes. */
  readonly #areas: Float64Array;

  constructor({ grid, crossings }: Layout) {
    const all = [...crossings.values()].flat();
    const [hx, hy, hz] = grid.spacing;
    this.grid = grid;
    this.points = all.map(({ x, y, z }) => [x, y, z]);
    this.normals = all.map(({ nx, ny, nz }) => [-nx, -ny, -nz]);
    this.#areas = Float64Array.from(
      all,
      ({ axis }, index) => ((hx * hy * hz) / grid.spacing[axis]) * Math.abs(this.normals[index][axis]),
    );
  }

  /** ∫ f dS, with f given by the point's index. */
  integrate(f: (index: number) => number): number {
    return this.#areas.reduce((sum, area, index) => sum + area * f(index), 0);
  }

  map(f: (point: Triple, index: number) => number): Float64Array {
    return Float64Array.from(this.points, f);
  }

  lessMean(values: Float64Array): Float64Array {
    const mean = this.integrate((index) => values[index]) / this.integrate(() => 1);
    return values.map((value) => value - mean);
  }

  /** The 7-point Laplacian of a function. That of the distance is the sum of the principal curvatures. */
  laplacian(field: Field): Float64Array {
    const h = cellOf(this.grid);
    return this.map(([x, y, z]) => {
      let sum = -6 * field.at(x, y, z);
      for (const step of [-h, h]) sum += field.at(x + step, y, z) + field.at(x, y + step, z) + field.at(x, y, z + step);
      return sum / h ** 2;
    });
  }

  /**
   * Carries values to the nodes of the band as Gaussian means of this width in cells, and leaves 0 beyond. The means are
   * smooth, and nearly constant along the normals.
   */
  extension(width: number): (values: Float64Array) => Float64Array {
    const coverage = this.#blur(this.#areas, width);
    return (values) => {
      const amounts = this.#areas.map((area, index) => area * values[index]);
      const sums = this.#blur(amounts, width);
      for (let node = 0; node < sums.length; node++) if (sums[node] !== 0) sums[node] /= coverage[node];
      return sums;
    };
  }

  /** Volume and centroid follow from the divergence theorem. */
  measures(): { area: number; volume: number; centroid: number[]; bounds: Box } {
    const { points, normals } = this;
    const bounds = [0, 1, 2].map((axis): [number, number] => [
      points.reduce((least, point) => Math.min(least, point[axis]), Infinity),
      points.reduce((most, point) => Math.max(most, point[axis]), -Infinity),
    ]);
    const middle = bounds.map(([low, high]) => (low + high) / 2);
    const offset = (index: number, axis: number): number => points[index][axis] - middle[axis];
    const support = this.map((_, index) => normals[index].reduce((sum, n, axis) => sum + n * offset(index, axis), 0));
    const volume = this.integrate((index) => support[index]) / 3;
    const moment = (axis: number): number => this.integrate((index) => offset(index, axis) * support[index]) / 4;
    const centroid = middle.map((along, axis) => along + moment(axis) / volume);
    return { area: this.integrate(() => 1), volume, centroid, bounds };
  }

  #blur(amounts: Float64Array, width: number): Float64Array {
    const { grid } = this;
    const cell = cellOf(grid);
    const sums = new Float64Array(grid.size);
    const [wx, wy, wz] = grid.nodes.map((count) => new Float64Array(count));
    this.points.forEach((point, index) => {
      const [[i0, i1], [j0, j1], [k0, k1]] = [wx, wy, wz].map((weights, axis) => {
        const range = nodesWithin(grid, axis, point[axis], BAND * cell);
        for (let i = range[0]; i <= range[1]; i++) {
          weights[i] = Math.exp(-0.5 * ((grid.coordinates[axis][i] - point[axis]) / (width * cell)) ** 2);
        }
        return range;
      });
      for (let k = k0; k <= k1; k++) {
        for (let j = j0; j <= j1; j++) {
          const amount = amounts[index] * wy[j] * wz[k];
          const start = j * grid.strides[1] + k * grid.strides[2];
          for (let i = i0; i <= i1; i++) sums[start + i] += amount * wx[i];
        }
      }
    });
    return sums;
  }
}
