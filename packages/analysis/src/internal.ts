// For the other jumpgrid packages only. The published types leave these out, and they may change in any release.
export { nodalErrors, pointErrors } from "./nodal-errors.js";
export { surfaceCells } from "./surface-cells.js";
export { forEachSurfaceNode } from "./surface-nodes.js";
export type { Eigenpair } from "./eigen/dominant-pairs.js";
export { checkEigenproblem, lowestPairs } from "./eigen/lowest-pairs.js";
export { homogeneous } from "./eigen/shifted-inverse.js";
export { gainOf, shiftBelow } from "./eigen/spectrum-bounds.js";
