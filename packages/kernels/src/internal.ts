// For the other jumpgrid packages, but not for schemes or applications. These may change in any release.
export { DenseLu } from "./dense-lu.js";
export { type RowMap, transformLineKernels } from "./fft-lines.js";
export { linkTransformSteps, type TransformBlock, type TransformStep } from "./fft.js";
export { DERIVATIVES } from "./monomial-basis.js";
export { galerkinKernels } from "./multigrid-galerkin.js";
export { lineKernels, type LineKernels } from "./multigrid-lines.js";
export { stencilKernels, type StencilKernels, type TransferData, type TransferKernels } from "./multigrid.js";
export { PolynomialFit } from "./polynomial-fit.js";
export { SupernodalCholesky } from "./supernodal-cholesky.js";
export { type Range, splitRange } from "./threads/ranges.js";
