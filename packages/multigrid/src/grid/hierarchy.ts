import type { ConductanceNetwork } from "@jumpgrid/core";
import type { Workspace } from "@jumpgrid/kernels";
import { axisStrengths, coarsen, DIRECT_UNKNOWNS } from "./coarsening.js";
import { galerkinCouplings } from "./galerkin.js";
import { interpolate } from "./interpolation.js";
import { createAxis, createLattice, forwardOffsets, type Offset } from "./lattice.js";
import { createLevel, invertDiagonal, type Level } from "./level.js";
import { restrict, type LatticeTransfer } from "./transfer.js";

/** Levels from fine to coarse; transfers[n] joins levels n and n + 1. */
export interface Hierarchy {
  readonly levels: readonly Level[];
  readonly transfers: readonly LatticeTransfer[];
}

const AXIS_OFFSETS: readonly Offset[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function buildHierarchy(
  network: ConductanceNetwork,
  periodic: readonly boolean[],
  workspace: Workspace,
  coarsest?: number,
): Hierarchy {
  let level = finestLevel(network, periodic, workspace);
  const strengths = axisStrengths(network, level.lattice);
  const levels = [level];
  const transfers: LatticeTransfer[] = [];
  let diagonal = workspace.vector(level.lattice.size);
  invertDiagonal(level, diagonal, workspace);

  const isCoarsest = ({ lattice, inverseDiagonal }: Level): boolean =>
    lattice.unknowns <= DIRECT_UNKNOWNS ||
    (coarsest !== undefined && inverseDiagonal.reduce((count, entry) => count + (entry > 0 ? 1 : 0), 0) <= coarsest);
  while (!isCoarsest(level)) {
    const coarsening = coarsen(level.lattice, strengths);
    const { coarse } = coarsening;
    const deficits = level.rowSums && workspace.vector(level.lattice.size);
    const interpolation = interpolate(level, coarsening, workspace, deficits);
    const transfer: LatticeTransfer = {
      fine: level.lattice,
      coarse,
      kernels: level.kernels.withTransfer(interpolation),
    };
    const magnitudes = workspace.vector(coarse.size);
    restrict(transfer, undefined, diagonal, magnitudes);
    // PᵀAP·1 = Pᵀ(A·1 − A·deficits), which is exactly 0 away from any reaction.
    const rowSums = level.rowSums && workspace.vector(coarse.size);
    if (level.rowSums && rowSums) restrict(transfer, deficits, level.rowSums, rowSums);
    const couplings = galerkinCouplings(level, diagonal, coarsening, interpolation, workspace);

    level = createLevel({ lattice: coarse, offsets: forwardOffsets(coarse.dimension), couplings, rowSums }, workspace);
    workspace.release(diagonal);
    diagonal = magnitudes;
    invertDiagonal(level, diagonal, workspace);
    levels.push(level);
    transfers.push(transfer);
  }
  return { levels, transfers };
}

function finestLevel(
  { grid, conductances, reaction }: ConductanceNetwork,
  periodic: readonly boolean[],
  workspace: Workspace,
): Level {
  const axes = grid.cells.map((cells, axis) => {
    const ring = periodic[axis] ?? false;
    return createAxis(new Array<number>(ring ? cells - 1 : cells).fill(1), ring);
  });
  const offsets = AXIS_OFFSETS.slice(0, grid.dimension);
  return createLevel({ lattice: createLattice(axes), offsets, couplings: conductances, rowSums: reaction }, workspace);
}
