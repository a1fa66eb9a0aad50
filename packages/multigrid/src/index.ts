export { multigridMemory } from "./memory.js";
export { createMultigrid, type Multigrid, type MultigridOptions } from "./multigrid.js";
export {
  algebraicMultigrid,
  type AlgebraicMultigrid,
  type AlgebraicMultigridOptions,
} from "./algebraic/algebraic-multigrid.js";
export type { Shift } from "./shift.js";
export { galerkinHierarchy, type GalerkinHierarchy } from "./toolkit/galerkin-hierarchy.js";
export {
  type CycleOptions,
  multigridCycle,
  type MultigridCycle,
  type MultigridLevel,
  type Transfer,
} from "./toolkit/multigrid-cycle.js";
export { multilinearTransfer } from "./toolkit/multilinear-transfer.js";
export type { NestedGrids } from "./toolkit/nested-grid.js";
export { type InterpolationRule, operatorInterpolation } from "./toolkit/operator-interpolation.js";
export { gaussSeidel, sparseInverse, sparseLevel, sparseTransfer } from "./toolkit/sparse-level.js";
