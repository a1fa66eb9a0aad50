// For the other jumpgrid packages only. The published types leave these out, and they may change in any release.
export type { FitFormula } from "./fit/fit-rows.js";
export { type FitShape, fitShapes } from "./fit/fit-shapes.js";
export { LocalFit } from "./fit/local-fit.js";
export { type LineStencil, lineStencils } from "./nodal-gradients.js";
export { sampleUnknowns } from "./sample-unknowns.js";
export { THIN_DOMAIN } from "./unknowns.js";
export { type Integrand, integrateFunction, integrateSolution, ruleDegree } from "./integrate.js";
export { addFields, constantField, multiplyFields, withMaterials } from "./field-algebra.js";
export { nodalFields, nodalValues, roughlyContinuedNodes } from "./nodal-fields.js";
export { findFloating, type Floating } from "./floating/find-floating.js";
export { floatingSolution } from "./floating/floating-solution.js";
export { pinFloating } from "./floating/pin-floating.js";
export { domainShare, secondOrderEstimate, secondOrderMemory } from "./network/memory.js";
export { type SecondOrderInverse, secondOrderInverse } from "./network/second-order-inverse.js";
export { diffusionAlong, fitting } from "./network/coefficients.js";
export { cellShare, cutPaths, indexAlong, neighbour, type Path, pointOf, seenFrom } from "./network/edges.js";
export { bridgesOf } from "./network/parts.js";
export { subtractPointSources } from "./point-sources/subtract.js";
export { cellWidths } from "./fit/fit-units.js";
export { taylorCoefficients, taylorExponents } from "./taylor-coefficients.js";
export { BoxClosure } from "./closure/box-closure.js";
export { type ConditionTerms, type GhostRows, ghostSums } from "./closure/ghost-rows.js";
export { fluxAt, nodalFluxes } from "./fluxes.js";
export { type Ball, createBall } from "./ball.js";
export { NeighbourhoodFinder } from "./neighbourhood.js";
export { needsPadding } from "./network/grid-cycle.js";
export { floatingPartAt } from "./point-sources/means.js";
export {
  type Complex,
  complex,
  isZero,
  modulus,
  ONE,
  over,
  plus,
  scaled,
  times,
  ZERO,
} from "./point-sources/complex.js";
export { checkPoint, once, regionIndex } from "./reconstruct.js";
