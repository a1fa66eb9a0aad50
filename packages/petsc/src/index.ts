export type { PetscCellReport, PetscOptions, PetscReport, PetscSolveOptions } from "./api.js";
export { effectiveOnPetsc, solveOnPetsc } from "./run.js";
export { slabBorders } from "./slab/layers.js";
