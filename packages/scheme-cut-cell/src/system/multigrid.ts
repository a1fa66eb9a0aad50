import type { LinearOperator } from "@jumpgrid/core";
import { BlockRows, type Workspace } from "@jumpgrid/kernels";
import { multigridCycle, type MultigridLevel } from "@jumpgrid/multigrid";
import type { Hierarchy, Level } from "./hierarchy.js";

export interface BlockMultigrid {
  /** The scheme's own matrix. */
  readonly fine: BlockRows;
  readonly cycle: LinearOperator;
  /** Whether the last level is singular to working precision, and is only smoothed. */
  readonly lacksFactor: boolean;
}

type Relax = MultigridLevel["relax"];

/**
 * A symmetric W-cycle of block Gauss-Seidel. A patch inherits the penalty of its finest cells, which is too large for
 * it; the second visit to each level makes up for that.
 */
export function blockMultigrid(workspace: Workspace, { levels, factor }: Hierarchy): BlockMultigrid {
  const inverse = factor.factor(workspace);
  const last = levels.length - 1;
  const fine = new BlockRows(workspace, levels[0].matrix);
  const rowsAt = (depth: number): BlockRows => (depth === 0 ? fine : new BlockRows(workspace, levels[depth].matrix));
  const upper = levels
    .slice(0, last)
    .map((level, depth) => levelOf(workspace, level, rowsAt(depth), levels[depth + 1]));
  const coarsest = inverse ?? smoothedInverse(rowsAt(last), sizeOf(levels[last]), last === 0 ? 1 : 2);
  const cycle = multigridCycle(
    { levels: upper, coarsest },
    { cycle: "W", preSmooth: 1, postSmooth: 1, space: workspace },
  );
  return { fine, cycle, lacksFactor: !inverse };
}

function sizeOf({ matrix }: Level): number {
  return matrix.size * matrix.blockSize;
}

function levelOf(workspace: Workspace, level: Level, rows: BlockRows, next: Level): MultigridLevel {
  const { size, blockSize } = level.matrix;
  const { prolongation } = next;
  const kept = next.matrix.blockSize;
  const residual = prolongation || level.stacked ? workspace.vector(sizeOf(level)) : new Float64Array(0);
  const relaxStacks = stackRelaxation(workspace, level, rows, residual);
  const relax: Relax = (b, x, leg) => {
    if (leg === "down") rows.relax(b, x, false);
    relaxStacks?.(b, x);
    if (leg === "up") rows.relax(b, x, true);
  };
  if (prolongation) {
    return {
      size: sizeOf(level),
      relax,
      restrictResidual(b, x, coarse) {
        rows.residual(b, x, residual, kept);
        prolongation.add(residual, coarse.fill(0), true);
      },
      prolong: (coarse, x) => prolongation.add(x, coarse, false),
    };
  }
  // The next level keeps the leading functions of the same elements.
  return {
    size: sizeOf(level),
    relax,
    restrictResidual: (b, x, coarse) => rows.residual(b, x, coarse, kept),
    prolong(coarse, x) {
      for (let row = 0; row < size; row++) {
        for (let i = 0; i < kept; i++) x[blockSize * row + i] += coarse[kept * row + i];
      }
    },
  };
}

/** Solves the rows of the thin stacks together, given x elsewhere. Undefined if there are none, or they have no factor. */
function stackRelaxation(
  workspace: Workspace,
  { matrix: { blockSize }, stacked }: Level,
  rows: BlockRows,
  residual: Float64Array,
): ((b: Float64Array, x: Float64Array) => void) | undefined {
  const inverse = stacked?.factor.factor(workspace);
  if (!stacked || !inverse) return undefined;
  const gathered = new Float64Array(blockSize * stacked.rows.length);
  const change = new Float64Array(gathered.length);
  return (b, x) => {
    rows.residualAt(stacked.rows, b, x, residual);
    stacked.rows.forEach((row, rank) =>
      gathered.set(residual.subarray(blockSize * row, blockSize * (row + 1)), blockSize * rank),
    );
    inverse.apply(gathered, change);
    stacked.rows.forEach((row, rank) => {
      for (let i = 0; i < blockSize; i++) x[blockSize * row + i] += change[blockSize * rank + i];
    });
  };
}

/** Symmetric Gauss-Seidel from 0, with a pair of sweeps for each visit that the cycle would pay. */
function smoothedInverse(rows: BlockRows, size: number, visits: number): LinearOperator {
  return {
    size,
    apply(b, x) {
      x.fill(0);
      for (let visit = 0; visit < visits; visit++) {
        rows.relax(b, x, false);
        rows.relax(b, x, true);
      }
    },
  };
}
