import { assembleSparse } from "@jumpgrid/linalg";
import type { CoarsestSolver, LevelShifts } from "./cycle.js";
import type { Hierarchy } from "./hierarchy.js";
import { BOX, fillGhosts, strideOf } from "./lattice.js";
import { activeNodes, type Level } from "./level.js";
import { factorShifted, type Shift } from "./shift.js";
import { restrict } from "./transfer.js";

/**
 * By dimension: with a lumped shift s, Galerkin's stencil of diagonal d makes k² too large by this multiple of |s|/d,
 * in the mean over all directions. That is 1/12, 5/48 and 7/60 of (k·H)².
 */
const DISPERSION = [1 / 6, 5 / 18, 14 / 45];

/** Solves the coarsest level, with the shift, by sparse LU. */
export function shiftedSolver(hierarchy: Hierarchy, shifts: LevelShifts): CoarsestSolver {
  const depth = hierarchy.transfers.length;
  const level = hierarchy.levels[depth];
  const { lattice, offsets, couplings, rowSums } = level;
  const { nodes, rowOf } = activeNodes(level);
  const strides = offsets.map((offset) => strideOf(lattice, offset));
  const matrix = assembleSparse(nodes.length, (row, add) => {
    const node = nodes[row];
    add(row, rowSums?.[node] ?? 0);
    strides.forEach((stride, d) => {
      for (const other of [node - stride, node + stride]) {
        const coupling = couplings[d][Math.min(node, other)];
        add(row, coupling);
        if (rowOf[other] !== BOX && coupling !== 0) add(rowOf[other], -coupling);
      }
    });
  });
  const parts = shifts[depth].map((part) => Float64Array.from(nodes, (node) => part[node]));
  correctDispersion(level, nodes, parts, DISPERSION[lattice.dimension - 1] * (1 - 4 ** -depth));
  const factors = factorShifted(matrix, parts);
  const work = new Float64Array(parts.length * nodes.length);
  return (bs, xs) => {
    bs.forEach((b, part) => nodes.forEach((node, row) => (work[part * nodes.length + row] = b[node])));
    factors.solve(work, work);
    xs.forEach((x, part) => {
      x.fill(0);
      nodes.forEach((node, row) => (x[node] = work[part * nodes.length + row]));
    });
  };
}

/** The shift on every level: the row sums of PᵀSP, from one to the next. */
export function lumpShift({ transfers }: Hierarchy, { parts }: Shift, buffer: Float64Array): LevelShifts {
  const shifts = [parts];
  for (const [depth, transfer] of transfers.entries()) {
    const width = transfer.coarse.axes[0].nodes;
    const ones = transfer.x.fill(0);
    for (const line of transfer.coarse.lines) ones.fill(1, line * width + 1, (line + 1) * width - 1);
    fillGhosts(transfer.coarse, ones);
    shifts.push(
      shifts[depth].map((fine) => {
        const product = buffer.subarray(0, fine.length).fill(0);
        transfer.kernels.prolong(ones, product);
        for (let node = 0; node < fine.length; node++) product[node] *= fine[node];
        restrict(transfer, undefined, product, transfer.b);
        return transfer.b.slice();
      }),
    );
  }
  return shifts;
}

/** Multiplies s by 1 + factor·Re s/d, so that a coarse wave keeps in step with a fine one. */
function correctDispersion(level: Level, nodes: readonly number[], parts: Float64Array[], factor: number): void {
  nodes.forEach((node, row) => {
    const ratio = Math.max(parts[0][row] * level.inverseDiagonal[node], -1);
    for (const part of parts) part[row] *= 1 + factor * ratio;
  });
}
