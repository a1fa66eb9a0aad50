export { iimAugmented } from "./augmented/iim-augmented.js";
export { iimFast } from "./fast/iim-fast.js";
export type { AugmentedOptions } from "./schur/api.js";
