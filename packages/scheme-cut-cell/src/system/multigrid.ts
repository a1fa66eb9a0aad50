import type { LinearOperator } from "@jumpgrid/core";
import { type BlockMatrix, BlockRows, type Workspace } from "@jumpgrid/kernels";
import { basisSize } from "../basis/monomials.js";
import type { Space } from "../mesh/space.js";
import { agglomerate, type LinearLevel, type Prolongation } from "./agglomerate.js";
import { type FactorPlan, factorWork, planFactor } from "./factor.js";

/** The matrices of a multigrid cycle, finest first: the scheme's, that of degree 1, and those of ever larger patches. */
export interface Hierarchy {
  readonly matrices: readonly BlockMatrix[];
  /** Into each level from the next. There is none where the next keeps the leading functions of the same elements. */
  readonly prolongations: readonly (Prolongation | undefined)[];
  /** Of the last level. */
  readonly factor: FactorPlan;
  /** The room that the cycle needs in a workspace. */
  readonly bytes: number;
}

/** Once agglomeration keeps more than this share of the patches, what is left is many small bodies, and easy to factor. */
const STALLED = 0.9;

/**
 * Coarsens until a level can be factored in `affordable` operations. Linear functions cannot follow a wave, so for an
 * indefinite matrix the second level keeps as high a degree as can be factored.
 */
export function planHierarchy(
  space: Space,
  matrix: BlockMatrix,
  { isSymmetric, isDefinite }: { isSymmetric: boolean; isDefinite: boolean },
  affordable: number,
): Hierarchy {
  const { dimension } = space.mesh.problem;
  const matrices = [matrix];
  const prolongations: (Prolongation | undefined)[] = [];
  const isTooLarge = (): boolean => factorWork(matrices[matrices.length - 1], dimension) > affordable;
  const ofDegree = (degree: number): BlockMatrix => ({ ...matrix, blockSize: space.components * basisSize(dimension, degree) });
  if (isTooLarge() && space.mesh.bases.degree > 1) {
    let degree = isDefinite ? 1 : space.mesh.bases.degree - 1;
    while (degree > 1 && factorWork(ofDegree(degree), dimension) > affordable) degree--;
    matrices.push(ofDegree(degree));
    prolongations.push(undefined);
  }
  for (let level: LinearLevel | undefined; isTooLarge();) {
    level ??= { patches: patchesOf(space), matrix: matrices[matrices.length - 1] };
    const { coarse, prolongation } = agglomerate(level, dimension);
    if (coarse.patches.length > STALLED * level.patches.length) break;
    matrices.push(coarse.matrix);
    prolongations.push(prolongation);
    level = coarse;
  }
  const factor = planFactor(matrices[matrices.length - 1], isSymmetric);
  const bytes = matrices.reduce((sum, own) => sum + BlockRows.bytes(own) + 16 * own.size * own.blockSize, factor.bytes);
  return { matrices, prolongations, factor, bytes };
}

function patchesOf({ elements }: Space): LinearLevel["patches"] {
  return elements.map(({ region, parts: [{ cell }], basis, volume }) => ({
    region,
    level: cell.level,
    index: cell.index,
    frame: basis.frame,
    volume,
  }));
}

/** A symmetric cycle: block Gauss-Seidel forwards, the correction from the next level, and Gauss-Seidel backwards. */
export class Multigrid implements LinearOperator {
  readonly size: number;
  /** The scheme's own matrix. */
  readonly fine: BlockRows;
  /** Whether the last level is singular to working precision, and is only smoothed. */
  readonly lacksFactor: boolean;
  readonly #rows: BlockRows[];
  readonly #inverse?: LinearOperator;
  /** Right side and solution of each level after the first. */
  readonly #vectors: Float64Array[][];
  /** For a level with a prolongation, room for its residual. */
  readonly #residuals: (Float64Array | undefined)[];

  constructor(
    workspace: Workspace,
    private readonly hierarchy: Hierarchy,
  ) {
    const { matrices, prolongations } = hierarchy;
    const vectorFor = ({ size, blockSize }: BlockMatrix): Float64Array => workspace.vector(size * blockSize);
    this.size = matrices[0].size * matrices[0].blockSize;
    this.#inverse = hierarchy.factor.factor(workspace);
    this.lacksFactor = !this.#inverse;
    const smoothed = this.#inverse && matrices.length > 1 ? matrices.slice(0, -1) : matrices;
    this.#rows = smoothed.map((matrix) => new BlockRows(workspace, matrix));
    this.fine = this.#rows[0];
    this.#vectors = matrices.slice(1).map((matrix) => [vectorFor(matrix), vectorFor(matrix)]);
    this.#residuals = prolongations.map((prolongation, level) => prolongation && vectorFor(matrices[level]));
  }

  apply(b: Float64Array, x: Float64Array): void {
    this.#solve(0, b, x, 1);
  }

  /** Approximates x = A⁻¹·b on a level, by some cycles from 0. */
  #solve(level: number, b: Float64Array, x: Float64Array, cycles: number): void {
    const isLast = level === this.hierarchy.matrices.length - 1;
    if (isLast && this.#inverse) return this.#inverse.apply(b, x);
    x.fill(0);
    for (let cycle = 0; cycle < cycles; cycle++) {
      this.#rows[level].relax(b, x, false);
      if (!isLast) this.#correct(level, b, x);
      this.#rows[level].relax(b, x, true);
    }
  }

  #correct(level: number, b: Float64Array, x: Float64Array): void {
    const { matrices, prolongations } = this.hierarchy;
    const [coarseB, coarseX] = this.#vectors[level];
    const [{ size, blockSize }, kept] = [matrices[level], matrices[level + 1].blockSize];
    const [prolongation, residual] = [prolongations[level], this.#residuals[level]];
    this.#rows[level].residual(b, x, residual ?? coarseB, kept);
    prolongation?.add(residual!, coarseB.fill(0), true);
    this.#solve(level + 1, coarseB, coarseX, CYCLES);
    if (prolongation) return prolongation.add(x, coarseX, false);
    for (let row = 0; row < size; row++) {
      for (let i = 0; i < kept; i++) x[blockSize * row + i] += coarseX[kept * row + i];
    }
  }
}

const CYCLES = Number(process.env.CYC ?? 2);
