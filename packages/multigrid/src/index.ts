export { multigridMemory } from "./memory.js";
export { createMultigrid, type Multigrid, type MultigridOptions } from "./multigrid.js";
export {
  algebraicMultigrid,
  type AlgebraicMultigrid,
  type AlgebraicMultigridOptions,
} from "./algebraic/algebraic-multigrid.js";
export type { Shift } from "./shift.js";
export { galerkinHierarchy, type GalerkinHierarchy, type GalerkinOptions } from "./toolkit/galerkin-hierarchy.js";
export {
  multigridCycle,
  type CycleOptions,
  type MultigridCycle,
  type MultigridHierarchy,
  type MultigridLevel,
  type Transfer,
} from "./toolkit/multigrid-cycle.js";
export { multilinearTransfer } from "./toolkit/multilinear-transfer.js";
export { coarsenGrid, colouredOrder, type NestedGrids } from "./toolkit/nested-grid.js";
export { operatorInterpolation, type InterpolationRule } from "./toolkit/operator-interpolation.js";
export {
  gaussSeidel,
  sparseInverse,
  sparseLevel,
  sparseTransfer,
  type GaussSeidelOptions,
} from "./toolkit/sparse-level.js";
