// For the other jumpgrid packages only. The published types leave these out, and they may change in any release.
export { defaultThreads } from "./threads/default-threads.js";
export { type Range, splitRange } from "./threads/ranges.js";
export { DERIVATIVES } from "./monomial-basis.js";
export { PolynomialFit } from "./polynomial-fit.js";
export { createStencil, type StencilTerm } from "./stencil.js";
export { type DifferenceRow, StoredRows } from "./stored-rows.js";
export {
  stencilKernels,
  type StencilData,
  type StencilKernels,
  type TransferData,
  type TransferKernels,
} from "./multigrid.js";
export { galerkinKernels, type GalerkinData, type GalerkinKernels } from "./multigrid-galerkin.js";
export { lineKernels, type LineKernels } from "./multigrid-lines.js";
export { DenseLu } from "./dense-lu.js";
export { linkTransformSteps, type TransformBlock, type TransformStep } from "./fft.js";
export { type RowMap, transformLineKernels } from "./fft-lines.js";
export { fivePointKernels, type FivePointKernels, type FivePointOperator } from "./five-point.js";
export { SupernodalCholesky } from "./supernodal-cholesky.js";
export { type BlockMatrix, BlockRows, plainDiagonal } from "./block-rows.js";
export { ElementForms, type PolynomialBasis } from "./element-forms.js";
