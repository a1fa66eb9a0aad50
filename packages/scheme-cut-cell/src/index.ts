export { cutCell } from "./cut-cell.js";
export { solvePeriodicCell } from "./adapt/periodic-cell.js";
export { DEFAULT_MAX_UNKNOWNS } from "./adapt/search.js";
export { Space } from "./mesh/space.js";
