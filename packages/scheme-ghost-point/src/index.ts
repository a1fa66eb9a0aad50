export type * from "./api.js";
export { ghostPoint } from "./ghost-point.js";
