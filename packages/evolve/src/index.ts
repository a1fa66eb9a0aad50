export type * from "./api.js";
export { evolve } from "./evolve.js";
export { timeAt } from "./implicit-stage.js";
export { initialSolution } from "./initial-solution.js";
export { planLinearSteps } from "./plan-steps.js";
export { solveSteady } from "./solve-steady.js";
export type { State } from "./state.js";
export { march, type Stage, STEPPER_ORDERS } from "./steppers.js";
