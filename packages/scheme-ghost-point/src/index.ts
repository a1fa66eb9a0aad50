export type { GhostPointOptions } from "./api.js";
export { ghostPoint } from "./ghost-point.js";
