export type { Errors } from "@jumpgrid/analysis";
export { ConvergenceError, InputError } from "@jumpgrid/core";
export type { CompiledProblem, Progress, Sample, Scheme, Solution } from "@jumpgrid/core";
export { readProblem, toCsv, toNpy, toPng, toVti } from "@jumpgrid/io";
export type { ProblemSpec } from "@jumpgrid/problem";
export type { Cells, MethodId, SolveOptions, SolveReport, SolveResult, SolverId } from "./api.js";
export { converge, type ConvergeOptions, type Study, type StudyRow } from "./converge.js";
export { type MethodInfo, methods } from "./methods.js";
export { solve } from "./solve.js";
