// For the other jumpgrid packages, but not for schemes or applications. These may change in any release.
export { finiteValue } from "./field-search.js";
export { layOutSurfaces, layOutWithMisses } from "./lay-out.js";
export { branchedLevelSet } from "./level-set.js";
export { cutCells } from "./quadrature/cut-cells.js";
export { seamQuadrature, type TwoSidedNode } from "./quadrature/surface.js";
export { cellQuadrature, faceQuadrature, type VolumeVisitor } from "./quadrature/volume.js";
export { withFunctionsRemade } from "./set-operations.js";
export { partsOf, type Solid } from "./solid.js";
export { between, dot, minus, moved, scaled, tangentsOf, toTriple, unit } from "./surface/vectors.js";
