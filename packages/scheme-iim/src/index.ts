export { iimAugmented } from "./augmented/iim-augmented.js";
export { iimFast } from "./fast/iim-fast.js";
export { feFd, type FeFdOptions } from "./fe-fd/fe-fd.js";
export { type FeFdScaling, feFdScaling } from "./fe-fd/scaling.js";
export { iim } from "./iim/iim.js";
export type { IimOptions } from "./iim/parts.js";
export type { AugmentedOptions } from "./schur/api.js";
