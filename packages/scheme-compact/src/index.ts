export * from "./from-COMPACT.js";
export * from "./from-NONLIN.js";
