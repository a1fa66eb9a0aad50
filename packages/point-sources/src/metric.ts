import type { Material } from "@jumpgrid/core";
import { type Complex, minus, ONE, over, plus, scaled, sqrt, times, valueAt, ZERO } from "@jumpgrid/core/complex";
import type { Point } from "./material.js";

type Matrix = readonly (readonly Complex[])[];

/** The diffusion at a source, as scale·matrix. It measures the distance r from the source: r² = tᵀ·inverse·t. */
export interface Metric {
  readonly scale: Complex;
  readonly matrix: Matrix;
  readonly inverse: Matrix;
  /** √det(matrix). */
  readonly volume: Complex;
}

export function metricAt({ diffusion, diffusionMatrix }: Material, dimension: number, point: Point): Metric {
  const axes = [0, 1, 2].slice(0, dimension);
  const identity = axes.map((i) => axes.map((j) => (i === j ? ONE : ZERO)));
  if (!diffusionMatrix) return { scale: valueAt(diffusion, point), matrix: identity, inverse: identity, volume: ONE };
  const entries = diffusionMatrix.map((row) => row.map((entry) => valueAt(entry, point)));
  const scale = scaled(axes.map((i) => entries[i][i]).reduce(plus), 1 / dimension);
  const matrix = entries.map((row) => row.map((entry) => over(entry, scale)));
  // Gauss-Jordan elimination. A root for each pivot keeps a complex determinant on the right branch.
  const rows = matrix.map((row, i) => [...row, ...identity[i]]);
  let volume = ONE;
  for (const i of axes) {
    const pivot = rows[i][i];
    volume = times(volume, sqrt(pivot));
    rows[i] = rows[i].map((entry) => over(entry, pivot));
    for (const other of axes) {
      if (other !== i) rows[other] = rows[other].map((entry, j, row) => minus(entry, times(row[i], rows[i][j])));
    }
  }
  return { scale, matrix, inverse: rows.map((row) => row.slice(dimension)), volume };
}
