import { indexAlong, type LinearOperator, type Monitor, pointOf } from "@jumpgrid/core";
import type { LinearForm } from "@jumpgrid/linalg";
import { cellShare, sampleUnknowns } from "@jumpgrid/space";
import { kroneckerInverse, type KroneckerSum } from "../boundary/kronecker-inverse.js";
import { centralStencil } from "../fictitious/central-stencil.js";
import type { ExtendedGrid } from "../fictitious/extended-grid.js";

/** The axis that all interfaces are normal to, if there is one and the unknowns fill a box. */
export function layerAxis({ unknowns: { runs, count, layout } }: ExtendedGrid): number | undefined {
  const axes = new Set([...layout.crossings.values()].flatMap((crossings) => crossings.map(({ axis }) => axis)));
  const [first, last] = [runs[0], runs[runs.length - 1]];
  const isBox =
    count === (first.to - first.from) * (last.j - first.j + 1) * (last.k - first.k + 1) &&
    runs.every(({ from, to, j }) => from === first.from && to === first.to && j >= first.j && j <= last.j);
  return isBox && axes.size < 2 ? ([...axes][0] ?? 0) : undefined;
}

/**
 * A preconditioner for layers. Divided by β, their rows are a Kronecker sum of one matrix for each axis: exactly so for
 * constant coefficients, and otherwise nearly. Long one-sided stencils give those matrices stray eigenvalues, which
 * resonate with waves along a plane; no local smoother damps these, but this inverse holds them.
 */
export async function layeredInverse(
  extended: ExtendedGrid,
  layers: number,
  isSingular: boolean,
  monitor?: Monitor,
): Promise<LinearOperator> {
  const { unknowns } = extended;
  const { problem, layout, grid } = extended.surface;
  const stencil = centralStencil(unknowns, extended.fictitious.options.order);
  const diffusions = problem.regions.map(({ material }) => material.diffusion);
  const divisors = new Float64Array(grid.size).fill(1);
  sampleUnknowns(unknowns, diffusions, divisors);
  const middle = grid.cells.reduce((node, cells, axis) => node + (cells >> 1) * grid.strides[axis], 0);

  /** Each axis's matrix is that of the line through the middle of the box. */
  const weightsAlong: KroneckerSum["weightsAlong"] = (axis, level, add) => {
    const node = middle + (indexAlong(grid, level, axis) - indexAlong(grid, middle, axis)) * grid.strides[axis];
    const enter = (other: number, weight: number): void => {
      if (other < grid.size) add(indexAlong(grid, other, axis), weight / divisors[node], 0);
    };
    const addNode = (other: number, weight: number): void => {
      enter(other, weight);
      enter(node, -weight);
    };
    const addValue = (value: LinearForm, weight: number): void => {
      value.weights.forEach((own, other) => enter(other, weight * own));
      enter(node, -weight);
    };
    for (const step of [-1, 1]) extended.addArm({ addNode, addValue }, node, axis, step, stencil.arm(node, axis, step));
    if (axis === layers)
      enter(node, problem.regions[layout.regions[node]].material.reaction.at(...pointOf(grid, node)));
  };
  const sum: KroneckerSum = { grid, parts: 1, unknowns, reaction: { at: () => [0, 0] }, weightsAlong };
  const inverse = await kroneckerInverse(sum, isSingular, monitor);

  for (const node of unknowns.faceConditions.keys()) divisors[node] *= cellShare(unknowns, node);
  const scaled = new Float64Array(grid.size);
  return {
    size: grid.size,
    apply(b, x) {
      for (let node = 0; node < scaled.length; node++) scaled[node] = b[node] / divisors[node];
      inverse.apply(scaled, x);
    },
  };
}
