import type { SurfacePoint } from "@jumpgrid/core/complex";
import { dot } from "@jumpgrid/linalg";
import { WeightedFit } from "@jumpgrid/relations";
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
  // About the weighted mean, the constant term drops out of the fit.
  const fit = new WeightedFit(dimension, { ridge: RIDGE });
  for (const { offset, weight } of points)
    fit.addRow(
      Math.sqrt(weight),
      axes.map((axis) => offset[axis] - mean[axis]),
    );
  const slopes = axes.map((axis) => fit.weightsOf(axes.map((other) => (other === axis ? 1 / spacing[axis] : 0))));
  return points.map(({ node }, row) => ({ node, weights: slopes.map(({ weights }) => weights[row]) }));
}
