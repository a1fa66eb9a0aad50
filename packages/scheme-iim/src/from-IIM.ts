export { feFd, type FeFdOptions } from "./fe-fd/fe-fd.js";
export { type FeFdScaling, feFdScaling } from "./fe-fd/scaling.js";
export { iim } from "./iim/iim.js";
export type { IimOptions } from "./iim/parts.js";
