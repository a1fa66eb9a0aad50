export type { Errors, FluxSurface, IntegrateOptions, SurfaceValue } from "@jumpgrid/analysis";
export { integrate, surfaceValues, totalFlux, volume } from "@jumpgrid/analysis";
export { ConvergenceError, InputError } from "@jumpgrid/core";
export type { Atoms, CompiledProblem, Progress, Raster, Sample, Scheme, Solution } from "@jumpgrid/core";
export { type Solvation, solvation, type SolvationOptions } from "@jumpgrid/electrostatics";
export type { Snapshot, Stepper } from "@jumpgrid/evolve";
export type { Identification, IdentifyOptions, ShapeEstimate } from "@jumpgrid/inverse";
export {
  readImage,
  readMesh,
  readNpy,
  readPqr,
  readProblem,
  toCsv,
  toDx,
  toNpy,
  toPng,
  toVti,
  toVtp,
  toVtu,
} from "@jumpgrid/io";
export type { PngOptions } from "@jumpgrid/io";
export type { ProblemSpec } from "@jumpgrid/problem";
export type { AnyMethod, Cells, MethodId, SolveOptions, SolveReport, SolveResult, SolverId } from "./api.js";
export { converge, type ConvergeOptions, type Study, type StudyRow } from "./converge.js";
export { effective, type EffectiveOptions, type EffectiveResult } from "./effective.js";
export { type EigenOptions, eigenvalues, type Spectrum } from "./eigenvalues.js";
export { identifyShape } from "./identify-shape.js";
export { type MethodInfo, methods } from "./methods.js";
export { solve } from "./solve.js";
