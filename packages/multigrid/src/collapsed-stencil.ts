import { BOX, type Offset, strideOf } from "./lattice.js";
import type { Stencil } from "./level.js";

/** One neighbour in a collapsed stencil. */
export interface Term {
  readonly offset: Offset;
  /** The couplings that add up to it, each found at the node's index plus `shift`. */
  readonly sources: { readonly couplings: Float64Array; readonly shift: number }[];
  /** The neighbour's share in the value of each node of the current line. */
  readonly shares: Float64Array;
}

/** The stencil summed over all axes but those whose bits are set in `between`, without its centre. */
export function collapse({ lattice, offsets, couplings }: Stencil, between: number): Term[] {
  const terms = new Map<string, Term>();
  offsets.forEach((forward, d) => {
    for (const sign of [1, -1]) {
      const along = (axis: number): number => ((between >> axis) & 1 ? sign * forward[axis] : 0);
      const offset: Offset = [along(0), along(1), along(2)];
      if (offset.every((step) => step === 0)) continue;
      const term = terms.get(offset.join()) ?? { offset, sources: [], shares: new Float64Array(lattice.axes[0].nodes) };
      term.sources.push({ couplings: couplings[d], shift: sign > 0 ? 0 : -strideOf(lattice, forward) });
      terms.set(offset.join(), term);
    }
  });
  return [...terms.values()];
}

/**
 * Solves the collapsed equation at the `positions` of a line: a neighbour's share is its coupling over the sum of all
 * couplings and the row sum. Negative couplings and row sums count as 0, so every value is a convex combination.
 * @param lost receives the row sum's share, which goes to no neighbour
 */
export function findShares(
  stencil: Stencil,
  terms: Term[],
  line: number,
  positions: Int32Array,
  lost: Float64Array,
): void {
  const [x, y, z] = stencil.lattice.axes;
  const { rowSums } = stencil;
  const { home } = x;
  const j = line % y.nodes;
  const k = (line - j) / y.nodes;
  const onBox = y.home[j] === BOX || z.home[k] === BOX;
  const start = x.nodes * (y.home[j] + y.nodes * z.home[k]);
  const from = home[positions[0]] === BOX ? 1 : 0;
  const to = onBox ? 0 : positions.length - (home[positions[positions.length - 1]] === BOX ? 1 : 0);

  const totals = lost.fill(0);
  for (const { sources, shares } of terms) {
    shares.fill(0);
    for (const { couplings, shift } of sources) {
      const base = start + shift;
      for (let n = from; n < to; n++) shares[positions[n]] += couplings[base + home[positions[n]]];
    }
    for (let n = from; n < to; n++) {
      const i = positions[n];
      if (shares[i] > 0) totals[i] += shares[i];
      else shares[i] = 0;
    }
  }
  for (let n = 0; n < positions.length; n++) {
    const i = positions[n];
    const rowSum = rowSums && n >= from && n < to ? Math.max(rowSums[start + home[i]], 0) : 0;
    const scale = 1 / (totals[i] + rowSum || shareEvenly(stencil, terms, i, j, k));
    for (let t = 0; t < terms.length; t++) terms[t].shares[i] *= scale;
    lost[i] = rowSum * scale;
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
