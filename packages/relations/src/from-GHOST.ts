export { nodalFluxes } from "./fluxes.js";
