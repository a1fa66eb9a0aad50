export type { CellOptions, Homogenized, Phase } from "./api.js";
export { homogenize } from "./homogenize.js";
export { pixelMemory } from "./pixels/solve-pixels.js";
