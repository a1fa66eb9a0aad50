export { type BlockMatrix, BlockRows, plainDiagonal } from "./block-rows.js";
export { ElementForms, type PolynomialBasis } from "./element-forms.js";
export { fivePointKernels, type FivePointKernels, type FivePointOperator } from "./five-point.js";
export { createStencil, type StencilTerm } from "./stencil.js";
export { type DifferenceRow, StoredRows } from "./stored-rows.js";
export { defaultThreads } from "./threads/default-threads.js";
export { Workspace } from "./workspace.js";
