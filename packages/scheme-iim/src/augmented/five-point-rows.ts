import { type Material, pointOf, type SparseMatrix } from "@jumpgrid/core";
import { SparseBuilder } from "@jumpgrid/linalg";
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
  const [xs, ys] = grid.coordinates;
  const couplings = Array.from({ length: 2 * grid.dimension }, () => new Float64Array(grid.size));
  const middles = xs.map((x, i) => (x + xs[Math.min(i + 1, xs.length - 1)]) / 2);
  const line = new Float64Array(xs.length);
  /** Sets `out` to the diffusion at the nodes that `wanted` picks, moved to `positions` and `y`. */
  const sample = (
    out: Float64Array,
    j: number,
    positions: Float64Array,
    y: number,
    wanted: (node: number) => boolean,
  ): void => {
    const start = j * xs.length;
    for (let from = 0, to = 0; from < xs.length; from = Math.max(to, from + 1)) {
      const region = regions[start + from];
      for (to = from; to < xs.length && regions[start + to] === region && wanted(start + to);) to++;
      if (to === from) continue;
      materials[region].diffusion.line(line, positions, from, to, y, 0);
      out.set(line.subarray(from, to), start + from);
    }
  };
  const atNodes = new Float64Array(grid.size);
  ys.forEach((y, j) => sample(atNodes, j, xs, y, (node) => !fixed[node]));
  for (let axis = 0; axis < grid.dimension; axis++) {
    const [backwards, forwards] = [couplings[2 * axis], couplings[2 * axis + 1]];
    const isUncut = (node: number): boolean => !(cuts[node] & (1 << axis));
    for (let j = 0; j < ys.length - axis; j++)
      sample(forwards, j, axis === 0 ? middles : xs, (ys[j] + ys[j + axis]) / 2, isUncut);
    const stride = grid.strides[axis];
    backwards.set(forwards.subarray(0, grid.size - stride), stride);
    const squared = grid.spacing[axis] ** 2;
    for (let node = 0; node < grid.size; node++) {
      const index = Math.floor(node / stride) % grid.nodes[axis];
      if (index === 0) backwards[node] = forwards[node];
      if (index === grid.cells[axis]) forwards[node] = backwards[node];
      const scale = fixed[node] ? 0 : 1 / (atNodes[node] * squared);
      backwards[node] *= scale;
      forwards[node] *= scale;
    }
  }
  return couplings;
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
    const coupling = (couplings[side][node] = grid.spacing[arm.axis] ** -2);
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
  const [inner, outer] = [
    new SparseBuilder(grid.size, (couplings.length + 1) * grid.size),
    new SparseBuilder(grid.size),
  ];
  for (let node = 0; node < grid.size; node++) {
    inner.add(node, fixed[node] ? grid.spacing[0] ** -2 : rowSums[node]);
    for (let side = 0; side < couplings.length && !fixed[node]; side++) {
      const axis = side >> 1;
      const index = Math.floor(node / grid.strides[axis]) % grid.nodes[axis];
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
