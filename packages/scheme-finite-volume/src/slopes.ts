import type { SurfacePoint } from "@jumpgrid/core/complex";
import { neighbour, type Unknowns } from "@jumpgrid/space";

/** ∇u ≈ Σ weights·u(node). */
export type GradientFormula = readonly { readonly node: number; readonly weights: readonly number[] }[];

/** Nodes up to this many cells from the tangent plane take part in a slope along a surface. */
const DEPTH = 2;
/** Keeps a fit regular where its nodes lie in a line or a plane. */
const RIDGE = 1e-9;

/** The next node along an axis, if the edge to it is uncut; otherwise −1. */
export function uncutNeighbour(unknowns: Unknowns, node: number, axis: number, step: number): number {
  const other = neighbour(unknowns, node, axis, step);
  return other < 0 || unknowns.layout.cuts[step > 0 ? node : other] & (1 << axis) ? -1 : other;
}

/**
 * A gradient near a node that is good along a surface, by a linear fit to the nodes that uncut edges reach in a slab.
 * On a face of the box these are its neighbours in the face. Beside a staircase the values have ripples of size h,
 * so the slab there is √cells wide, and both the ripples and the curvature fade as the grid is refined.
 */
export function slopeFormula(unknowns: Unknowns, start: number, at: SurfacePoint): GradientFormula {
  const { dimension, spacing, cells } = unknowns.layout.grid;
  const axes = [0, 1, 2].slice(0, dimension);
  const normal = [at.nx, at.ny, at.nz].map((component, axis) => component * spacing[axis]);
  const onFace = unknowns.faceConditions.has(start) && normal.filter((component) => component !== 0).length === 1;
  const radius = onFace ? 1.2 : Math.max(2.5, Math.sqrt(Math.max(...cells)) / 2);
  const depth = onFace ? 0 : DEPTH * Math.hypot(...normal);

  const offsets = new Map([[start, axes.map(() => 0)]]);
  for (const [node, offset] of offsets) {
    for (const axis of axes) {
      for (const step of [-1, 1]) {
        const other = uncutNeighbour(unknowns, node, axis, step);
        if (other < 0 || offsets.has(other)) continue;
        const next = offset.map((count, along) => (along === axis ? count + step : count));
        if (dot(next, next) < radius ** 2 && Math.abs(dot(next, normal)) <= depth) offsets.set(other, next);
      }
    }
  }

  const points = [...offsets].map(([node, offset]) => ({
    node,
    offset,
    weight: 1 - dot(offset, offset) / radius ** 2,
  }));
  const total = points.reduce((sum, { weight }) => sum + weight, 0);
  const mean = axes.map((axis) => points.reduce((sum, { offset, weight }) => sum + weight * offset[axis], 0) / total);
  for (const { offset } of points) axes.forEach((axis) => (offset[axis] -= mean[axis]));
  const inverse = invert(
    axes.map((a) =>
      axes.map((b) =>
        points.reduce((sum, { offset, weight }) => sum + weight * offset[a] * offset[b], a === b ? RIDGE : 0),
      ),
    ),
  );
  return points.map(({ node, offset, weight }) => ({
    node,
    weights: axes.map((axis) => (weight * dot(inverse[axis], offset)) / spacing[axis]),
  }));
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, entry, axis) => sum + entry * b[axis], 0);
}

/** Gauss-Jordan elimination in place, for a positive definite matrix. */
function invert(matrix: number[][]): number[][] {
  for (const [k, pivotRow] of matrix.entries()) {
    const pivot = pivotRow[k];
    pivotRow[k] = 1;
    pivotRow.forEach((entry, column) => (pivotRow[column] = entry / pivot));
    for (const row of matrix.filter((other) => other !== pivotRow)) {
      const factor = row[k];
      row[k] = 0;
      pivotRow.forEach((entry, column) => (row[column] -= factor * entry));
    }
  }
  return matrix;
}
