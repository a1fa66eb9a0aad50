import { featuresOf, nodeCount, type Problem } from "@jumpgrid/core";
import { domainShare, networkMemory, networkWorkspaceBytes, THIN_DOMAIN } from "@jumpgrid/space";
import { isNetwork } from "./structure.js";

/** Right side, Dirichlet values, and two copies of the solution. */
const OWN_VECTORS = 4;
const CG_VECTORS = 5;
const GMRES_VECTORS = 35;
/** Bytes for each node of the grid: level values and the layout. */
const GRID_BYTES = 10;
/** Bytes for each entry of a matrix while it grows, and for each row of an algebraic hierarchy. */
const ENTRY_BYTES = 30;
const ALGEBRAIC_BYTES = 800;

export function memory(cells: readonly number[], problem?: Problem): number {
  const nodes = nodeCount(cells);
  if (!problem || featuresOf(problem).length === 0) {
    return nodes * (GRID_BYTES + 8 * (OWN_VECTORS + CG_VECTORS)) + networkMemory(cells, problem);
  }
  const share = domainShare(problem);
  const thin = share < THIN_DOMAIN;
  const parts = problem.complex ? 2 : 1;
  const materials = problem.regions.map(({ material }) => material);
  const axes = cells.length;
  const stencil = materials.some(({ diffusionMatrix }) => diffusionMatrix) ? 2 * axes ** 2 + 1 : 2 * axes + 1;
  const vectors = 8 * parts * (OWN_VECTORS + GMRES_VECTORS);
  const matrix = thin || !isNetwork(problem) ? ENTRY_BYTES * stencil * parts ** 2 : 0;
  if (thin) return Math.ceil(nodes * (GRID_BYTES + 8 * parts + share * (vectors + matrix + ALGEBRAIC_BYTES)));
  const algebraic = materials.some(({ velocity }) => velocity) ? ALGEBRAIC_BYTES : 0;
  return Math.ceil(
    nodes * (GRID_BYTES + vectors + share * (matrix + algebraic)) + networkWorkspaceBytes(cells, problem),
  );
}
