import { nodeCount, type Problem } from "@jumpgrid/core";
import { cellWidths, fitShapes } from "@jumpgrid/relations";
import { domainShare, networkMemory, networkWorkspaceBytes, THIN_DOMAIN, type Unknowns } from "@jumpgrid/space";
import type { NodeKinds } from "./node-kinds.js";

/** Right side, diffusion, and the preconditioner's own. */
const OWN_VECTORS = 4;
/** From this length on, vectors are so dear that GMRES restarts after a few steps. */
export const LONG_VECTOR = 8e6;
export const SHORT_RESTART = 4;
const USUAL_KRYLOV_VECTORS = 16;
/** Room for every coefficient, and for any solver. */
const MOST_VECTORS = 100;
/** Outside the workspace, for each node of the box: the solution, and the layout. */
const PLAIN_BYTES = 12;

/** A stored row takes 8 bytes for each weight, and 4 for each column, which `sharers` rows have in common. */
function rowBytes(weights: number, sharers = 1): number {
  return 64 + (8 + 4 / sharers) * weights;
}

function ballNodes(dimension: number, order: number, widening: number): number {
  return (
    [2, Math.PI, (4 / 3) * Math.PI][dimension - 1] * (fitShapes(dimension, order)[0].radius + widening) ** dimension
  );
}

/** What a solve is likely to use, with an interface as large as one face of the box. */
export function estimateBytes(cells: readonly number[], order: number, problem?: Problem): number {
  const nodes = nodeCount(cells);
  const face = nodes / (Math.min(...cells) + 1);
  const share = problem?.domain ? domainShare(problem) : 1;
  const parts = problem?.complex ? 2 : 1;
  const [positions, storedRows] =
    share < THIN_DOMAIN ? [share * nodes, share * nodes] : [nodes, cells.length * (order - 2) * face];
  const rows =
    storedRows * rowBytes(cells.length * (order + 1)) +
    order * face * rowBytes(ballNodes(cells.length, order, 0), cells.length === 3 ? 4 : 1);
  // The solution, its residual, that under the preconditioner, a correction, and the basis.
  const krylov = parts * positions < LONG_VECTOR ? USUAL_KRYLOV_VECTORS : 4 + SHORT_RESTART;
  const vectors = 8 * positions * (OWN_VECTORS + krylov);
  return parts * (vectors + parts * rows + PLAIN_BYTES * nodes) + networkMemory(cells, problem);
}

/** What a solve can use at most. Pages that it never writes cost nothing. */
export function workspaceBytes(
  { problem, layout, size }: Unknowns,
  order: number,
  { stored, band }: NodeKinds,
): number {
  const { dimension, cells } = layout.grid;
  const cellVolume = cellWidths(layout.grid).reduce((product, width) => product * width);
  const parts = problem.complex ? 2 : 1;
  const rows =
    stored.length * rowBytes(dimension * (order + 2) ** 2) +
    band.length * rowBytes(ballNodes(dimension, order, 3) / cellVolume);
  return (
    2 ** 21 +
    parts * (8 * (size + 8) * MOST_VECTORS + parts * rows) +
    networkWorkspaceBytes(cells.slice(0, dimension), problem)
  );
}
