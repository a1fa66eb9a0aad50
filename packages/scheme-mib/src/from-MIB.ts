export { mibFaceFluxes } from "./fvm/face-fluxes.js";
export { mibFvm, type MibFvmOptions } from "./fvm/mib-fvm.js";
export { mib, type MibOptions } from "./mib/mib.js";
