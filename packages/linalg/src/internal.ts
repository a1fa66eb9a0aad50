// For the other jumpgrid packages only. The published types leave these out, and they may change in any release.
export { nullSpace, pseudoInverse } from "./dense/least-squares.js";
export { LinearForm } from "./linear-form.js";
export { addSparseProduct, multiplySparse, sparseProduct, transposeSparse } from "./sparse-algebra.js";
export { SparseBuilder, type RectangularMatrix } from "./sparse-builder.js";
export { denseEigenvalues, schur, type SchurForm } from "./dense/schur.js";
export { type CholeskyPlan, planCholesky } from "./cholesky/plan.js";
export { factorise } from "./lu/factorise.js";
