export type { PetscCellReport, PetscOptions, PetscReport, PetscSolveOptions } from "./api.js";
export { effectiveOnPetsc, solveOnPetsc } from "./run.js";

/** @internal */
export * from "./internal.js";
