// For the other jumpgrid packages, but not for schemes or applications. These may change in any release.
export { Envelope } from "./adapt/envelope.js";
export { indicatorsOf } from "./adapt/indicators.js";
export { relativeGap } from "./adapt/measures.js";
export { Search, type SearchOptions, type SearchReport } from "./adapt/search.js";
export { solveStationary } from "./adapt/stationary.js";
export { carryOver, difference } from "./adapt/transfer.js";
export type { Trial } from "./adapt/trial.js";
export { basisSize } from "./basis/monomials.js";
export { addMassProduct, Form, type Terms } from "./form/form.js";
export { Load, projectFields } from "./form/load.js";
export { isConstant } from "./mesh/mesh.js";
export { nodeRegions } from "./solution/locate.js";
export { solutionOf } from "./solution/solution.js";
export { type Solved, System } from "./system/system.js";
