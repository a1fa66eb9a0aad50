// For the other jumpgrid packages, but not for schemes or applications. These may change in any release.
export type { Eigenpair } from "./eigen/dominant-pairs.js";
export { checkEigenproblem, lowestPairs } from "./eigen/lowest-pairs.js";
export { gainOf, shiftBelow } from "./eigen/spectrum-bounds.js";
export { nodalErrors, pointErrors } from "./nodal-errors.js";
export { surfaceCells } from "./surface-cells.js";
