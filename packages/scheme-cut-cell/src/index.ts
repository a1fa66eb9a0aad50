export { cutCell } from "./cut-cell.js";

/** @internal */
export * from "./internal.js";
