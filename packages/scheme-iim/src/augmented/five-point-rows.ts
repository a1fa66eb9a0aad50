import { indexAlong, type Material, pointOf, type SparseMatrix } from "@jumpgrid/core";
import { SparseBuilder } from "@jumpgrid/linalg";
import { nodalValues } from "@jumpgrid/relations";
import { atMidpoints } from "../assembly/regular-scheme.js";
import { type Arms, scaledTerms } from "../schur/arms.js";
import type { Box } from "../schur/box.js";
import type { Term } from "../schur/sites.js";

/** The equations over their nodes' diffusions: Σ couplingₛ·(Uᵢ − U at the neighbour on side s) + rowSumᵢ·Uᵢ. */
export interface FivePointRows {
  /** For each side, 2·axis for backwards and 2·axis + 1 for forwards, by node. */
  readonly couplings: readonly Float64Array[];
  readonly rowSums: Float64Array;
  readonly corrections: Map<number, Term[]>;
}

export function fivePointRows(box: Box, arms: Arms, materials: readonly Material[]): FivePointRows {
  const rowSums = box.overDiffusion(materials.map(({ reaction }) => reaction));
  const rows = { couplings: conservativeCouplings(box, materials), rowSums, corrections: new Map<number, Term[]>() };
  for (const node of arms.cutNodes) irregularRow(node, box, arms, materials[box.layout.regions[node]], rows);
  return rows;
}

/** (4.12) and (4.14): the diffusion at the middle of each uncut edge, over that at the node. */
function conservativeCouplings({ layout, fixed }: Box, materials: readonly Material[]): Float64Array[] {
  const { grid, regions, cuts } = layout;
  const diffusions = materials.map(({ diffusion }) => diffusion);
  // A fixed node has no equation, and the diffusion need not be defined there. So it is put in no region.
  const atNodes = nodalValues(
    { grid, regions: regions.map((region, node) => (fixed[node] ? diffusions.length : region)) },
    diffusions,
  );
  return grid.spacing.slice(0, grid.dimension).flatMap((spacing, axis) => {
    const atEdges = atMidpoints(layout, diffusions, axis, (node) => !(cuts[node] & (1 << axis)));
    const stride = grid.strides[axis];
    const [backwards, forwards] = [new Float64Array(grid.size), new Float64Array(grid.size)];
    for (let node = 0; node < grid.size; node++) {
      if (fixed[node]) continue;
      // On a face of the box, the edge that is missing is the mirror image of the other.
      const index = indexAlong(grid, node, axis);
      const scale = 1 / (atNodes[node] * spacing ** 2);
      backwards[node] = scale * atEdges[index === 0 ? node : node - stride];
      forwards[node] = scale * atEdges[index === grid.cells[axis] ? node - stride : node];
    }
    return [backwards, forwards];
  });
}

/**
 * Along a cut axis, −u_xx − (β_x/β)·u_x with each cut arm corrected by its jumps, (4.15)-(4.19). Those bring in the
 * node's own gradient, and every first derivative is differenced upwind, which keeps the M-matrix (section 4.2.3).
 */
function irregularRow(node: number, box: Box, arms: Arms, { diffusion }: Material, rows: FivePointRows): void {
  const { grid } = box.layout;
  const { couplings, rowSums } = rows;
  const point = pointOf(grid, node);
  const slope = new Float64Array(3);
  diffusion.gradient(slope, ...point);
  const own = arms.of(node);
  const terms: Term[] = [];
  const drift = [0, 0, 0];

  for (const [side, arm] of own.entries()) {
    if (arm.crossings.length + own[side ^ 1].crossings.length === 0) continue;
    const coupling = grid.spacing[arm.axis] ** -2;
    couplings[side][node] = coupling;
    const excess = arms.excess(arm, 2);
    terms.push(...scaledTerms(excess.terms, -coupling));
    rowSums[node] += coupling * excess.onValue;
    excess.onGradient.forEach((weight, axis) => (drift[axis] += coupling * weight));
    if (side & 1) drift[arm.axis] -= slope[arm.axis] / diffusion.at(...point);
  }
  for (let axis = 0; axis < grid.dimension; axis++) {
    const side = 2 * axis + Number(drift[axis] < 0);
    const coupling = (-own[side].step * drift[axis]) / grid.spacing[axis];
    couplings[side][node] += coupling;
    terms.push(...scaledTerms(arms.excess(own[side], 1).terms, -coupling));
  }
  rows.corrections.set(node, terms);
}

/** The matrix for the nodes that are not fixed, where it has the row u = 0, and the columns of the fixed ones. */
export function splitAtFixedNodes(
  { layout: { grid }, fixed }: Box,
  rows: FivePointRows,
): { inner: SparseMatrix; outer: SparseMatrix } {
  const { couplings, rowSums } = rows;
  const inner = new SparseBuilder(grid.size, (couplings.length + 1) * grid.size);
  const outer = new SparseBuilder(grid.size);
  for (let node = 0; node < grid.size; node++) {
    inner.add(node, fixed[node] ? grid.spacing[0] ** -2 : rowSums[node]);
    for (let side = 0; side < couplings.length && !fixed[node]; side++) {
      const axis = side >> 1;
      const index = indexAlong(grid, node, axis);
      const goesBack = index === grid.cells[axis] || (index > 0 && !(side & 1));
      const neighbour = goesBack ? node - grid.strides[axis] : node + grid.strides[axis];
      inner.add(node, couplings[side][node]);
      (fixed[neighbour] ? outer : inner).add(neighbour, -couplings[side][node]);
    }
    inner.endRow();
    outer.endRow();
  }
  return { inner: inner.build(), outer: outer.build() };
}
