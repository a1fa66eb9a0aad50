// For the other jumpgrid packages, but not for schemes or applications. These may change in any release.
export { sharedOffsets } from "./measure-difference.js";
export { nodalErrors, pointErrors } from "./nodal-errors.js";
export { surfaceCells } from "./surface-cells.js";
