export { differenceWeights } from "./difference-weights.js";
export { direct } from "./direct.js";
export { factorSparse, type FactorOptions, type SparseFactors } from "./factor-sparse.js";
export { assembleSparse, sparseOperator } from "./sparse-matrix.js";
