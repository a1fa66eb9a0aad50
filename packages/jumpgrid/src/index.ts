export type { Errors, FluxSurface, IntegrateOptions, SurfaceValue } from "@jumpgrid/analysis";
export { integrate, surfaceValues, totalFlux, volume } from "@jumpgrid/analysis";
export { effective, type EffectiveOptions, type EffectiveResult } from "@jumpgrid/composites";
export { ConvergenceError, InputError } from "@jumpgrid/core";
export type { Atoms, CompiledProblem, Notice, Progress, Raster, Sample, Scheme, Solution } from "@jumpgrid/core";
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
export type { AnyMethod, Cells, SolveReport, SolveResult, SolverId, Spectrum, Study, StudyRow } from "@jumpgrid/solve";
export type { ConvergeOptions, EigenOptions, MethodId, SolveOptions } from "./api.js";
export { identifyShape } from "./identify-shape.js";
export { type MethodInfo, methods } from "./methods.js";
export { converge, eigenvalues, solve } from "./solve.js";
