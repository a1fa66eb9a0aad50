export { multigridMemory } from "./memory.js";
export { createMultigrid, type Multigrid, type MultigridOptions } from "./multigrid.js";
export {
  algebraicMultigrid,
  type AlgebraicMultigrid,
  type AlgebraicMultigridOptions,
} from "./algebraic/algebraic-multigrid.js";
export type { Shift } from "./shift.js";

/** @internal */
export * from "./internal.js";
