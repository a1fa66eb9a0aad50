export type { Formula, Scope, ScopeOptions, TaylorPolynomial } from "./api.js";
export { compose, createScope, substitute } from "./scope.js";
