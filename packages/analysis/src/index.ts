export { fittedOrder } from "./fitted-order.js";
export { measureDifference, type Difference } from "./measure-difference.js";
export { measureErrors, type Errors, type GradientErrors, type ValueErrors } from "./measure-errors.js";
