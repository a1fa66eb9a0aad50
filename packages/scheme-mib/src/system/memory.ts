import { nodeCount, type Problem } from "@jumpgrid/core";
import { domainShare, networkWorkspaceBytes, THIN_DOMAIN, type Unknowns } from "@jumpgrid/space";

/** Right side, coefficients, the preconditioner's own, and a short Krylov basis. */
const USUAL_VECTORS = 20;
/** Room for every coefficient, and for any solver. */
const MOST_VECTORS = 120;
/** Outside the workspace, for each node of the box: the solution, the layout, and the row writer. */
const PLAIN_BYTES = 17;
/** The fictitious values and the data of one crossing, for each unit of order. */
const CROSSING_BYTES = 2000;

/** A stored row takes 12 bytes for each weight. */
function rowBytes(weights: number): number {
  return 64 + 12 * weights;
}

/** What a solve is likely to use, with an interface as large as two faces of the box. */
export function estimateBytes(cells: readonly number[], order: number, problem?: Problem): number {
  const nodes = nodeCount(cells);
  const face = nodes / (Math.min(...cells) + 1);
  const share = problem?.domain ? domainShare(problem) : 1;
  const positions = share < THIN_DOMAIN ? share * nodes : nodes;
  const storedRows = share < THIN_DOMAIN ? positions : Math.min(nodes, (cells.length + 2) * order * face);
  const rows = storedRows * rowBytes((cells.length + 1) * (order + 2)) + 2 * face * order * CROSSING_BYTES;
  return 8 * positions * USUAL_VECTORS + rows + PLAIN_BYTES * nodes + networkWorkspaceBytes(cells, problem);
}

/** What a solve can use at most. Pages that it never writes cost nothing. */
export function workspaceBytes({ problem, layout, size }: Unknowns, order: number, storedRows: number): number {
  const { dimension, cells } = layout.grid;
  const rows = storedRows * rowBytes(8 * dimension * (order + 2) ** 2);
  return 2 ** 22 + 8 * (size + 8) * MOST_VECTORS + rows + networkWorkspaceBytes(cells.slice(0, dimension), problem);
}
