export * from "./from-MIB.js";
export * from "./from-BOX.js";
export * from "./from-GAL.js";
