// For the other jumpgrid packages, but not for schemes or applications. These may change in any release.
export { timeAt } from "./implicit-stage.js";
export { initialSolution } from "./initial-solution.js";
export { planLinearSteps } from "./plan-steps.js";
export type { State } from "./state.js";
export { march, ORDERS, type Stage } from "./steppers.js";
