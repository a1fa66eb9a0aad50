export { differenceWeights } from "./difference-weights.js";
export { direct } from "./direct.js";
export { factorSparse, type FactorOptions, type SparseFactors } from "./factor-sparse.js";
export { assembleSparse, sparseOperator } from "./sparse-matrix.js";
export { factorDense, type DenseFactors, type RankOptions } from "./dense/least-squares.js";
export { nearestFeasible, type Constraints } from "./dense/nearest-feasible.js";
export type { ComplexArray } from "./dense/schur.js";
export { solveDense } from "./dense/solve-dense.js";

/** @internal */
export * from "./internal.js";
