import { type ConductanceNetwork, InputError, type LinearOperator } from "@jumpgrid/core";
import type { Workspace } from "@jumpgrid/kernels";
import { directSolver } from "./direct-solver.js";
import { buildHierarchy, type Hierarchy } from "./hierarchy.js";
import { clearGhosts, fillGhosts, type Lattice } from "./lattice.js";
import { restrict } from "./transfer.js";

export interface MultigridOptions {
  /**
   * One flag for each axis. Along a periodic axis the nodes 1 to cells − 1 form a ring, closed by the conductance
   * stored at both 0 and cells − 1; vectors hold 0 at nodes 0 and cells. Default: none is periodic.
   */
  readonly periodic?: readonly boolean[];
}

export interface Multigrid {
  /** The network's operator. */
  readonly operator: LinearOperator;
  /** One V-cycle from a zero guess: a symmetric approximate inverse, 0 at nodes with no conductance or reaction. */
  readonly cycle: LinearOperator;
  /** The number of grids, the given one included. */
  readonly levels: number;
}

/**
 * Black-box multigrid: operator-dependent interpolation, Galerkin coarse operators and Gauss-Seidel smoothing.
 * The network's arrays and all vectors come from `workspace`, which needs `multigridMemory` bytes more.
 */
export function createMultigrid(
  network: ConductanceNetwork,
  workspace: Workspace,
  options: MultigridOptions = {},
): Multigrid {
  const { size, dimension } = network.grid;
  const { periodic = new Array<boolean>(dimension).fill(false) } = options;
  checkCount("periodic", periodic.length, dimension);
  checkCount("conductances", network.conductances.length, dimension);
  network.conductances.forEach((along, axis) => checkCount(`conductances[${axis}]`, along.length, size));
  if (network.reaction) checkCount("reaction", network.reaction.length, size);

  const hierarchy = buildHierarchy(network, periodic, workspace);
  const { lattice, kernels } = hierarchy.levels[0];
  const operatorOf = (apply: LinearOperator["apply"]): LinearOperator => ({
    size,
    apply(x, y) {
      for (const vector of [x, y]) checkCount("the vector", vector.length, size);
      apply(x, y);
    },
  });
  return {
    operator: operatorOf((x, y) => {
      fillGhosts(lattice, x);
      kernels.multiply(x, y);
      clearGhosts(lattice, x);
      clearOuterLines(lattice, y);
    }),
    cycle: operatorOf(vCycle(hierarchy)),
    levels: hierarchy.levels.length,
  };
}

function vCycle({ levels, transfers }: Hierarchy): (b: Float64Array, x: Float64Array) => void {
  const solveCoarsest = directSolver(levels[transfers.length]);
  const descend = (depth: number, b: Float64Array, x: Float64Array): void => {
    if (depth === transfers.length) return solveCoarsest(b, x);
    const { lattice, kernels } = levels[depth];
    const transfer = transfers[depth];
    // The small levels get a second sweep, which costs little there.
    const sweeps = depth < 2 ? 1 : 2;
    const smooth = (direction: "forward" | "backward", count: number): void => {
      for (let sweep = 0; sweep < count; sweep++) {
        fillGhosts(lattice, x);
        kernels.relax(x, b, direction);
      }
    };
    clearOuterLines(lattice, x);
    kernels.relaxFromZero(x, b);
    smooth("forward", sweeps - 1);
    restrict(transfer, x, b, transfer.b);
    descend(depth + 1, transfer.b, transfer.x);
    fillGhosts(transfer.coarse, transfer.x);
    transfer.kernels.prolong(transfer.x, x);
    smooth("backward", sweeps);
    clearGhosts(lattice, x);
  };
  return (b, x) => descend(0, b, x);
}

function clearOuterLines({ lines, axes: [{ nodes: width }] }: Lattice, vector: Float64Array): void {
  let end = 0;
  for (const line of lines) {
    if (end < line * width) vector.fill(0, end, line * width);
    end = (line + 1) * width;
  }
  vector.fill(0, end);
}

function checkCount(name: string, count: number, needed: number): void {
  if (count !== needed) throw new InputError(`${name} has ${count} entries, but the grid needs ${needed}`);
}
