// For the other jumpgrid packages only. The published types leave these out, and they may change in any release.
export { cutCells } from "./quadrature/cut-cells.js";
export { gaussRule } from "./quadrature/gauss.js";
export { seamQuadrature, surfaceQuadrature, type TwoSidedNode } from "./quadrature/surface.js";
export { cellQuadrature, faceQuadrature, type VolumeVisitor } from "./quadrature/volume.js";
export { surfaceGradient } from "./surface/gradient.js";
export { PointTree } from "./surface/point-tree.js";
export { sidesOf } from "./solid.js";
export { findOutlier, finiteValue } from "./field-search.js";
export { layOutSurfaces } from "./lay-out.js";
export { branchedLevelSet } from "./level-set.js";
export { between, dot, minus, moved, scaled, tangentsOf, toTriple, unit } from "./surface/vectors.js";
export { layOutWithMisses } from "./lay-out.js";
export { partsOf, type Solid } from "./solid.js";
