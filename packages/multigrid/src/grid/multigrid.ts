import { type ConductanceNetwork, InputError, type LinearOperator } from "@jumpgrid/core";
import type { Workspace } from "@jumpgrid/kernels";
import { checkShift, type Shift } from "../shift.js";
import { multigridCycle, type MultigridHierarchy } from "../cycle.js";
import { cycleLevel, withLaggedShift } from "./cycle-level.js";
import { directSolver } from "./direct-solver.js";
import { buildHierarchy, type Hierarchy } from "./hierarchy.js";
import { clearGhosts, clearOuterLines, fillGhosts } from "./lattice.js";
import { lumpShift, shiftedSolver } from "./shifted-solver.js";

export interface MultigridOptions {
  /**
   * One flag for each axis. Along a periodic axis the nodes 1 to cells − 1 form a ring, closed by the conductance
   * stored at both 0 and cells − 1; vectors hold 0 at nodes 0 and cells. Default: none is periodic.
   */
  readonly periodic?: readonly boolean[];
  /** A term that the cycle inverts with the network, and `operator` leaves out. It needs room for five more vectors. */
  readonly shift?: Shift;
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
  const { periodic = new Array<boolean>(dimension).fill(false), shift } = options;
  checkCount("periodic", periodic.length, dimension);
  checkCount("conductances", network.conductances.length, dimension);
  network.conductances.forEach((along, axis) => checkCount(`conductances[${axis}]`, along.length, size));
  if (network.reaction) checkCount("reaction", network.reaction.length, size);
  if (shift) checkShift(shift, size);

  const hierarchy = buildHierarchy(network, periodic, workspace, shift?.coarsest);
  const cycle = multigridCycle(cycleLevels(hierarchy, workspace, shift), {
    preSmooth: 1,
    postSmooth: 1,
    space: workspace,
  });
  const { lattice, kernels } = hierarchy.levels[0];
  const operatorOf = (size: number, apply: LinearOperator["apply"]): LinearOperator => ({
    size,
    apply(x, y) {
      for (const vector of [x, y]) checkCount("the vector", vector.length, size);
      apply(x, y);
    },
  });
  return {
    operator: operatorOf(size, (x, y) => {
      fillGhosts(lattice, x);
      kernels.multiply(x, y);
      clearGhosts(lattice, x);
      clearOuterLines(lattice, y);
    }),
    cycle: operatorOf(cycle.size, cycle.apply),
    levels: hierarchy.levels.length,
  };
}

function cycleLevels(hierarchy: Hierarchy, workspace: Workspace, shift?: Shift): MultigridHierarchy {
  const levels = hierarchy.transfers.map((_, depth) => cycleLevel(hierarchy, depth));
  if (!shift) return { levels, coarsest: directSolver(hierarchy.levels[levels.length]) };
  const buffer = workspace.vector(shift.parts.length * hierarchy.levels[0].lattice.size);
  const shifts = lumpShift(hierarchy, shift, buffer, workspace);
  return {
    levels: levels.map((level, depth) => withLaggedShift(level, shifts[depth], buffer)),
    coarsest: shiftedSolver(hierarchy, shifts),
  };
}

function checkCount(name: string, count: number, needed: number): void {
  if (count !== needed) throw new InputError(`${name} has ${count} entries, but the grid needs ${needed}`);
}
