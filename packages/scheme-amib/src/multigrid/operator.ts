import { createGrid, type Grid, type Monitor, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import type { FivePointOperator, Workspace } from "@jumpgrid/kernels";
import { lineStencils } from "@jumpgrid/linalg";
import { forEachRun, type RunVisitor } from "../augmented/sample.js";

export const ORDER = 4;
export const COARSEST_CELLS = 4;
/** An axis waits while its cells are this much longer than the shortest, since point relaxation does not smooth along it. */
const STRETCH = 1.6;

const SECONDS = lineStencils(ORDER + 1, 2);
const SLOPES = lineStencils(ORDER + 1, 1);

/** How many nodes of the stencil at `index` lie before it: (5), or (6) and (7) beside a face. */
export function nodesBefore(index: number, cells: number): number {
  return Math.max(Math.min(index, ORDER / 2), ORDER - (cells - index));
}

/** Equation (4) divided by β, with each node's own coefficients: −Δu − (∇β/β)·∇u + (reaction/β)·u. */
export async function sampleOperator(
  problem: Problem,
  layout: Layout,
  workspace: Workspace,
  monitor?: Monitor,
): Promise<FivePointOperator> {
  const operator = emptyOperator(layout.grid, workspace);
  const xs = layout.grid.coordinates[0];
  const [diffusions, reactions] = [new Float64Array(xs.length), new Float64Array(xs.length)];
  const gradient = new Float64Array(3);
  const sample: RunVisitor = ({ diffusion, reaction }, start, from, to, y, z) => {
    diffusion.line(diffusions, xs, from, to, y, z);
    reaction.line(reactions, xs, from, to, y, z);
    for (let i = from; i < to; i++) {
      if (reactions[i] !== 0) operator.reaction[start + i] = reactions[i] / diffusions[i];
      if (diffusion.constant !== undefined) continue;
      diffusion.gradient(gradient, xs[i], y, z);
      operator.drifts.forEach((drift, axis) => (drift[start + i] = -gradient[axis] / diffusions[i]));
    }
  };
  await forEachRun(problem, layout, 1, sample, monitor);
  return operator;
}

/** The same differences on half as many cells, with the coefficients of the nearest fine node; nothing at the coarsest. */
export function coarserOperator(
  { box }: Problem,
  fine: FivePointOperator,
  workspace: Workspace,
): FivePointOperator | undefined {
  const { cells, spacing, strides } = fine.grid;
  const open = box.map((_, axis) => axis).filter((axis) => cells[axis] > COARSEST_CELLS);
  if (open.length === 0) return undefined;
  const shortest = Math.min(...open.map((axis) => spacing[axis]));
  const counts = box.map((_, axis) =>
    spacing[axis] < STRETCH * shortest ? Math.max(Math.ceil(cells[axis] / 2), COARSEST_CELLS) : cells[axis],
  );
  const coarse = emptyOperator(createGrid(box, counts), workspace);
  const [is, js, ks] = coarse.grid.cells.map((count, axis) =>
    Array.from({ length: count + 1 }, (_, index) => strides[axis] * Math.round((index * cells[axis]) / (count || 1))),
  );
  const sources = [fine.reaction, ...fine.drifts];
  [coarse.reaction, ...coarse.drifts].forEach((target, field) => {
    let node = 0;
    for (const k of ks) for (const j of js) for (const i of is) target[node++] = sources[field][i + j + k];
  });
  return coarse;
}

function emptyOperator(grid: Grid, workspace: Workspace): FivePointOperator {
  return {
    grid,
    drifts: Array.from({ length: grid.dimension }, () => workspace.vector(grid.size)),
    reaction: workspace.vector(grid.size),
    weights: (axis, before) => ({
      second: SECONDS[before].weights.map((weight) => -weight / grid.spacing[axis] ** 2),
      slope: SLOPES[before].weights.map((weight) => weight / grid.spacing[axis]),
    }),
  };
}
