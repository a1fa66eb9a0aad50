export type * from "./api.js";
export { fourierTransform } from "./plain/fourier.js";
export { transformLine } from "./plain/transform-line.js";
export { createPoissonSolver, poissonMemory } from "./poisson/solver.js";
export { createTransform, type Transform } from "./transform.js";
