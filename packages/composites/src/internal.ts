// For the other jumpgrid packages, but not for schemes or applications. These may change in any release.
export { checkCell, summarize } from "./cell.js";
export { shapesAlone } from "./effective.js";
export { PixelNetwork } from "./pixels/pixel-network.js";
export { pixelSlab } from "./pixels/pixel-slab.js";
export { pixelNotices, PIXELS } from "./pixels/solve-pixels.js";
export { conductingPart } from "./shapes/conducting-part.js";
export { correctorProblem } from "./shapes/corrector.js";
export { shapeMeans } from "./shapes/shape-means.js";
