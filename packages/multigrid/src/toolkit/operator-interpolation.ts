import type { Grid, SparseMatrix } from "@jumpgrid/core";
import { type LinearForm, type RectangularMatrix, SparseBuilder } from "@jumpgrid/linalg";
import { sparseProduct } from "@jumpgrid/linalg/internal";
import type { NestedGrids } from "./nested-grid.js";

/**
 * A scheme's own interpolation at a fine node, or undefined for the usual one. Its weights are on fine node numbers, and
 * name only nodes that lie between coarse ones along fewer axes than this one does.
 */
export type InterpolationRule = (node: number) => LinearForm | undefined;

const CANCELLED = 0.05;

/**
 * Matrix-dependent interpolation (Dendy, J. Comput. Phys. 48, 1982), for a matrix with a row for each node of the fine
 * grid. Edge midpoints, then face centres, then cell centres solve their own homogeneous row, summed across the axes
 * along which they need no interpolation. Entries beyond the 3 × 3 × 3 block are lumped onto its nearest place.
 * A node whose row has no entry off the diagonal is fixed: it neither takes nor gives a correction.
 */
export function operatorInterpolation(
  matrix: SparseMatrix,
  { fine, coarse, fineNodes, between }: NestedGrids,
  rule?: InterpolationRule,
): Required<RectangularMatrix> {
  const copy = new SparseBuilder(coarse.size, coarse.size);
  for (let node = 0, parent = 0; node < fine.size; node++, copy.endRow()) {
    if (fineNodes[parent] !== node) continue;
    if (!isFixed(matrix, node)) copy.add(parent, 1);
    parent++;
  }
  let interpolation = copy.build();
  const collapse = collapser(matrix, fine);
  for (let stage = 1; stage <= fine.dimension; stage++) {
    const step = new SparseBuilder(fine.size, 3 * fine.size);
    for (let node = 0; node < fine.size; node++, step.endRow()) {
      const axes = between[node];
      const count = (axes & 1) + ((axes >> 1) & 1) + (axes >> 2);
      if (count < stage) step.add(node, 1);
      if (count !== stage || isFixed(matrix, node)) continue;
      const own = rule?.(node);
      if (own) step.addForm(own);
      else collapse(node, axes, step);
    }
    interpolation = sparseProduct(step.build(), interpolation);
  }
  return interpolation;
}

function isFixed({ rowStarts, columns, values }: SparseMatrix, row: number): boolean {
  for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) if (columns[e] !== row && values[e] !== 0) return false;
  return true;
}

function collapser(
  { rowStarts, columns, values }: SparseMatrix,
  { nodes, strides, dimension }: Grid,
): (node: number, axes: number, row: SparseBuilder) => void {
  const places = 3 ** dimension;
  const centre = (places - 1) / 2;
  const stencil = new Float64Array(places);
  const offsets = Int32Array.from(stencil, (_, place) =>
    strides
      .slice(0, dimension)
      .reduce((sum, stride, axis) => sum + ((Math.floor(place / 3 ** axis) % 3) - 1) * stride, 0),
  );
  /** The same sums over only those entries whose sign is opposite to the diagonal's. */
  const couplings = new Float64Array(places);
  return (node, axes, row) => {
    stencil.fill(0);
    couplings.fill(0);
    let sign = 0;
    for (let e = rowStarts[node]; e < rowStarts[node + 1]; e++) if (columns[e] === node) sign = Math.sign(values[e]);
    for (let e = rowStarts[node]; e < rowStarts[node + 1]; e++) {
      let place = centre;
      for (let axis = 0, unit = 1; axis < dimension; axis++, unit *= 3) {
        if (((axes >> axis) & 1) === 0) continue;
        const from = ((node / strides[axis]) | 0) % nodes[axis];
        place += unit * Math.sign((((columns[e] / strides[axis]) | 0) % nodes[axis]) - from);
      }
      stencil[place] += values[e];
      if (place === centre || sign * values[e] >= 0) continue;
      couplings[place] += values[e];
      couplings[centre] -= values[e];
    }
    // Where entries of both signs cancel in the sums, take the mean that the couplings alone give.
    const sums = sign * stencil[centre] > CANCELLED * sign * couplings[centre] ? stencil : couplings;
    for (let place = 0; place < places; place++) {
      if (place !== centre && sums[place] !== 0) row.add(node + offsets[place], -sums[place] / sums[centre]);
    }
  };
}
