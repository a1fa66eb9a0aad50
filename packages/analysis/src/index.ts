export { fittedOrder } from "./fitted-order.js";
export { measureDifference, type Difference } from "./measure-difference.js";
export { measureErrors, type Errors, type GradientErrors, type ValueErrors } from "./measure-errors.js";
export type { QuadratureOptions } from "./arguments.js";
export { integrate, volume, type IntegrateOptions } from "./integrate.js";
export { surfaceValues, type SideValues, type SurfaceValue } from "./surface-values.js";
export { totalFlux, type FluxSurface, type InterfaceSelection } from "./total-flux.js";
export { type EigenOptions, type EigenResult, lowestEigenvalues } from "./eigen/lowest-eigenvalues.js";

/** @internal */
export * from "./internal.js";
