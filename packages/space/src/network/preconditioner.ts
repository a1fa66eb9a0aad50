import { type LinearOperator, pointOf } from "@jumpgrid/core";
import type { Workspace } from "@jumpgrid/kernels";
import { algebraicMultigrid } from "@jumpgrid/multigrid";
import { sampleUnknowns } from "../sample-unknowns.js";
import type { Unknowns } from "../unknowns.js";
import { diffusionAlong, modulusAt } from "./coefficients.js";
import { gridDiagonal, gridMultigrid, needsPadding } from "./grid-cycle.js";
import { buildNetwork } from "./network.js";
import { convectionMatters, sparseForm } from "./sparse-form.js";
import { extractWaves } from "./waves.js";

/** Multigrid for the network of a problem: its second-order finite-volume form, as conductances between nodes. */
export interface NetworkPreconditioner {
  /** The modulus of each row's diagonal entry, by position: positive at every unknown, and 0 elsewhere. Only for high order. */
  readonly diagonal: Float64Array;
  /** One multigrid cycle, on vectors of the workspace. */
  readonly inverse: LinearOperator;
  /** Of the multigrid hierarchy. */
  readonly levels: number;
  /** The symmetric network that the cycle inverts, without any waves, on real vectors, if the cycle is geometric. */
  readonly network?: LinearOperator;
  /** Whether that operator has columns for the Dirichlet nodes. */
  readonly readsDirichletNodes: boolean;
}

/**
 * An approximate inverse of the finite-volume form of a problem, whose rows are the differential equation as stated,
 * halved for each face of the box that the node is on.
 *
 * @param nearest a Dirichlet boundary counts as at least this share of a cell away from any node
 * @param highOrder whether the scheme to be preconditioned gives waves their true speed
 */
export function networkPreconditioner(
  unknowns: Unknowns,
  workspace: Workspace,
  nearest = 0.05,
  highOrder = true,
): NetworkPreconditioner {
  const upwind = convectionMatters(unknowns);
  const algebraic = upwind || unknowns.compact;
  // Geometric multigrid works on the network's own arrays, unless it has to pad them.
  const isInPlace = !algebraic && !needsPadding(unknowns);
  const allocate = (size: number): Float64Array => (isInPlace ? workspace.vector(size) : new Float64Array(size));
  const network = buildNetwork(unknowns, { allocate, nearest, upwind, algebraic });
  const diagonal = workspace.vector(highOrder ? unknowns.size : 0);
  let multigrid: { operator?: LinearOperator; cycle: LinearOperator; levels: number };
  if (algebraic) {
    let form = sparseForm(unknowns, network, upwind);
    const { values, rowStarts } = form.matrix;
    for (const { from, to, position } of highOrder ? unknowns.runs : []) {
      for (let row = position; row < position + to - from; row++) diagonal[row] = values[rowStarts[row]];
    }
    const shift = extractWaves(unknowns, network, highOrder);
    if (shift) form = sparseForm(unknowns, network, upwind);
    multigrid = algebraicMultigrid(form.matrix, { rowSums: form.rowSums, shift });
  } else {
    if (highOrder) gridDiagonal(unknowns, network, diagonal);
    multigrid = gridMultigrid(unknowns, network, workspace, extractWaves(unknowns, network, highOrder));
  }
  if (highOrder) finishDiagonal(unknowns, network.scales, diagonal);
  return {
    diagonal,
    inverse: onStatedRows(unknowns, network.scales, multigrid.cycle, workspace),
    levels: multigrid.levels,
    network: multigrid.operator,
    readsDirichletNodes: isInPlace,
  };
}

/** Undoes the regions' scales, and gives a node without any conductance the diagonal of a regular row. */
function finishDiagonal({ problem, layout, runs }: Unknowns, scales: readonly number[], diagonal: Float64Array): void {
  const { grid, regions } = layout;
  if (!problem.domain && scales.every((scale) => scale === 1)) return;
  for (const { from, to, node: first, position } of runs) {
    for (let node = first, row = position; node < first + to - from; node++, row++) {
      diagonal[row] /= scales[regions[node]];
      if (diagonal[row] > 0) continue;
      for (let axis = 0; axis < grid.dimension; axis++) {
        const diffusion = diffusionAlong(problem.regions[regions[node]].material, axis);
        diagonal[row] += (2 * modulusAt(diffusion, ...pointOf(grid, node))) / grid.spacing[axis] ** 2;
      }
    }
  }
}

/** Scales a residual as the network's rows are, turns it back by the phase of the diffusion, and cycles it, whole or part by part. */
function onStatedRows(
  unknowns: Unknowns,
  scales: readonly number[],
  cycle: LinearOperator,
  workspace: Workspace,
): LinearOperator {
  const { problem, size } = unknowns;
  if (!problem.complex && scales.every((scale) => scale === 1)) return cycle;
  const [cosines, scaled] = [workspace.vector(size), workspace.vector(problem.complex ? 2 * size : size)];
  const sines = problem.complex ? workspace.vector(size) : undefined;
  const diffusions = problem.regions.map(({ material }) => material.diffusion);
  sampleUnknowns(unknowns, diffusions, cosines);
  const imaginaryParts = diffusions.map(({ imaginary }) => imaginary);
  if (sines) sampleUnknowns(unknowns, imaginaryParts, sines);
  for (const { from, to, node, position } of unknowns.runs) {
    for (let row = position; row < position + to - from; row++) {
      const factor =
        scales[unknowns.layout.regions[node + row - position]] / Math.hypot(cosines[row], sines?.[row] ?? 0);
      cosines[row] *= factor;
      if (sines) sines[row] *= factor;
    }
  }
  return {
    size: sines ? 2 * size : size,
    apply(b, x) {
      if (!sines) {
        workspace.multiply(cosines, b, scaled);
        return cycle.apply(scaled, x);
      }
      for (let row = 0; row < size; row++) {
        scaled[row] = cosines[row] * b[row] + sines[row] * b[size + row];
        scaled[size + row] = cosines[row] * b[size + row] - sines[row] * b[row];
      }
      for (let start = 0; start < 2 * size; start += cycle.size) {
        cycle.apply(scaled.subarray(start, start + cycle.size), x.subarray(start, start + cycle.size));
      }
    },
  };
}
