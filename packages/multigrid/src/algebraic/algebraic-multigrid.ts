import type { LinearOperator, SparseMatrix } from "@jumpgrid/core";
import { addSparseProduct, assembleSparse, multiplySparse, type RectangularMatrix } from "@jumpgrid/linalg";
import { transposeSparse } from "@jumpgrid/linalg/internal";
import { multigridCycle, type MultigridLevel } from "../cycle.js";
import { checkShift, factorShifted, inParts, type Shift } from "../shift.js";
import { type DifferenceForm, differenceFormOf, relax, residual } from "./difference-form.js";
import { galerkinProduct } from "./galerkin.js";
import { interpolate } from "./interpolation.js";
import { equilibrate } from "./row-scales.js";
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

/** The way from one level to the next. */
interface Coarsening {
  readonly fine: DifferenceForm;
  readonly coarse: DifferenceForm;
  readonly interpolation: RectangularMatrix;
  readonly restriction: RectangularMatrix;
}

/**
 * Classical algebraic multigrid (Ruge and Stüben) for M-matrices, symmetric or not. Coarsening goes on until
 * relaxation solves every row, so each singular component ends as one empty row, and needs no special care.
 */
export function algebraicMultigrid(
  matrix: SparseMatrix,
  { rowSums, shift }: AlgebraicMultigridOptions = {},
): AlgebraicMultigrid {
  const stated = differenceFormOf(matrix, rowSums);
  const { form: finest, factors: rowFactors } = shift ? { form: stated } : equilibrate(stated);
  if (shift) checkShift(shift, matrix.size);
  const coarsenings: Coarsening[] = [];
  let last = finest;
  while (!shift || coupledRows(last) > shift.coarsest) {
    const next = coarsen(last);
    if (!next) break;
    coarsenings.push(next);
    last = next.coarse;
  }
  const levels = coarsenings.map((coarsening) => inParts(levelOf(coarsening), shift?.parts.length ?? 1));
  const lumped = shift?.parts.map((part) => coarsenings.reduce(lump, part));
  const coarsest = lumped ? factorShifted(entriesOf(last), lumped) : relaxedInverse(last);
  const cycle = multigridCycle({ levels, coarsest }, { preSmooth: 1, postSmooth: 1 });
  return { cycle: rowFactors ? afterScaling(rowFactors, cycle) : cycle, levels: levels.length + 1 };
}

function coarsen(fine: DifferenceForm): Coarsening | undefined {
  const strength = strongCouplings(fine);
  const splitting = split(strength);
  if (splitting.coarseSize === 0) return undefined;
  const interpolation = interpolate(fine, strength, splitting);
  const restriction = transposeSparse(interpolation);
  return { fine, coarse: galerkinProduct(fine, interpolation, restriction), interpolation, restriction };
}

function levelOf({ fine, interpolation, restriction }: Coarsening): MultigridLevel {
  const r = new Float64Array(fine.size);
  return {
    size: fine.size,
    relax: (b, x) => relax(fine, b, x),
    restrictResidual(b, x, coarse) {
      residual(fine, b, x, r);
      multiplySparse(restriction, r, coarse);
    },
    prolong: (coarse, x) => addSparseProduct(interpolation, coarse, x),
  };
}

/** For a level on which no node depends strongly on another. */
function relaxedInverse(form: DifferenceForm): LinearOperator {
  return {
    size: form.size,
    apply(b, x) {
      x.fill(0);
      relax(form, b, x);
      relax(form, b, x);
    },
  };
}

function afterScaling(factors: Float64Array, inverse: LinearOperator): LinearOperator {
  const scaled = new Float64Array(factors.length);
  return {
    size: inverse.size,
    apply(b, x) {
      for (let i = 0; i < b.length; i++) scaled[i] = factors[i] * b[i];
      inverse.apply(scaled, x);
    },
  };
}

function coupledRows({ rowStarts, rowSums }: DifferenceForm): number {
  return rowSums.reduce((count, _, i) => count + (rowStarts[i + 1] > rowStarts[i] ? 1 : 0), 0);
}

/** The row sums of PᵀSP, for a diagonal S. */
function lump(shift: Float64Array, { fine, coarse, interpolation, restriction }: Coarsening): Float64Array {
  const sums = new Float64Array(coarse.size).fill(1);
  const product = new Float64Array(fine.size);
  multiplySparse(interpolation, sums, product);
  for (let i = 0; i < product.length; i++) product[i] *= shift[i];
  multiplySparse(restriction, product, sums);
  return sums;
}

function entriesOf({ size, rowStarts, columns, values, diagonal }: DifferenceForm): SparseMatrix {
  return assembleSparse(size, (row, add) => {
    add(row, diagonal[row]);
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) add(columns[e], -values[e]);
  });
}
