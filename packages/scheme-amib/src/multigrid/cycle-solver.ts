import { ConvergenceError, type Grid, type LinearOperator, nodeIndices, type Problem } from "@jumpgrid/core";
import { fivePointKernels, type FivePointOperator, type Workspace } from "@jumpgrid/kernels";
import { factorDense } from "@jumpgrid/linalg";
import { type MultigridCycle, multigridCycle, type MultigridLevel, multilinearTransfer } from "@jumpgrid/multigrid";
import type { AxisStencil, FastSolver, Lattice } from "../augmented/api.js";
import { lineStarts } from "../augmented/lines.js";
import { coarserOperator, nodesBefore } from "./operator.js";

const MOST_CYCLES = 200;
/** About what a cycle leaves of the error, and so the error's share of the last change. */
const USUAL_FACTOR = 0.2;
const FINEST_ACCURACY = 1e-14;
/** Changes that no longer shrink are rounding if they are below this share of the solution. */
const ROUNDING = 1e-10;

/** Algorithm 1 of Ren and Zhao: V(2,2) cycles of Gauss-Seidel. On the box, `source` holds the Dirichlet values. */
export class CycleSolver implements FastSolver {
  readonly lattice: Lattice;
  readonly source: Float64Array;
  readonly cycle: MultigridCycle;
  readonly #faceNodes: Int32Array;
  readonly #values: Float64Array;
  readonly #change: Float64Array;

  constructor(
    problem: Problem,
    private readonly operator: FivePointOperator,
    private readonly workspace: Workspace,
  ) {
    const { grid } = operator;
    this.lattice = { size: grid.size, strides: grid.strides, positionOf: (node) => node };
    [this.source, this.#values, this.#change] = [0, 1, 2].map(() => workspace.vector(grid.size));
    this.#faceNodes = faceNodes(grid);
    const levels: MultigridLevel[] = [];
    let fine = operator;
    for (let coarse; (coarse = coarserOperator(problem, fine, workspace)); fine = coarse) {
      levels.push(levelOf(fine, coarse.grid, workspace));
    }
    this.cycle = multigridCycle({ levels, coarsest: denseInverse(fine, workspace) }, { space: workspace });
  }

  /** The paper stops on the residual, which is blind to smooth errors. The change in a cycle is not. */
  solve(accuracy: number): Float64Array {
    const { workspace, source } = this;
    const [values, change] = [this.#values.fill(0), this.#change];
    for (const node of this.#faceNodes) values[node] = source[node];
    let share = Infinity;
    for (let cycles = 1; cycles <= MOST_CYCLES && !Number.isNaN(share); cycles++) {
      change.set(values);
      this.cycle.improve(source, values);
      workspace.combine(1, values, -1, change);
      const [before, size] = [share, workspace.dot(values, values)];
      share = size === 0 ? 0 : Math.sqrt(workspace.dot(change, change) / size);
      const hasStalled = share < ROUNDING && share > 0.9 * before;
      if (USUAL_FACTOR * share <= Math.max(accuracy, FINEST_ACCURACY) || hasStalled) return values;
    }
    throw new ConvergenceError(
      "the cycles of amib-multigrid do not converge: the reaction is too negative, or the diffusion varies too fast " +
        "for the coarse grids; local-fit takes such problems",
      MOST_CYCLES,
      share,
    );
  }

  stencil(axis: number, index: number, position: number): AxisStencil | undefined {
    const { grid, drifts } = this.operator;
    if (index < 1 || index >= grid.cells[axis] || isOnFace(grid, position)) return undefined;
    const before = nodesBefore(index, grid.cells[axis]);
    const { second, slope } = this.operator.weights(axis, before);
    return { first: -before, weights: second.map((weight, k) => weight + drifts[axis][position] * slope[k]) };
  }
}

function levelOf(operator: FivePointOperator, coarseGrid: Grid, workspace: Workspace): MultigridLevel {
  const { grid } = operator;
  const { relax, residual } = fivePointKernels(workspace, operator);
  const { restrict, prolong } = multilinearTransfer(grid, coarseGrid);
  const r = workspace.vector(grid.size);
  return {
    size: grid.size,
    relax,
    restrictResidual(b, x, coarse) {
      residual(b, x, r);
      restrict(r, coarse);
    },
    prolong,
  };
}

function isOnFace(grid: Grid, node: number): boolean {
  return nodeIndices(grid, node).some((index, axis) => axis < grid.dimension && index % grid.cells[axis] === 0);
}

function faceNodes(grid: Grid): Int32Array {
  const nodes = new Set<number>();
  for (let axis = 0; axis < grid.dimension; axis++) {
    for (const start of lineStarts(grid, axis)) nodes.add(start).add(start + grid.cells[axis] * grid.strides[axis]);
  }
  return Int32Array.from(nodes);
}

/** The matrix is read off the residuals of unit vectors. Rows on the box are those of the identity. */
function denseInverse(operator: FivePointOperator, workspace: Workspace): LinearOperator {
  const { size } = operator.grid;
  const kernels = fivePointKernels(workspace, operator);
  const [zero, unit, residual] = [0, 1, 2].map(() => workspace.vector(size));
  const matrix = new Float64Array(size * size);
  for (let column = 0; column < size; column++) {
    unit.fill(0)[column] = 1;
    kernels.residual(zero, unit, residual);
    residual.forEach((entry, row) => (matrix[row * size + column] = -entry));
  }
  const scale = matrix.reduce((largest, entry) => Math.max(largest, Math.abs(entry)), 0);
  const scales = new Float64Array(size).fill(1);
  for (const node of faceNodes(operator.grid)) matrix[node * (size + 1)] = scales[node] = scale;
  const factors = factorDense(matrix, size, size);
  return { size, apply: (b, x) => x.set(factors.solve(b.map((entry, node) => scales[node] * entry))) };
}
