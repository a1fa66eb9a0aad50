import { InputError, type LinearOperator } from "@jumpgrid/core";
import type { BlockMatrix, Workspace } from "@jumpgrid/kernels";
import { blockLuInverse, planCholesky } from "@jumpgrid/linalg";
import { plainBlocks, plainMatrix } from "./plain-matrix.js";

/** A factorisation that has been planned. It gives nothing for a matrix that is singular to working precision. */
export interface FactorPlan {
  /** Its room in the workspace. */
  readonly bytes: number;
  /** Its additions and multiplications. */
  readonly work: number;
  factor(workspace: Workspace): LinearOperator | undefined;
}

/** By dimension: nested dissection of N blocks of size n takes about factor·N^power·n³ operations. */
const DISSECTION = [
  { factor: 10, power: 1 },
  { factor: 8, power: 1.5 },
  { factor: 3, power: 2 },
];

export function factorWork({ size, blockSize }: BlockMatrix, dimension: number): number {
  const { factor, power } = DISSECTION[dimension - 1];
  return factor * size ** power * blockSize ** 3;
}

/** Cholesky's factor if the matrix is symmetric and proves definite, and otherwise LU. */
export function planFactor(matrix: BlockMatrix, isSymmetric: boolean): FactorPlan {
  const plan = planCholesky(matrix, matrix.blockSize);
  if (!isSymmetric) return { bytes: 0, work: 2 * plan.flops, factor: () => luInverse(matrix) };
  return {
    bytes: plan.bytes,
    work: plan.flops,
    factor: (workspace) => plan.factor(plainBlocks(matrix), matrix.stride, workspace) ?? luInverse(matrix),
  };
}

function luInverse(matrix: BlockMatrix): LinearOperator | undefined {
  try {
    return blockLuInverse(plainMatrix(matrix), matrix);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
