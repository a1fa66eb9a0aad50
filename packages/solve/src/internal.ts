// For the other jumpgrid packages, but not for schemes or applications. These may change in any release.
export { solveKeepingSystem } from "./choose-and-solve.js";
export { resolution } from "./observed-order.js";
export { isMethod, isScheme } from "./options.js";
export { chooseScheme, familyOf, obstaclesTo } from "./plan/choose-scheme.js";
export { defaultCells } from "./plan/default-cells.js";
export { fitsMemory } from "./plan/memory.js";
export { reportOf } from "./solve-planned.js";
export { SOLVERS } from "./solvers.js";
