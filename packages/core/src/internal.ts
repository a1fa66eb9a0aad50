// For the other jumpgrid packages only. The published types leave these out, and they may change in any release.
export { alternatives, quoted, suggestion, unknownChoice } from "./errors.js";
export { cellCounts, nodesWithin, placeOf } from "./grid.js";
export * from "./options.js";
export * from "./plain-space.js";
export * from "./memory.js";
export { DisjointSets } from "./disjoint-sets.js";
