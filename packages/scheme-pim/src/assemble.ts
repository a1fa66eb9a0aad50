import type { Field, Monitor, Problem, SparseMatrix } from "@jumpgrid/core";
import type { Crossing } from "@jumpgrid/geometry";
import { SparseBuilder } from "@jumpgrid/linalg";
import { sampleUnknowns, type Unknowns } from "@jumpgrid/relations";
import { EdgeFitter, type EdgeFit } from "./edge-fit.js";

/** A term of the right side that a fit takes from the jumps or sources, (8). */
export interface Correction {
  readonly row: number;
  readonly weight: number;
  readonly datum: (problem: Problem) => number;
}

export interface Assembly {
  /** One row for each node; on the box it holds only a diagonal entry. */
  readonly matrix: SparseMatrix;
  readonly corrections: readonly Correction[];
  readonly counts: EdgeFitter["counts"];
}

/** The flux form with β at edge midpoints. Across a cut edge, the far value is that of the near piece's quadratic, (7). */
export async function assemble(unknowns: Unknowns, monitor?: Monitor): Promise<Assembly> {
  const { problem, layout } = unknowns;
  const { grid, regions, cuts } = layout;
  const { dimension, strides, spacing } = grid;
  const [xs, ys] = grid.coordinates;
  const diagonal = new Float64Array(grid.size);
  const reactions = problem.regions.map(({ material }) => material.reaction);
  sampleUnknowns(unknowns, reactions, diagonal);

  const fitter = new EdgeFitter(problem, layout);
  const fits = new Map<number, EdgeFit>();
  const corrections: Correction[] = [];
  const rows = new SparseBuilder(grid.size, (2 * dimension + 1.5) * grid.size);

  function addCutEdge(row: number, axis: number, end: number, x: number, y: number): void {
    const first = row - end * strides[axis];
    const fit = fits.get(2 * first + axis) ?? fitter.fit(first, axis);
    if (!fits.delete(2 * first + axis)) fits.set(2 * first + axis, fit);
    const { diffusion } = problem.regions[regions[row]].material;
    const coupling = ownDiffusion(diffusion, fit.crossings[end], end, x, y) / spacing[axis] ** 2;
    rows.add(row, coupling);
    fit.data.forEach((datum, k) => {
      const weight = coupling * fit.ghosts[end][k];
      if (typeof datum === "number") rows.add(datum, -weight);
      else corrections.push({ row, weight, datum });
    });
  }

  let row = 0;
  const fixUpTo = (end: number, size: number): void => {
    for (; row < end; row++, rows.endRow()) rows.add(row, size);
  };
  let typical = 1;
  for (const { from, to, j, node } of unknowns.runs) {
    if (j % 16 === 1) await monitor?.("assemble", node / grid.size);
    typical = problem.regions[regions[node]].material.diffusion.at(xs[from], ys[j], 0) / spacing[0] ** 2;
    fixUpTo(node, typical);
    for (let i = from; i < to; i++, row++, rows.endRow()) {
      const { diffusion } = problem.regions[regions[row]].material;
      rows.add(row, diagonal[row]);
      for (let axis = 0; axis < dimension; axis++) {
        // The node is end 0 of the edge ahead of it, and end 1 of the edge behind.
        for (let end = 0; end < 2; end++) {
          const step = 1 - 2 * end;
          const x = axis === 0 ? (xs[i] + xs[i + step]) / 2 : xs[i];
          const y = axis === 1 ? (ys[j] + ys[j + step]) / 2 : ys[j];
          if ((cuts[row - end * strides[axis]] >> axis) & 1) addCutEdge(row, axis, end, x, y);
          else {
            const coupling = (diffusion.constant ?? diffusion.at(x, y, 0)) / (spacing[axis] * spacing[axis]);
            rows.add(row, coupling);
            rows.add(row + step * strides[axis], -coupling);
          }
        }
      }
    }
  }
  fixUpTo(grid.size, typical);
  return { matrix: rows.build(), corrections, counts: fitter.counts };
}

const slope = new Float64Array(3);

/** One end's β at the midpoint (x, y). Beyond the crossing, where β need not be defined, log β is continued linearly. */
function ownDiffusion(diffusion: Field, crossing: Crossing, end: number, x: number, y: number): number {
  if (end === 0 ? crossing.fraction >= 0.5 : crossing.fraction <= 0.5) return diffusion.at(x, y, 0);
  const value = diffusion.at(crossing.x, crossing.y, 0);
  diffusion.gradient(slope, crossing.x, crossing.y, 0);
  const growth = (slope[crossing.axis] * (crossing.axis === 0 ? x - crossing.x : y - crossing.y)) / value;
  // The bound matters only where the grid does not resolve β.
  return value * Math.exp(Math.max(-1, Math.min(1, growth)));
}
