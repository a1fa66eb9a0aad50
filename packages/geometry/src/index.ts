export type * from "./api.js";
export { ball } from "./ball.js";
export { block } from "./block.js";
export { curve, type CurveOptions } from "./curve.js";
export * from "./cut/api.js";
export { createCutter } from "./cut/cutter.js";
export { type Measures, measureShape } from "./cut/measure.js";
export { layOut } from "./lay-out.js";
export { levelSet } from "./level-set.js";
export { mesh } from "./mesh/mesh.js";
export { advectLevel } from "./motion/advect.js";
export { reinitializeLevel } from "./motion/reinitialize.js";
export { image } from "./raster/image.js";
export { samples } from "./raster/samples.js";
export { polar } from "./polar.js";
export { polygon } from "./polygon.js";
export { complement, difference, intersection, union } from "./set-operations.js";
export type { SurfaceNode } from "./quadrature/surface.js";
export type * from "./surface/api.js";
export { surfaceFinder } from "./surface/finder.js";
export { closestPoint } from "./surface/nearest.js";
export { surfacePatch } from "./surface/patch.js";
export { molecule, type MoleculeOptions } from "./molecule/molecule.js";

/** @internal */
export * from "./internal.js";
