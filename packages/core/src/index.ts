export type * from "./adaptive.js";
export type * from "./data.js";
export type * from "./elements.js";
export { ConvergenceError, InputError, type Place } from "./errors.js";
export * from "./features.js";
export {
  type Box,
  createGrid,
  type Dimension,
  type Grid,
  isOnBox,
  nodeIndices,
  type Triple,
  nodeCount,
} from "./grid.js";
export type * from "./linear.js";
export * from "./method.js";
export * from "./monitor.js";
export { type Notice, noticesOf, sentenceOf, type Warned, warned } from "./notices.js";
export * from "./problem.js";
export * from "./regions.js";
export type * from "./scheme.js";
export type * from "./sample.js";
export type * from "./solution.js";
export * from "./stages.js";
export type * from "./stepper.js";
export { DisjointSets } from "./disjoint-sets.js";
export { quoted, unknownChoice } from "./errors.js";
export { addFields, constantField, multiplyFields, withMaterials } from "./field-algebra.js";
export { cellCounts, coordinatesOf, indexAlong, nodesWithin, placeOf, pointOf } from "./grid.js";
export { formatBytes, requireMemory, usableMemory } from "./memory.js";
export { checkRequirements, REQUIRE, type Requirement } from "./options.js";
export { plainSpace } from "./plain-space.js";
export { taylorExponents } from "./taylor-exponents.js";
export { once } from "./once.js";
export { checkPoint, regionIndex } from "./sample-arguments.js";
export { alternatives } from "./errors.js";
export { homogeneous } from "./field-algebra.js";
