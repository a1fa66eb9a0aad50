export * from "./from-AMIB.js";
