export type { Formula, Range, Scope, ScopeOptions, TaylorPolynomial } from "./api.js";
export { compose, createScope } from "./scope.js";
