import type { LinearOperator, SparseMatrix } from "@jumpgrid/core";
import { coarseNetwork } from "./coarse-network.js";
import { interpolate } from "./interpolation.js";
import { networkOf, relax, residual, type Network } from "./network.js";
import { multiply, transpose, type Rows } from "./rows.js";
import { split } from "./splitting.js";
import { strongCouplings } from "./strength.js";

export interface AlgebraicMultigridOptions {
  /** The exact sum of each row, from which the diagonal is rebuilt. Default: the sums of the entries. */
  readonly rowSums?: Float64Array;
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
  { rowSums }: AlgebraicMultigridOptions = {},
): AlgebraicMultigrid {
  const finest = networkOf(matrix, rowSums);
  const descents: Descent[] = [];
  for (let next = coarsen(finest); next; next = coarsen(next.coarse)) descents.push(next);

  function cycle(depth: number, network: Network, b: Float64Array, x: Float64Array): void {
    x.fill(0);
    relax(network, b, x);
    if (depth < descents.length) {
      const { interpolation, restriction, coarse, work, coarseB, coarseX } = descents[depth];
      residual(network, b, x, work);
      multiply(restriction, work, coarseB);
      cycle(depth + 1, coarse, coarseB, coarseX);
      multiply(interpolation, coarseX, work);
      for (let i = 0; i < network.size; i++) x[i] += work[i];
    }
    relax(network, b, x);
  }
  return { cycle: { size: matrix.size, apply: (b, x) => cycle(0, finest, b, x) }, levels: descents.length + 1 };
}

function coarsen(network: Network): Descent | undefined {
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
    coarseB: new Float64Array(coarseSize),
    coarseX: new Float64Array(coarseSize),
  };
}
