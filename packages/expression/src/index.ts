export type { Formula, Scope, ScopeOptions, TaylorPolynomial } from "./api.js";
export { compose, createScope } from "./scope.js";

/** @internal */
export * from "./internal.js";
