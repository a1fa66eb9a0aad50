// For the other jumpgrid packages only. The published types leave these out, and they may change in any release.
export { galerkinHierarchy, type GalerkinHierarchy } from "./toolkit/galerkin-hierarchy.js";
export {
  multigridCycle,
  type CycleOptions,
  type MultigridCycle,
  type MultigridLevel,
  type Transfer,
} from "./toolkit/multigrid-cycle.js";
export { multilinearTransfer } from "./toolkit/multilinear-transfer.js";
export { coarsenGrid, type NestedGrids } from "./toolkit/nested-grid.js";
export { operatorInterpolation, type InterpolationRule } from "./toolkit/operator-interpolation.js";
export { gaussSeidel, sparseInverse, sparseLevel, sparseTransfer } from "./toolkit/sparse-level.js";
