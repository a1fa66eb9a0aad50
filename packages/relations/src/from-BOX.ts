export { BoxClosure } from "./closure/box-closure.js";
export { type ConditionTerms, type GhostRows, ghostRows, ghostSums } from "./closure/ghost-rows.js";
export { fluxAt, nodalFluxes } from "./fluxes.js";
