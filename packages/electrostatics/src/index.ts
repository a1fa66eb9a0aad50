export type { Solvation, SolvationOptions } from "./api.js";
export { solvation } from "./solvation.js";
