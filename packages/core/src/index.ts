export type * from "./data.js";
export type * from "./elements.js";
export { ConvergenceError, InputError, type Place } from "./errors.js";
export * from "./features.js";
export { type Box, createGrid, type Dimension, type Grid, isOnBox, nodeIndices, type Triple } from "./grid.js";
export type * from "./linear.js";
export * from "./method.js";
export * from "./monitor.js";
export * from "./problem.js";
export * from "./regions.js";
export type * from "./scheme.js";
export type * from "./sample.js";
export type * from "./solution.js";
export type * from "./stepper.js";

/** @internal */
export * from "./internal.js";
