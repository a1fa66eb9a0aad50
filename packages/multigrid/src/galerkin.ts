import type { TransferKernels, Workspace } from "@jumpgrid/kernels";
import { type Axis, BOX, fillGhosts, foldGhosts, forwardOffsets, type Lattice } from "./lattice.js";

/** A grid transfer, with the operator of its fine level. */
export interface Transfer {
  readonly fine: Lattice;
  readonly coarse: Lattice;
  readonly kernels: TransferKernels;
  /** The coarse level's unknowns and right side. */
  readonly x: Float64Array;
  readonly b: Float64Array;
}

/** The nodes of one colour along an axis. */
interface Color {
  readonly members: number[];
  /** Pairs: an unknown, and the step (−1, 0 or 1) from it to a member. */
  readonly reached: [number, number][];
}

/** Sets out = Pᵀ(b − A·x), where a missing x or b is zero. */
export function restrict(
  transfer: Transfer,
  x: Float64Array | undefined,
  b: Float64Array | undefined,
  out: Float64Array,
): void {
  if (x) fillGhosts(transfer.fine, x);
  transfer.kernels.restrictResidual(x, b, out.fill(0));
  foldGhosts(transfer.coarse, out);
}

/**
 * The couplings of PᵀAP, by probing. No two nodes of one colour share a neighbour, so the product with a colour's
 * indicator holds one entry of each row. The products run in difference form, on the cycle's own kernels.
 */
export function galerkinCouplings(transfer: Transfer, scratch: Float64Array, workspace: Workspace): Float64Array[] {
  const { coarse, kernels, x, b } = transfer;
  const couplings = forwardOffsets(coarse.dimension).map(() => workspace.vector(coarse.size));
  const [alongX, alongY, alongZ] = coarse.axes.map(colors);
  for (const colorZ of alongZ) {
    for (const colorY of alongY) {
      for (const colorX of alongX) {
        indicate(coarse, [colorX, colorY, colorZ], x);
        kernels.prolong(x, scratch.fill(0));
        restrict(transfer, scratch, undefined, b);
        record(coarse, [colorX, colorY, colorZ], b, couplings);
      }
    }
  }
  return couplings;
}

/** Three colours in turn. A ring whose length is no multiple of 3 closes with runs of four, or is one run. */
function colors({ nodes, periodic, home }: Axis): Color[] {
  const ring = nodes - 2;
  const colorOf = (i: number): number => {
    if (!periodic) return i % 3;
    const place = home[i] - 1;
    if (ring <= 5) return place;
    const inFours = 4 * (ring % 3);
    return place < inFours ? place % 4 : (place - inFours) % 3;
  };
  const result: Color[] = [];
  const color = (i: number): Color => (result[colorOf(i)] ??= { members: [], reached: [] });
  for (let i = 0; i < nodes; i++) {
    color(i).members.push(i);
    if (home[i] !== i) continue;
    for (const step of nodes === 1 ? [0] : [-1, 0, 1]) {
      // In a ring of one or two, a ghost repeats a node that is in reach already.
      const repeated = ring <= 2 && home[i + step] !== i + step && home[i + step] !== BOX;
      if (!repeated) color(i + step).reached.push([i, step]);
    }
  }
  return result;
}

function indicate({ axes: [x, y] }: Lattice, color: Color[], out: Float64Array): void {
  out.fill(0);
  for (const k of color[2].members) {
    for (const j of color[1].members) {
      const start = x.nodes * (j + y.nodes * k);
      for (const i of color[0].members) out[start + i] = 1;
    }
  }
}

/** A coupling is stored at the earlier of its two nodes, and read from that node's row if it has one. */
function record({ axes: [x, y, z] }: Lattice, color: Color[], product: Float64Array, couplings: Float64Array[]): void {
  const positions = Int32Array.from(color[0].reached, ([i]) => i);
  const steps = Int32Array.from(color[0].reached, ([, di]) => di);
  for (const [k, dk] of color[2].reached) {
    for (const [j, dj] of color[1].reached) {
      const start = x.nodes * (j + y.nodes * k);
      const neighborStart = start + x.nodes * (dj + y.nodes * dk);
      const lineHasRows = y.home[j + dj] === j + dj && z.home[k + dk] === k + dk;
      for (let n = 0; n < positions.length; n++) {
        const i = positions[n];
        const neighbor = i + steps[n];
        const code = steps[n] + 3 * dj + 9 * dk;
        if (code > 0) couplings[code - 1][start + i] = product[start + i];
        else if (code < 0 && !(lineHasRows && x.home[neighbor] === neighbor)) {
          couplings[-code - 1][neighborStart + neighbor] = product[start + i];
        }
      }
    }
  }
}
