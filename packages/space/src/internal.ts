// For the other jumpgrid packages, but not for schemes or applications. These may change in any release.
export { type Integrand, integrateSolution, ruleDegree } from "./integrate.js";
export { layoutOf } from "./layout-of.js";
export { type Point, pointOnSide } from "./network/edges.js";
export { singularPartAt } from "./null-space/part-at.js";
