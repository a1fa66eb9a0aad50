export { reconstruct, withGradients } from "./reconstruct.js";
export { conditionAt, type FaceCondition, type Run, Unknowns } from "./unknowns.js";

/** @internal */
export * from "./internal.js";
