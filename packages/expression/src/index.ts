export type { Formula, Scope, TaylorPolynomial } from "./api.js";
export { compose, createScope, substitute } from "./scope.js";
