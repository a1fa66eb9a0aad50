export { constantCoefficients, type LocalCoefficients, localCoefficients } from "./coefficients.js";
export { type Conditions, diffusionRow, fluxConditions, slopeConditions } from "./conditions.js";
export { derivativeAlong, type Frame, type JetPlaces, jetPlaces, monomials } from "./jet.js";
export { type Carried, InterfaceRelation } from "./relation.js";
