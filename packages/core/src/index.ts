export * from "./errors.js";
export * from "./features.js";
export * from "./grid.js";
export type * from "./linear.js";
export * from "./monitor.js";
export * from "./plain-space.js";
export * from "./problem.js";
export * from "./regions.js";
export type * from "./scheme.js";
