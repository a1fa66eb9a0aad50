export { conductanceNetwork } from "./conductances.js";
export { boundaryValues, forEachInnerLine, sampleByRegion, unknownCount } from "./nodal-data.js";
export { type FitFormula, type FitShape, fitShapes, LocalFit } from "./local-fit.js";
export { type LineStencil, lineStencils } from "./nodal-gradients.js";
export { reconstruct } from "./reconstruct.js";
export { sampleUnknowns } from "./sample-unknowns.js";
export { conditionAt, type FaceCondition, type Run, Unknowns } from "./unknowns.js";
export { type Integrals, type Integrand, integrateFunction, integrateSolution } from "./integrate.js";
