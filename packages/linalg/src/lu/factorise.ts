import { InputError, type LinearOperator, type Progress, type SparseMatrix } from "@jumpgrid/core";
import { checkSparse, sparseOperator } from "../sparse-matrix.js";
import { equilibrate, type Scaling } from "./equilibrate.js";
import { type SparsePattern, symmetricGraph } from "../ordering/graph.js";
import { eliminate } from "./multifrontal.js";
import { nestedDissection, type Ordering } from "../ordering/nested-dissection.js";
import { substitution } from "./substitution.js";
import { planFronts } from "../ordering/symbolic.js";

export interface Factorisation {
  /** One forward and one backward substitution, without refinement. */
  readonly inverse: LinearOperator;
  readonly entries: number;
}

const DEFAULT_MAX_BYTES = 2 ** 32;

/**
 * Sparse LU, as a generator so that callers may either run it through or pause at each report of progress.
 * @param blocks the pattern of the matrix as one of dense square blocks, if it is; ordering those is far quicker
 */
export function* factorise(
  matrix: SparseMatrix,
  maxBytes = DEFAULT_MAX_BYTES,
  blocks?: SparsePattern,
): Generator<Progress, Factorisation> {
  const reserve = (entries: number): void => {
    if (8 * entries <= maxBytes) return;
    throw new InputError(
      `sparse LU of ${matrix.size} unknowns needs about ${mebibytes(8 * entries)}, beyond the limit of ` +
        `${mebibytes(maxBytes)}; use an iterative solver or fewer unknowns`,
    );
  };
  checkSparse(matrix);
  const scaling = equilibrate(matrix);
  const graph = symmetricGraph(matrix);
  const ordering = yield* asStage("order", nestedDissection(blocks ? symmetricGraph(blocks) : graph));
  const plan = planFronts(graph, blocks ? expanded(ordering, matrix.size / blocks.size) : ordering);
  reserve(plan.peakEntries);
  const factors = yield* asStage("factor", eliminate(matrix, scaling, plan, reserve));
  const inverse = substitution(factors, scaling);
  checkRegular(matrix, inverse, scaling);
  return { inverse, entries: factors.reduce((total, { left, right }) => total + left.length + right.length, 0) };
}

/** An ordering of blocks, as one of their unknowns. */
function expanded({ order, blockStarts }: Ordering, blockSize: number): Ordering {
  return {
    order: new Int32Array(order.length * blockSize).map(
      (_, at) => blockSize * order[Math.floor(at / blockSize)] + (at % blockSize),
    ),
    blockStarts: blockStarts.map((start) => blockSize * start),
  };
}

function* asStage<Result>(stage: string, work: Generator<number, Result>): Generator<Progress, Result> {
  yield { stage, fraction: 0 };
  let step = work.next();
  for (; !step.done; step = work.next()) yield { stage, fraction: step.value };
  yield { stage, fraction: 1 };
  return step.value;
}

/**
 * Rounding usually hides a zero pivot, and no bound on pivots tells it from a high contrast. So solve for a generic
 * right side: if one step of refinement changes the leading digits, the factors determine nothing.
 */
function checkRegular(matrix: SparseMatrix, inverse: LinearOperator, scaling: Scaling): void {
  const probe = scaling.rows.map((scale, i) => (2 + Math.sin(i * i + 1)) / scale);
  const [x, image, change] = [0, 1, 2].map(() => new Float64Array(matrix.size));
  inverse.apply(probe, x);
  sparseOperator(matrix).apply(x, image);
  const residual = probe.map((value, i) => value - image[i]);
  inverse.apply(residual, change);
  const scaledSize = (v: Float64Array): number =>
    v.reduce((most, value, i) => Math.max(most, Math.abs(value) / scaling.columns[i]), 0);
  // The scaled matrix and probe are of size 1, so the size of x is also a lower bound of the condition number.
  if (!(scaledSize(change) <= 0.01 * scaledSize(x) && scaledSize(x) * Number.EPSILON < 1)) {
    throw new InputError("the matrix is singular to working precision");
  }
}

function mebibytes(bytes: number): string {
  return `${Number((bytes / 2 ** 20).toPrecision(3))} MiB`;
}
