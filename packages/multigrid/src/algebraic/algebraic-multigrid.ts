import type { LinearOperator, SparseMatrix } from "@jumpgrid/core";
import { assembleSparse } from "@jumpgrid/linalg";
import { checkShift, factorShifted, type Shift } from "../shift.js";
import { coarseNetwork } from "./coarse-network.js";
import { interpolate } from "./interpolation.js";
import { networkOf, relax, residual, type Network } from "./network.js";
import { equilibrate } from "./row-scales.js";
import { multiply, transpose, type Rows } from "./rows.js";
import { split } from "./splitting.js";
import { strongCouplings } from "./strength.js";

export interface AlgebraicMultigridOptions {
  /** The exact sum of each row, from which the diagonal is rebuilt. Default: the sums of the entries. */
  readonly rowSums?: Float64Array;
  /** A term that the cycle inverts with the matrix. */
  readonly shift?: Shift;
}

export interface AlgebraicMultigrid {
  /** One cycle from a zero guess, on vectors of any space. It is symmetric if the matrix is. */
  readonly cycle: LinearOperator;
  readonly levels: number;
}

/** The way from one level to the next, with the work vectors of both. */
interface Descent {
  readonly interpolation: Rows;
  readonly restriction: Rows;
  readonly coarse: Network;
  readonly work: Float64Array;
  readonly coarseB: Float64Array;
  readonly coarseX: Float64Array;
}

/**
 * Classical algebraic multigrid (Ruge and Stüben) for M-matrices, symmetric or not. Coarsening goes on until
 * relaxation solves every row, so each singular component ends as one empty row, and needs no special care.
 */
export function algebraicMultigrid(
  matrix: SparseMatrix,
  { rowSums, shift }: AlgebraicMultigridOptions = {},
): AlgebraicMultigrid {
  const stated = networkOf(matrix, rowSums);
  const { network: finest, factors: rowFactors } = shift ? { network: stated } : equilibrate(stated);
  if (shift) checkShift(shift, matrix.size);
  const parts = shift?.parts.length ?? 1;
  const descents: Descent[] = [];
  let coarsest = finest;
  while (!shift || coupledRows(coarsest) > shift.coarsest) {
    const next = coarsen(coarsest, parts);
    if (!next) break;
    descents.push(next);
    coarsest = next.coarse;
  }
  const lumped = shift?.parts.map((part) => descents.reduce(lump, part));
  const factors = lumped && factorShifted(entriesOf(coarsest), lumped);

  function cycle(depth: number, network: Network, b: Float64Array, x: Float64Array): void {
    if (factors && depth === descents.length) return factors.solve(b, x);
    const descent = descents.at(depth);
    const partOf = (vector: Float64Array, part: number): Float64Array =>
      vector.subarray((part * vector.length) / parts, ((part + 1) * vector.length) / parts);
    x.fill(0);
    for (let part = 0; part < parts; part++) {
      relax(network, partOf(b, part), partOf(x, part));
      if (!descent) continue;
      residual(network, partOf(b, part), partOf(x, part), descent.work);
      multiply(descent.restriction, descent.work, partOf(descent.coarseB, part));
    }
    if (descent) cycle(depth + 1, descent.coarse, descent.coarseB, descent.coarseX);
    for (let part = 0; part < parts; part++) {
      const own = partOf(x, part);
      if (descent) {
        const { interpolation, coarseX, work } = descent;
        multiply(interpolation, partOf(coarseX, part), work);
        for (let i = 0; i < network.size; i++) own[i] += work[i];
      }
      relax(network, partOf(b, part), own);
    }
  }
  const scaled = rowFactors?.slice();
  function apply(b: Float64Array, x: Float64Array): void {
    if (rowFactors && scaled) for (let i = 0; i < b.length; i++) scaled[i] = rowFactors[i] * b[i];
    cycle(0, finest, scaled ?? b, x);
  }
  return {
    cycle: { size: parts * matrix.size, apply },
    levels: descents.length + 1,
  };
}

function coupledRows({ starts, rowSums }: Network): number {
  return rowSums.reduce((count, _, i) => count + (starts[i + 1] > starts[i] ? 1 : 0), 0);
}

/** The row sums of PᵀSP, for a diagonal S. */
function lump(shift: Float64Array, { interpolation, restriction, coarse, work }: Descent): Float64Array {
  const sums = new Float64Array(coarse.size).fill(1);
  multiply(interpolation, sums, work);
  for (let i = 0; i < work.length; i++) work[i] *= shift[i];
  multiply(restriction, work, sums);
  return sums;
}

function entriesOf({ size, starts, columns, values, diagonal }: Network): SparseMatrix {
  return assembleSparse(size, (row, add) => {
    add(row, diagonal[row]);
    for (let e = starts[row]; e < starts[row + 1]; e++) add(columns[e], -values[e]);
  });
}

function coarsen(network: Network, parts: number): Descent | undefined {
  const strength = strongCouplings(network);
  const splitting = split(strength);
  const { coarseSize } = splitting;
  if (coarseSize === 0) return undefined;
  const interpolation = interpolate(network, strength, splitting);
  const restriction = transpose(interpolation, coarseSize);
  return {
    interpolation,
    restriction,
    coarse: coarseNetwork(network, interpolation, restriction),
    work: new Float64Array(network.size),
    coarseB: new Float64Array(parts * coarseSize),
    coarseX: new Float64Array(parts * coarseSize),
  };
}
