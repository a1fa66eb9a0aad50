import { type Grid, InputError, type SparseMatrix } from "@jumpgrid/core";
import type { RectangularMatrix } from "@jumpgrid/linalg";
import { sparseProduct, transposeSparse } from "@jumpgrid/linalg/internal";
import type { MultigridHierarchy, MultigridLevel } from "../cycle.js";
import { coarsenGrid, colouredOrder, type NestedGrids } from "./nested-grid.js";
import { operatorInterpolation } from "./operator-interpolation.js";
import { gaussSeidel, sparseInverse, sparseLevel, sparseTransfer } from "./sparse-level.js";

export interface GalerkinOptions {
  /** An axis with at most this many cells is not coarsened. Default 8. */
  readonly coarsestCells?: number;
  /** P for one level. Default: `operatorInterpolation`. */
  readonly interpolation?: (matrix: SparseMatrix, grids: NestedGrids) => RectangularMatrix;
  /** R. The transpose of P needs rows scaled as conservation laws, not divided by their diagonals. Default "transpose". */
  readonly restriction?: "transpose" | "injection";
  /**
   * The order of Gauss-Seidel. "multicolour" takes the coarse nodes first, then in 2D the midpoints of vertical edges,
   * those of horizontal edges, and the cell centres. Default "red-black".
   */
  readonly ordering?: keyof typeof COLOURS;
}

export interface GalerkinHierarchy extends MultigridHierarchy {
  /** Finest first, with the coarsest. */
  readonly matrices: readonly SparseMatrix[];
}

const COLOURS = {
  lexicographic: (): number => 0,
  "red-black": (i: number, j: number, k: number): number => (i + j + k) % 2,
  multicolour: (i: number, j: number, k: number): number => 4 * i + 2 * j + k,
};

/**
 * Levels with the coarse matrices R·A·P, for a matrix with a row for each node of a grid of any cell counts.
 * Give a node of known value an empty row, or a diagonal entry alone.
 */
export function galerkinHierarchy(matrix: SparseMatrix, grid: Grid, options: GalerkinOptions = {}): GalerkinHierarchy {
  const { coarsestCells = 8, interpolation = operatorInterpolation, ordering = "red-black" } = options;
  if (matrix.size !== grid.size) {
    throw new InputError(`the matrix has size ${matrix.size}, but the grid has ${grid.size} nodes`);
  }
  const matrices = [matrix];
  const levels: MultigridLevel[] = [];
  for (let grids = coarsenGrid(grid, coarsestCells); grids; grids = coarsenGrid(grids.coarse, coarsestCells, grids)) {
    const fine = matrices[levels.length];
    const up = interpolation(fine, grids);
    const down = options.restriction === "injection" ? injection(grids, up) : transposeSparse(up);
    const relax = gaussSeidel(fine, { order: colouredOrder(grids.fine, COLOURS[ordering]) });
    levels.push(sparseLevel(fine, sparseTransfer(up, down), relax));
    matrices.push(sparseProduct(sparseProduct(down, fine), up));
  }
  return { levels, matrices, coarsest: sparseInverse(matrices[levels.length]) };
}

/** Copies from each coarse node that takes a correction. */
function injection({ fine, fineNodes }: NestedGrids, { rowStarts }: RectangularMatrix): RectangularMatrix {
  const size = fineNodes.length;
  return {
    size,
    columnCount: fine.size,
    rowStarts: new Int32Array(size + 1).map((_, row) => row),
    columns: fineNodes,
    values: Float64Array.from(fineNodes, (node) => (rowStarts[node + 1] > rowStarts[node] ? 1 : 0)),
  };
}
