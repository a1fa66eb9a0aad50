export type { CellMeans, CellOptions, Homogenized, Phase } from "./api.js";
export { homogenize } from "./homogenize.js";
