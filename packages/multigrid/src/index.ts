export { aggregationMultigrid, type AggregationMultigrid } from "./aggregation/aggregation-multigrid.js";
export {
  algebraicMultigrid,
  type AlgebraicMultigrid,
  type AlgebraicMultigridOptions,
} from "./algebraic/algebraic-multigrid.js";
export {
  type CycleOptions,
  type Leg,
  multigridCycle,
  type MultigridCycle,
  type MultigridHierarchy,
  type MultigridLevel,
} from "./cycle.js";
export { FlexibleCg } from "./flexible-cg.js";
export { multigridMemory } from "./grid/memory.js";
export { createMultigrid, type Multigrid, type MultigridOptions } from "./grid/multigrid.js";
export type { Shift } from "./shift.js";
export { galerkinHierarchy, type GalerkinHierarchy, type GalerkinOptions } from "./toolkit/galerkin-hierarchy.js";
export { multilinearTransfer } from "./toolkit/multilinear-transfer.js";
export type { NestedGrids } from "./toolkit/nested-grid.js";
export { type InterpolationRule, operatorInterpolation } from "./toolkit/operator-interpolation.js";
export {
  gaussSeidel,
  type GaussSeidelOptions,
  sparseInverse,
  sparseLevel,
  sparseTransfer,
  type Transfer,
} from "./toolkit/sparse-level.js";
