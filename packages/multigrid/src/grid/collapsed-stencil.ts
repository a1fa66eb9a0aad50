import type { LineKernels } from "@jumpgrid/kernels/internal";
import { BOX, type Offset, strideOf } from "./lattice.js";
import type { Stencil } from "./level.js";

/** One neighbour in a collapsed stencil. */
export interface Term {
  readonly offset: Offset;
  /** The couplings that add up to it, each found at the node's index plus `shift`. */
  readonly sources: { readonly couplings: Float64Array; readonly shift: number }[];
  /** The neighbour's share in the value of each node of the current line, before scaling. */
  readonly shares: Float64Array;
}

/** Arrays as long as a line, from the workspace. */
export interface LineWork {
  readonly kernels: LineKernels;
  /** One for each term of the largest stencil. */
  readonly shares: readonly Float64Array[];
  /** The factor that turns couplings into shares. */
  readonly scales: Float64Array;
  /** The row sum, whose share goes to no neighbour. */
  readonly lost: Float64Array;
}

/** The stencil summed over all axes but those whose bits are set in `between`, without its centre. */
export function collapse({ lattice, offsets, couplings }: Stencil, between: number, work: LineWork): Term[] {
  const terms = new Map<string, Term>();
  offsets.forEach((forward, d) => {
    for (const sign of [1, -1]) {
      const along = (axis: number): number => ((between >> axis) & 1 ? sign * forward[axis] : 0);
      const offset: Offset = [along(0), along(1), along(2)];
      if (offset.every((step) => step === 0)) continue;
      const term = terms.get(offset.join()) ?? { offset, sources: [], shares: work.shares[terms.size] };
      term.sources.push({ couplings: couplings[d], shift: sign > 0 ? 0 : -strideOf(lattice, forward) });
      terms.set(offset.join(), term);
    }
  });
  return [...terms.values()];
}

/**
 * Solves the collapsed equation at the `positions` of a line: a neighbour's share is its coupling over the sum of all
 * couplings and the row sum. A negative coupling, which Galerkin products leave beside a stiff inclusion, counts
 * with its magnitude, so that the inclusion still moves as one. A negative row sum counts as 0.
 */
export function findShares(stencil: Stencil, terms: Term[], line: number, positions: Int32Array, work: LineWork): void {
  const [x, y, z] = stencil.lattice.axes;
  const { kernels, scales, lost } = work;
  const j = line % y.nodes;
  const k = (line - j) / y.nodes;
  const onBox = y.home[j] === BOX || z.home[k] === BOX;
  const start = x.nodes * (y.home[j] + y.nodes * z.home[k]);
  const finish = (values: Float64Array): void => {
    values[0] = x.periodic ? values[x.nodes - 2] : 0;
    values[x.nodes - 1] = 0;
    kernels.addMagnitudes(values, scales);
  };

  scales.fill(0);
  for (const { sources, shares } of terms) {
    shares.fill(0);
    if (!onBox) for (const { couplings, shift } of sources) kernels.add(shares, couplings, start + shift);
    finish(shares);
  }
  if (stencil.rowSums) {
    lost.fill(0);
    if (!onBox) kernels.add(lost, stencil.rowSums, start);
    for (let i = 0; i < x.nodes; i++) if (lost[i] < 0) lost[i] = 0;
    finish(lost);
  }
  for (let n = 0; n < positions.length; n++) {
    const i = positions[n];
    scales[i] = 1 / (scales[i] > 0 ? scales[i] : shareEvenly(stencil, terms, i, j, k));
  }
}

/**
 * A node with no coupling along its axes (on the box, inactive, or at the tip of an insulated body) must still
 * reproduce constants. Gives share 1 to each nearest neighbour, short of the box, and returns their number.
 */
function shareEvenly({ lattice: { axes } }: Stencil, terms: Term[], i: number, j: number, k: number): number {
  let count = 0;
  for (const { offset, shares } of terms) {
    if (Math.abs(offset[0]) + Math.abs(offset[1]) + Math.abs(offset[2]) > 1) continue;
    const axis = offset[0] ? 0 : offset[1] ? 1 : 2;
    if (axes[axis].home[(axis === 0 ? i : axis === 1 ? j : k) + offset[axis]] === BOX) continue;
    shares[i] = 1;
    count++;
  }
  return count;
}
