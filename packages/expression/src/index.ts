export type { Formula, Scope, TaylorPolynomial } from "./api.js";
export { compose, createScope } from "./scope.js";
