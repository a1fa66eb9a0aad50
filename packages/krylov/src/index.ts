export { bicgstab } from "./bicgstab.js";
export { cg } from "./cg.js";
export { fgmres, gmres, type GmresOptions } from "./gmres.js";
export type { KrylovOptions } from "./iteration.js";
export { richardson } from "./richardson.js";
export { solveSystem } from "./solve-system.js";
