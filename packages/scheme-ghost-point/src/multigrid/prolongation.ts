import { type RectangularMatrix, SparseBuilder } from "@jumpgrid/linalg";
import type { Numbering } from "../numbering.js";

export interface Prolongation {
  readonly matrix: RectangularMatrix;
  /** Fine unknowns in a coarse cell at whose corners their region has no value. */
  readonly orphans: number;
}

/**
 * Multilinear interpolation (47) of each region's own correction, from the corners at which it has one. An orphan takes
 * the real values at the corners, since the error is continuous across an interface.
 */
export function prolongation(fine: Numbering, coarse: Numbering): Prolongation {
  const { dimension, cells, strides } = coarse.grid;
  const corners = 1 << dimension;
  const builder = new SparseBuilder(coarse.size, 1.5 ** dimension * fine.size);
  const [low, at, sources] = [new Int32Array(3), new Int32Array(3), new Int32Array(corners)];
  const [fractions, weights] = [new Float64Array(3), new Float64Array(corners)];
  let orphans = 0;

  /** Finds the corners' unknowns, the real ones for region −1, and returns their total weight. */
  const gather = (region: number): number => {
    let total = 0;
    for (let corner = 0; corner < corners; corner++) {
      let weight = 1;
      for (let axis = 0; axis < dimension; axis++) {
        const step = (corner >> axis) & 1;
        at[axis] = low[axis] + step;
        if (region < 0) at[axis] = Math.min(Math.max(at[axis], 0), cells[axis]);
        weight *= step ? fractions[axis] : 1 - fractions[axis];
      }
      if (weight === 0) sources[corner] = -1;
      else if (region >= 0) sources[corner] = coarse.find(region, at[0], at[1], at[2]);
      else sources[corner] = coarse.real[at[0] + at[1] * strides[1] + at[2] * strides[2]];
      weights[corner] = weight;
      if (sources[corner] >= 0) total += weight;
    }
    return total;
  };
  const addRow = (region: number, i: number, j: number, k: number): void => {
    for (let axis = 0; axis < dimension; axis++) {
      const position = ((axis === 0 ? i : axis === 1 ? j : k) * cells[axis]) / fine.grid.cells[axis];
      low[axis] = Math.floor(position);
      fractions[axis] = position - low[axis];
    }
    let total = gather(region);
    if (total === 0) {
      orphans++;
      total = gather(-1);
    }
    for (let corner = 0; corner < corners; corner++) {
      if (sources[corner] >= 0) builder.add(sources[corner], weights[corner] / total);
    }
    builder.endRow();
  };

  for (const { region, at } of fine.ghosts) addRow(region, ...at);
  for (let unknown = fine.ghosts.length; unknown < fine.firstInterior; unknown++) builder.endRow();
  for (const { region, from, to, j, k } of fine.spans) for (let i = from; i < to; i++) addRow(region, i, j, k);
  return { matrix: builder.build(), orphans };
}
