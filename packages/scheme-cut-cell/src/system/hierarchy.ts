import { type BlockMatrix, BlockRows } from "@jumpgrid/kernels";
import { basisSize } from "../basis/monomials.js";
import type { Space } from "../mesh/space.js";
import { agglomerate, type Patch, type Prolongation } from "./agglomerate.js";
import { type FactorPlan, factorWork, planFactor } from "./factor.js";
import { stackedElements, submatrix } from "./thin-stacks.js";

export interface Level {
  readonly matrix: BlockMatrix;
  /** Into the level before. There is none if this one keeps the leading functions of the same elements. */
  readonly prolongation?: Prolongation;
  /** The rows that are smoothed together, and their factor. */
  readonly stacked?: { readonly rows: readonly number[]; readonly factor: FactorPlan };
}

/** The levels of a multigrid cycle, finest first: the scheme's, that of degree 1, and those of ever larger patches. */
export interface Hierarchy {
  readonly levels: readonly Level[];
  /** Of the last level. */
  readonly factor: FactorPlan;
  /** The room that the cycle needs in a workspace. */
  readonly bytes: number;
}

export interface MatrixKind {
  readonly isSymmetric: boolean;
  readonly isDefinite: boolean;
}

/** Once agglomeration keeps more than this share of the patches, what is left is many small bodies, and easy to factor. */
const STALLED = 0.9;
/** Without the factor of its thin stacks a cycle takes several times the steps, so that may cost this many times more. */
const STACK_ALLOWANCE = 20;

/**
 * Coarsens until a level can be factored in `affordable` operations. Linear functions cannot follow a wave, so for an
 * indefinite matrix the second level keeps as high a degree as can be factored.
 */
export function planHierarchy(space: Space, fine: BlockMatrix, kind: MatrixKind, affordable: number): Hierarchy {
  const { dimension, degree } = space.mesh.bases;
  const isTooLarge = (matrix: BlockMatrix): boolean => factorWork(matrix, dimension) > affordable;
  const ofDegree = (own: number): BlockMatrix => ({ ...fine, blockSize: space.components * basisSize(dimension, own) });
  const levels: Level[] = [];
  let level: Level = { matrix: fine };
  let stacked = isTooLarge(fine) ? stackedElements(space) : [];
  const descend = (next: Level): void => {
    const part = stacked.length > 0 ? submatrix(level.matrix, stacked) : undefined;
    // A film has one dimension less than the space round it.
    const isWorthIt = part && factorWork(part, Math.max(dimension - 1, 1)) <= STACK_ALLOWANCE * affordable;
    const factor = isWorthIt ? planFactor(part, kind.isSymmetric) : undefined;
    levels.push(
      factor && factor.work <= STACK_ALLOWANCE * affordable ? { ...level, stacked: { rows: stacked, factor } } : level,
    );
    level = next;
  };

  if (isTooLarge(fine) && degree > 1) {
    let kept = kind.isDefinite ? 1 : degree - 1;
    while (kept > 1 && isTooLarge(ofDegree(kept))) kept--;
    descend({ matrix: ofDegree(kept) });
  }
  for (let patches: readonly Patch[] | undefined; isTooLarge(level.matrix);) {
    patches ??= patchesOf(space);
    const { coarse, prolongation } = agglomerate({ patches, matrix: level.matrix }, dimension);
    if (coarse.patches.length > STALLED * patches.length) break;
    descend({ matrix: coarse.matrix, prolongation });
    patches = coarse.patches;
    stacked = [...new Set(stacked.map((row) => prolongation.labels[row]))].sort((a, b) => a - b);
  }
  levels.push(level);
  const factor = planFactor(level.matrix, kind.isSymmetric);
  return { levels, factor, bytes: levels.reduce((sum, own) => sum + bytesOf(own), factor.bytes) };
}

function bytesOf({ matrix, stacked }: Level): number {
  const vectors = 3 * (8 * matrix.size * matrix.blockSize + 64);
  return BlockRows.bytes(matrix) + vectors + (stacked?.factor.bytes ?? 0);
}

function patchesOf({ elements }: Space): Patch[] {
  return elements.map(({ region, parts: [{ cell }], basis, volume }) => ({
    region,
    level: cell.level,
    index: cell.index,
    frame: basis.frame,
    volume,
  }));
}
