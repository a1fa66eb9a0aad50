export { compileProblem } from "./compile.js";
export type * from "./api.js";
