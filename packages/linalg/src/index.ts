export { differenceWeights } from "./difference-weights.js";
export { assembleSparse, sparseOperator } from "./sparse-matrix.js";
