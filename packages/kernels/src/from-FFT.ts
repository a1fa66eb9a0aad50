export { linkTransformSteps, type TransformBlock, type TransformStep } from "./fft.js";
export { type RowMap, transformLineKernels } from "./fft-lines.js";
