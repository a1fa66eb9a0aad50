// For the other jumpgrid packages only. The published types leave these out, and they may change in any release.
export { pixelMemory } from "./pixels/solve-pixels.js";
export { checkCell, summarize } from "./cell.js";
export { PixelNetwork } from "./pixels/pixel-network.js";
export { pixelSlab } from "./pixels/pixel-slab.js";
export { pixelWarnings } from "./pixels/solve-pixels.js";
export { conductingPart } from "./shapes/conducting-part.js";
export { correctorProblem } from "./shapes/corrector.js";
export { shapeMeans } from "./shapes/shape-means.js";
