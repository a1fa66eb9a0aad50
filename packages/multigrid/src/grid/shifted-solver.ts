import type { LinearOperator } from "@jumpgrid/core";
import type { Workspace } from "@jumpgrid/kernels";
import { assembleSparse } from "@jumpgrid/linalg";
import { factorShifted, type Shift } from "../shift.js";
import type { Hierarchy } from "./hierarchy.js";
import { BOX, fillGhosts, strideOf } from "./lattice.js";
import { activeNodes, type Level } from "./level.js";
import { restrict } from "./transfer.js";

/** For each level, the parts of a diagonal term. */
type LevelShifts = readonly (readonly Float64Array[])[];

/**
 * By dimension: with a lumped shift s, Galerkin's stencil of diagonal d makes k² too large by this multiple of |s|/d,
 * in the mean over all directions. That is 1/12, 5/48 and 7/60 of (k·H)².
 */
const DISPERSION = [1 / 6, 5 / 18, 14 / 45];

/** Solves the coarsest level, with the shift, by sparse LU. */
export function shiftedSolver(hierarchy: Hierarchy, shifts: LevelShifts): LinearOperator {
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
  const inverse = factorShifted(matrix, parts);
  const places = parts.flatMap((_, part) => nodes.map((node) => part * lattice.size + node));
  const work = new Float64Array(places.length);
  return {
    size: parts.length * lattice.size,
    apply(b, x) {
      places.forEach((place, row) => (work[row] = b[place]));
      inverse.apply(work, work);
      x.fill(0);
      places.forEach((place, row) => (x[place] = work[row]));
    },
  };
}

/** The shift on every level: the row sums of PᵀSP, from one to the next. It overwrites the buffer. */
export function lumpShift(
  { transfers }: Hierarchy,
  { parts }: Shift,
  buffer: Float64Array,
  workspace: Workspace,
): LevelShifts {
  const shifts = [parts];
  const coarseBuffer = workspace.vector(transfers.at(0)?.coarse.size ?? 0);
  for (const [depth, transfer] of transfers.entries()) {
    const { size, lines, axes } = transfer.coarse;
    const width = axes[0].nodes;
    const coarse = coarseBuffer.subarray(0, size);
    shifts.push(
      shifts[depth].map((fine) => {
        coarse.fill(0);
        for (const line of lines) coarse.fill(1, line * width + 1, (line + 1) * width - 1);
        fillGhosts(transfer.coarse, coarse);
        const product = buffer.subarray(0, fine.length).fill(0);
        transfer.kernels.prolong(coarse, product);
        for (let node = 0; node < fine.length; node++) product[node] *= fine[node];
        restrict(transfer, undefined, product, coarse);
        return coarse.slice();
      }),
    );
  }
  workspace.release(coarseBuffer);
  return shifts;
}

/** Multiplies s by 1 + factor·Re s/d, so that a coarse wave keeps in step with a fine one. */
function correctDispersion(level: Level, nodes: readonly number[], parts: Float64Array[], factor: number): void {
  nodes.forEach((node, row) => {
    const ratio = Math.max(parts[0][row] * level.inverseDiagonal[node], -1);
    for (const part of parts) part[row] *= 1 + factor * ratio;
  });
}
