export type * from "./adaptive.js";
export type * from "./data.js";
export { DisjointSets } from "./disjoint-sets.js";
export type * from "./elements.js";
export { alternatives, ConvergenceError, InputError, type Place, quoted, unknownChoice } from "./errors.js";
export * from "./features.js";
export { addFields, constantField, homogeneous, isConstant, multiplyFields, withMaterials } from "./field-algebra.js";
export {
  type Box,
  cellCounts,
  coordinatesOf,
  createGrid,
  type Dimension,
  type Grid,
  indexAlong,
  isOnBox,
  nodeCount,
  nodeIndices,
  nodesWithin,
  placeOf,
  pointOf,
  type Triple,
} from "./grid.js";
export type * from "./linear.js";
export { formatBytes, requireMemory, usableMemory } from "./memory.js";
export * from "./method.js";
export * from "./monitor.js";
export { type Notice, noticesOf, sentenceOf, type Warned, warned } from "./notices.js";
export { once } from "./once.js";
export { checkRequirements, REQUIRE, type Requirement } from "./options.js";
export { plainSpace } from "./plain-space.js";
export * from "./problem.js";
export * from "./regions.js";
export { checkPoint, regionIndex } from "./sample-arguments.js";
export type * from "./sample.js";
export type * from "./scheme.js";
export type * from "./solution.js";
export {
  createSpace,
  inStages,
  type Load,
  loaded,
  type Operator,
  type Space,
  type SpaceBuilder,
  type StageOptions,
} from "./stages.js";
export type * from "./stepper.js";
export { taylorExponents } from "./taylor-exponents.js";
