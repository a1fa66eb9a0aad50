export type { CellMeans, CellOptions, Homogenized, Phase } from "./api.js";
export { homogenize } from "./homogenize.js";
export { pixelMemory } from "./pixels/solve-pixels.js";

// The stages of `homogenize`, for a caller that solves a cell in parts.
export { checkCell, summarize } from "./cell.js";
export { PixelNetwork } from "./pixels/pixel-network.js";
export { pixelSlab } from "./pixels/pixel-slab.js";
export { pixelWarnings } from "./pixels/solve-pixels.js";
export { conductingPart } from "./shapes/conducting-part.js";
export { correctorProblem } from "./shapes/corrector.js";
export { shapeMeans } from "./shapes/shape-means.js";
