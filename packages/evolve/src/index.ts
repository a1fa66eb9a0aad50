export type * from "./api.js";
export { solveSteady } from "./solve-steady.js";
export { evolve } from "./evolve.js";
