export type { CellMeans, CellOptions, Homogenized, Phase } from "./api.js";
export { effective, type EffectiveOptions, type EffectiveResult } from "./effective.js";
export { homogenize } from "./homogenize.js";
