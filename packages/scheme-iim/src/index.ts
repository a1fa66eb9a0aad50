export * from "./from-IIM.js";
export * from "./from-AUG.js";
