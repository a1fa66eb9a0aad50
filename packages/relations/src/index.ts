export { conditionAt, type FaceCondition, type Run, Unknowns } from "@jumpgrid/space";
export { BoxClosure } from "./closure/box-closure.js";
export { type ConditionTerms, type GhostRows, ghostSums } from "./closure/ghost-rows.js";
export { type AcceptedFit, firstAcceptedFit, type FitSize, widenThenLower } from "./least-squares/fallbacks.js";
export { kernelRows } from "./least-squares/kernel-rows.js";
export { pivotedRows } from "./least-squares/pivoted-rows.js";
export type { PolynomialRows } from "./least-squares/polynomial-rows.js";
export {
  amplificationOf,
  type FitWeights,
  LARGEST_DEFECT,
  WeightedFit,
  type WeightedFitOptions,
} from "./least-squares/weighted-fit.js";
export { type FitFormula, isReliable } from "./local-fit/fit-rows.js";
export { fitReach, type FitShape, fitShapes } from "./local-fit/fit-shapes.js";
export { cellWidths } from "./local-fit/fit-units.js";
export { LocalFit } from "./local-fit/local-fit.js";
export { nodalFields, nodalValues } from "./nodal/nodal-fields.js";
export { reconstruct, withGradients } from "./nodal/reconstruct.js";
