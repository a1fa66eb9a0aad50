import { type Field, InputError, type Monitor, type Problem, type SparseMatrix } from "@jumpgrid/core";
import type { Crossing } from "@jumpgrid/geometry";
import { SparseBuilder } from "@jumpgrid/linalg";
import { sampleUnknowns, type Unknowns } from "@jumpgrid/space";
import { type EdgeFit, EdgeFitter } from "./edge-fit.js";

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
  readonly counts: Readonly<Record<string, number>>;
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
  let continuedDiffusions = 0;

  function addCutEdge(row: number, axis: number, end: number, x: number, y: number): void {
    const first = row - end * strides[axis];
    const fit = fits.get(2 * first + axis) ?? fitter.fit(first, axis);
    // A fit is kept only from the row of one end of its edge to that of the other.
    if (end === 0) fits.set(2 * first + axis, fit);
    else fits.delete(2 * first + axis);
    const { diffusion } = problem.regions[regions[row]].material;
    const own = diffusionIfDefined(diffusion, x, y);
    if (own === undefined) continuedDiffusions++;
    const coupling = (own ?? continuedDiffusion(diffusion, fit.crossings[end], x, y)) / spacing[axis] ** 2;
    rows.add(row, coupling);
    fit.data.forEach((datum, k) => {
      const weight = coupling * fit.ghosts[end][k];
      if (typeof datum === "number") rows.add(datum, -weight);
      else corrections.push({ row, weight, datum });
    });
  }

  let row = 0;
  /** A node on the box gets a diagonal entry alone, about as large as those of the rows near it. */
  const fixUpTo = (end: number, size: number): void => {
    for (; row < end; row++) {
      rows.add(row, size);
      rows.endRow();
    }
  };
  let typical = 1;
  for (const { from, to, j, node } of unknowns.runs) {
    if (j % 16 === 1) await monitor?.("assembly", node / grid.size);
    typical = problem.regions[regions[node]].material.diffusion.at(xs[from], ys[j], 0) / spacing[0] ** 2;
    fixUpTo(node, typical);
    for (let i = from; i < to; i++, row++) {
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
      rows.endRow();
    }
  }
  fixUpTo(grid.size, typical);
  return { matrix: rows.build(), corrections, counts: { ...fitter.counts, continuedDiffusions } };
}

/** One side's β at an edge's midpoint, which may lie beyond that side; undefined if it has no valid value there. */
function diffusionIfDefined(diffusion: Field, x: number, y: number): number | undefined {
  try {
    const value = diffusion.at(x, y, 0);
    return value > 0 ? value : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** β at (x, y), with log β continued linearly from a crossing, and by at most 1. */
function continuedDiffusion(diffusion: Field, crossing: Crossing, x: number, y: number): number {
  const slope = new Float64Array(3);
  const value = diffusion.at(crossing.x, crossing.y, 0);
  diffusion.gradient(slope, crossing.x, crossing.y, 0);
  const growth = (slope[0] * (x - crossing.x) + slope[1] * (y - crossing.y)) / value;
  return value * Math.exp(Math.max(-1, Math.min(1, growth)));
}
