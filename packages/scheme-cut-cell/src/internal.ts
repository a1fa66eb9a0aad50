// For the other jumpgrid packages only. The published types leave these out, and they may change in any release.
export { addMissedSource, type Indicators, indicatorsOf } from "./adapt/indicators.js";
export { doubtfulSlopes, pointwiseMeasure, relative } from "./adapt/measures.js";
export { solvePeriodicCell } from "./adapt/periodic-cell.js";
export type { Refined, Trial } from "./adapt/refine.js";
export { Search, type SearchOptions, type SearchReport } from "./adapt/search.js";
export { solveStationary, type StationaryOptions } from "./adapt/stationary.js";
export { carryOver, difference } from "./adapt/transfer.js";
export { Form, type Terms } from "./form/form.js";
export { Load } from "./form/load.js";
export type { Space } from "./mesh/space.js";
export { solutionOf } from "./solution/solution.js";
export type { Solved, System } from "./system/system.js";
