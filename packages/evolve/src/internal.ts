// For the other jumpgrid packages only. The published types leave these out, and they may change in any release.
export { timeAt } from "./implicit-stage.js";
export { planLinearSteps } from "./plan-steps.js";
export type { State } from "./state.js";
export { march, ORDERS, type Stage } from "./steppers.js";
export { initialSolution } from "./initial-solution.js";
