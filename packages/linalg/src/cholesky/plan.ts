import type { LinearOperator } from "@jumpgrid/core";
import { Workspace } from "@jumpgrid/kernels";
import { SupernodalCholesky } from "@jumpgrid/kernels/internal";
import { type SparsePattern, symmetricGraph } from "../ordering/graph.js";
import { nestedDissection } from "../ordering/nested-dissection.js";
import { planFronts } from "../ordering/symbolic.js";
import { runToEnd } from "../run-to-end.js";
import { BlockFactor, type BlockSource } from "./block-factor.js";

/** The cost of a Cholesky factor, and the means to compute it for any matrix with the planned pattern. */
export interface CholeskyPlan {
  /** Entries of the triangular factor. Applying the inverse takes four operations for each. */
  readonly entries: number;
  /** Additions and multiplications in the factorisation. */
  readonly flops: number;
  /** The room that each call of `factor` takes in its workspace. */
  readonly bytes: number;
  /**
   * The inverse, or undefined if the matrix is indefinite. A pivot that is lost to rounding is made small and positive.
   * Entry (i, j) of a block is at i + stride·j. Only one of each pair of mirrored blocks is asked for.
   */
  factor(block: BlockSource, stride: number, workspace?: Workspace): LinearOperator | undefined;
}

/** Parts with about this many unknowns are eliminated as one dense block. */
const LEAF_UNKNOWNS = 32;

/** Plans the factor of a symmetric matrix of square blocks. The pattern lists both triangles and the diagonal. */
export function planCholesky(pattern: SparsePattern, blockSize: number): CholeskyPlan {
  const graph = symmetricGraph(pattern);
  const { fronts } = planFronts(graph, runToEnd(nestedDissection(graph, Math.ceil(LEAF_UNKNOWNS / blockSize))));
  const shapes = fronts.map(({ own, border }) => ({
    pivots: blockSize * own.length,
    borderSize: blockSize * border.length,
  }));
  const bytes = SupernodalCholesky.bytes(shapes);
  let [entries, flops] = [0, 0];
  for (const { pivots, borderSize } of shapes) {
    entries += (pivots * (pivots + 1)) / 2 + pivots * borderSize;
    flops += ((pivots + borderSize) ** 3 - borderSize ** 3) / 3;
  }
  return {
    entries,
    flops,
    bytes,
    factor(block, stride, workspace = new Workspace(bytes)) {
      const cholesky = new SupernodalCholesky(shapes, workspace);
      const inverse = new BlockFactor(cholesky, fronts, pattern, blockSize);
      inverse.assemble(block, stride);
      return cholesky.factor() ? inverse : undefined;
    },
  };
}
