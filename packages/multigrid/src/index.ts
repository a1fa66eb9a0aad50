export { multigridMemory } from "./memory.js";
export { createMultigrid, type Multigrid, type MultigridOptions } from "./multigrid.js";
