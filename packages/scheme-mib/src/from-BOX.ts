export { advect, type Advection, type AdvectOptions } from "./boundary/line/advect.js";
export type { LineSettings } from "./boundary/line/line-operator.js";
export { stabilitySpectrum, type StabilitySpectrum } from "./boundary/line/spectra.js";
export type { EndCondition, LineFunction, TwoPointOperator, TwoPointOptions } from "./boundary/line/two-point-grid.js";
export { solveTwoPoint, twoPointEigenvalues, type TwoPointSolution } from "./boundary/line/two-point.js";
export { mibBoundary, type MibBoundaryOptions } from "./boundary/mib-boundary.js";
