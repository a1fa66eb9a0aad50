export { pim, type PimOptions } from "./pim.js";
